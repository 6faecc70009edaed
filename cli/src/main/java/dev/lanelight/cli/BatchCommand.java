package dev.lanelight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lanelight.cli.terminal.Reporter;
import dev.lanelight.cli.terminal.Terminal;
import dev.lanelight.job.Session;
import dev.lanelight.job.option.JsonArguments;
import dev.lanelight.job.report.ExitCode;
import dev.lanelight.job.report.Failure;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Runs one command for each line of standard input, and answers each with one line. */
final class BatchCommand implements Callable<Integer> {
  private static final List<String> COMMANDS = List.of("render", "compare", "bench", "info");
  private static final int MAX_LINE_MEBIBYTES = 16;
  private static final int MAX_LINE_BYTES = MAX_LINE_MEBIBYTES << 20;

  private final Terminal terminal;

  BatchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  CommandLine commandLine() {
    CommandSpec spec = CommandSpec.wrapWithoutInspection(this).name("batch");
    spec.usageMessage()
        .description(
            "Run many commands in one warm process, one JSON array a line of standard input.")
        .footer(
            "",
            "A line:     [\"render\", \"a.ply\", \"-o\", \"a.png\"]",
            "Its answer: {\"exit\": 0, \"results\": [...]}, with what --json prints");
    return new CommandLine(spec);
  }

  @Override
  public Integer call() {
    InputStream in = new BufferedInputStream(terminal.in());
    try (Session session = new Session()) {
      int number = 1;
      for (byte[] line = readLine(in); line != null; line = readLine(in)) {
        terminal.out().write(answer(line, number++, session).getBytes(UTF_8));
        terminal.out().flush();
      }
      return ExitCode.DONE.code();
    } catch (IOException e) {
      Reporter reporter = new Reporter(terminal, false, false);
      reporter.failure(Failure.of("batch", e));
      return reporter.exitCode();
    }
  }

  private String answer(byte[] line, int number, Session session) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Terminal captured =
        new Terminal(InputStream.nullInputStream(), out, terminal.err(), false, false);
    int exit;
    try {
      exit = Main.run(captured, session, arguments(line));
    } catch (RuntimeException | Error e) {
      Failure failure = Failure.of(null, e);
      Reporter reporter = new Reporter(captured, true, false);
      reporter.failure(
          new Failure(
              null, failure.exit(), "line " + number + ": " + failure.message(), failure.defect()));
      exit = reporter.exitCode();
    }
    StringJoiner results =
        new StringJoiner(", ", "{\"exit\": " + exit + ", \"results\": [", "]}\n");
    for (String printed : out.toString(UTF_8).lines().toList()) {
      if (printed.startsWith("{\"")) {
        results.add(printed);
      } else {
        terminal.err().println(printed); // Such as --help.
      }
    }
    return results.toString();
  }

  private static String[] arguments(byte[] line) {
    if (line.length > MAX_LINE_BYTES) {
      throw new IllegalArgumentException(
          "the line is longer than " + MAX_LINE_MEBIBYTES + " MiB; put its arguments in an @FILE");
    }
    List<String> arguments = new ArrayList<>(JsonArguments.parse(line));
    if (arguments.isEmpty() || !COMMANDS.contains(arguments.getFirst())) {
      String problem =
          arguments.isEmpty()
              ? "no command given"
              : "a batch has no command '" + arguments.getFirst() + "'";
      throw new IllegalArgumentException(
          problem + "; start with one of " + String.join(", ", COMMANDS));
    }
    arguments.add(1, "--json");
    return arguments.toArray(String[]::new);
  }

  /** Returns null at the end of the input. Of an overlong line it keeps one byte too many. */
  private static byte @Nullable [] readLine(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    int next = in.read();
    if (next < 0) {
      return null;
    }
    for (; next >= 0 && next != '\n'; next = in.read()) {
      if (line.size() <= MAX_LINE_BYTES) {
        line.write(next);
      }
    }
    return line.toByteArray();
  }
}
