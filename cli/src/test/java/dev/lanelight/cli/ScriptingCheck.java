package dev.lanelight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drives the command from Python. Only the profile {@code scripting} runs this. */
class ScriptingCheck {
  @TempDir Path folder;

  @BeforeEach
  void installLauncher() throws IOException {
    Run.write(folder.resolve("mesh.obj"), Run.OBJ);
    Path launcher =
        Run.write(
            folder.resolve("bin/lanelight"),
            "#!/bin/sh\nexec \"$JAVA\" \"@$JVM_OPTIONS\" -Xmx96m dev.lanelight.cli.Main \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"batch.md", "datasets.md"})
  void theManualsPythonRuns(String page) throws Exception {
    Matcher example =
        Pattern.compile("(?s)```python\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs", page)));
    assertThat(example.find()).isTrue();
    python(Run.write(folder.resolve("example.py"), example.group(1)));
    assertThat(Run.files(folder)).anyMatch(name -> name.endsWith(".png") || name.endsWith(".npy"));
  }

  @Test
  void otherProgramsReadRawLayers() throws Exception {
    python(Path.of("src/test/python/raw_layers.py"));
  }

  @Test
  void memoryStaysFlatOverTenThousandCommands() throws Exception {
    python(Path.of("src/test/python/long_batch.py"));
  }

  private void python(Path script) throws IOException, InterruptedException {
    ProcessBuilder program =
        new ProcessBuilder("/usr/bin/python3", script.toAbsolutePath().toString())
            .directory(folder.toFile());
    Map<String, String> environment = program.environment();
    environment.put("PATH", folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    environment.put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    environment.put("JVM_OPTIONS", Path.of("src/dist/lib/jvm.options").toAbsolutePath().toString());
    environment.put("CLASSPATH", System.getProperty("java.class.path"));
    Run.ofProcess(program).exits(0);
  }
}
