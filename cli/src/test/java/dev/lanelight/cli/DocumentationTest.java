package dev.lanelight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.io.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the manual true. */
class DocumentationTest {
  private static final Path ROOT = Path.of("..");

  /** Each runs as a user would run it: a source file, in a JVM without the incubator module. */
  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/java-api.md"})
  void everyJavaExampleRunsAndDrawsSomething(String page, @TempDir Path scratch) throws Exception {
    List<String> examples = find("(?s)```java\n(.*?)```", Files.readString(ROOT.resolve(page)));

    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      Path folder = Files.createTempDirectory(scratch, "example");
      Run.write(folder.resolve("mesh.obj"), Run.OBJ);
      Path source = Run.write(folder.resolve("Example.java"), example);
      Path java = Path.of(System.getProperty("java.home"), "bin", "java");
      List<String> command = Run.words(java, "-XX:TieredStopAtLevel=1", source);
      ProcessBuilder program = new ProcessBuilder(command).directory(folder.toFile());
      program.environment().put("CLASSPATH", System.getProperty("java.class.path"));

      assertThat(Run.ofProcess(program).exits(0).err()).isEmpty();

      List<String> pictures =
          Run.files(folder).stream().filter(name -> name.endsWith(".png")).toList();
      assertThat(pictures).as(example).isNotEmpty();
      for (String picture : pictures) {
        int[] argb = Pictures.load(folder.resolve(picture)).argb();
        assertThat(Arrays.stream(argb).anyMatch(pixel -> pixel != argb[0])).as(example).isTrue();
      }
    }
  }

  @Test
  void everyOptionIsInTheManual() throws IOException {
    String manual =
        Files.readString(ROOT.resolve("docs/commands.md"))
            + Files.readString(ROOT.resolve("docs/regression.md"));
    List<String> documented = find("(--[a-z][a-z-]+)", manual);

    for (String command : List.of("render", "view", "compare", "bench", "info")) {
      String help = Run.of(command, "--help").out().replace("[no-]", "");
      assertThat(find("(--[a-z][a-z-]+)", help)).isNotEmpty().isSubsetOf(documented);
    }
  }

  private static List<String> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }
}
