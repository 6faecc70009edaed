package dev.lanelight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.cli.terminal.Terminal;
import dev.lanelight.io.Pictures;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.ObjectMapper;

/** {@code lanelight view}, on a thread of this JVM. */
final class RunningViewer implements AutoCloseable {
  final URI url;
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Thread thread;

  /** Takes arguments as {@link Run#of} does. */
  RunningViewer(Object... arguments) throws IOException {
    List<String> words = Run.words("view --no-open --json");
    words.addAll(Run.words(arguments));
    PipedInputStream printed = new PipedInputStream(1 << 16);
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            new PipedOutputStream(printed),
            new PrintStream(err, true, UTF_8),
            false,
            false);
    thread =
        Thread.ofPlatform().daemon().start(() -> Main.run(terminal, words.toArray(String[]::new)));
    String line = new BufferedReader(new InputStreamReader(printed, UTF_8)).readLine();
    assertThat(line).contains("\"url\"");
    url = URI.create(new ObjectMapper().readTree(line).get("url").asString());
  }

  /** Has a shell split a copied command, runs that, and returns its picture. */
  static int[] pixelsOf(String command, Path scratch) throws IOException {
    Process shell =
        new ProcessBuilder("sh", "-c", "lanelight() { printf '%s\\0' \"$@\"; }; " + command)
            .start();
    List<Object> words = new ArrayList<>();
    for (String word : new String(shell.getInputStream().readAllBytes(), UTF_8).split("\0")) {
      words.add(new StringBuilder(word)); // Run would split a string at its spaces.
    }
    Path file = scratch.resolve("from-command.png");
    words.addAll(List.of("-o", file));
    Run.of(words.toArray()).exits(0);
    return Pictures.load(file).argb();
  }

  @Override
  public void close() throws InterruptedException {
    thread.interrupt();
    thread.join();
    assertThat(err.toString(UTF_8)).doesNotContain("Exception");
  }
}
