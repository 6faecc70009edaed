package dev.lanelight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/** What a command did. */
record Run(int exit, byte[] bytes, String err) {
  /** A tetrahedron that looks different from every side. */
  static final String OBJ =
      "v 0 0 0\nv 3 0 0\nv 0 2 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n";

  /** Runs {@code lanelight} in this JVM. Strings are split at spaces; paths are not. */
  static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  static Run withInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            new PrintStream(err, true, UTF_8),
            false,
            false);
    int exit = Main.run(terminal, words(arguments).toArray(String[]::new));
    return new Run(exit, out.toByteArray(), err.toString(UTF_8));
  }

  /** Runs a program to its end. */
  static Run ofProcess(ProcessBuilder program) throws IOException, InterruptedException {
    Path out = Files.createTempFile("lanelight", ".out");
    Path err = Files.createTempFile("lanelight", ".err");
    program
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = program.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the program ends").isTrue();
      return new Run(process.exitValue(), Files.readAllBytes(out), Files.readString(err));
    } finally {
      process.destroyForcibly().waitFor();
      Files.delete(out);
      Files.delete(err);
    }
  }

  static List<String> words(Object... arguments) {
    List<String> words = new ArrayList<>();
    for (Object each : arguments) {
      words.addAll(
          each instanceof String text ? List.of(text.split(" ")) : List.of(each.toString()));
    }
    return words;
  }

  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Returns every file under a folder, hidden ones too. */
  static List<String> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  String out() {
    return new String(bytes, UTF_8);
  }

  Run exits(int expected) {
    assertThat(exit).as("exit code after:%n%s%s", out(), err).isEqualTo(expected);
    return this;
  }

  /** Expects exit 2, and one line that says this. */
  void isRefused(String... parts) {
    exits(2);
    assertThat(err)
        .hasLineCount(1)
        .startsWith("lanelight: ")
        .contains(parts)
        .doesNotContain("Exception");
  }

  List<JsonNode> json() throws IOException {
    List<JsonNode> objects = new ArrayList<>();
    for (String line : out().lines().toList()) {
      objects.add(new ObjectMapper().readTree(line));
    }
    return objects;
  }
}
