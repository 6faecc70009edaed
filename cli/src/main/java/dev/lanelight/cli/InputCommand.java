package dev.lanelight.cli;

import dev.lanelight.cli.terminal.Reporter;
import dev.lanelight.cli.terminal.Terminal;
import dev.lanelight.job.MemoryEstimate;
import dev.lanelight.job.option.InputOptions;
import dev.lanelight.job.report.Failure;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the four commands share: their inputs, and how they report. */
abstract class InputCommand implements Callable<Integer> {
  static final String COLOR_NOTE = "A COLOR is R,G,B in linear values, or #rrggbb.";
  static final String EXIT_NOTE =
      "Exit codes: 0 done, 1 pictures differ, 2 bad arguments or input, 3 any other failure.";

  final Terminal terminal;
  final InputOptions inputOptions = new InputOptions();

  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description =
          "A mesh, a scene file, a folder of them, - for standard input, or demo:NAME[:TRIANGLES].")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "--json", description = "Print one JSON object a line for each input.")
  private boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only errors, and what --json or --stats ask for.")
  private boolean quiet;

  InputCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Adds the command's options from the job module to those that its fields declare. */
  abstract void addOptions(CommandSpec spec);

  /** Does the work. What it throws ends the whole command. */
  abstract void run(List<String> arguments, Reporter reporter) throws IOException;

  @Override
  public final Integer call() {
    Reporter reporter = new Reporter(terminal, json, quiet);
    String only = arguments.size() == 1 ? arguments.getFirst() : null;
    try {
      run(arguments, reporter);
    } catch (IOException | RuntimeException | Error e) {
      Failure failure =
          Failure.isOutOfMemory(e) ? MemoryEstimate.failure(only, e, 0) : Failure.of(null, e);
      reporter.failure(new Failure(only, failure.exit(), failure.message(), failure.defect()));
    }
    return reporter.exitCode();
  }
}
