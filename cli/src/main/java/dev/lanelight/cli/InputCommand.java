package dev.lanelight.cli;

import dev.lanelight.cli.terminal.Reporter;
import dev.lanelight.cli.terminal.Terminal;
import dev.lanelight.job.MemoryEstimate;
import dev.lanelight.job.Session;
import dev.lanelight.job.option.InputOptions;
import dev.lanelight.job.option.SceneOptions;
import dev.lanelight.job.report.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** What the four commands share: their inputs, and how they report. */
abstract class InputCommand implements Callable<Integer> {
  static final String COLOR_NOTE = "A COLOR is R,G,B in linear values, or #rrggbb.";
  static final String EXIT_NOTE =
      "Exit codes: 0 done, 1 pictures differ, 2 bad arguments or input, 3 any other failure.";

  final Terminal terminal;
  final InputOptions inputOptions = new InputOptions();

  private final PositionalParamSpec inputs =
      PositionalParamSpec.builder()
          .paramLabel("INPUT")
          .arity("1..*")
          .required(true)
          .type(List.class)
          .auxiliaryTypes(String.class)
          .description(
              "A mesh, a scene file, a folder of them, - for standard input, or demo:NAME[:TRIANGLES].")
          .build();
  private final OptionSpec json = flag("Print one JSON object a line for each input.", "--json");
  private final OptionSpec quiet =
      flag("Print only errors, and what --json or --stats ask for.", "-q", "--quiet");

  /** What the commands of a batch share; null outside one. */
  @Nullable Session session;

  private List<OptionSpec> materialOptions = List.of();

  InputCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  final CommandLine commandLine(@Nullable Session shared) {
    session = shared;
    CommandSpec spec = newSpec().addPositional(inputs).addOption(json).addOption(quiet);
    addOptions(spec);
    CommandSpec materials = spec.mixins().get(SceneOptions.MATERIALS);
    materialOptions = materials == null ? List.of() : materials.options();
    return new CommandLine(spec);
  }

  /** Returns the command's name, its help, and the options that its fields declare. */
  CommandSpec newSpec() {
    return CommandSpec.forAnnotatedObject(this);
  }

  /** Adds the command's options from the job module to those that its fields declare. */
  abstract void addOptions(CommandSpec spec);

  /** Does the work. What it throws ends the whole command. */
  abstract void run(List<String> arguments, Reporter reporter) throws IOException;

  @Override
  public final Integer call() {
    List<String> arguments = inputs.getValue();
    Reporter reporter = new Reporter(terminal, json.getValue(), quiet.getValue());
    String only = arguments.size() == 1 ? arguments.getFirst() : null;
    try {
      if (session != null && arguments.contains("-")) {
        throw new IllegalArgumentException(
            "standard input holds the batch's commands; name a file");
      }
      refuseStrayValues(arguments);
      run(arguments, reporter);
    } catch (IOException | RuntimeException | Error e) {
      Failure failure =
          Failure.isOutOfMemory(e) ? MemoryEstimate.failure(only, e, 0) : Failure.of(null, e);
      reporter.failure(new Failure(only, failure.exit(), failure.message(), failure.defect()));
    }
    return reporter.exitCode();
  }

  /** Returns the words after the command's name, with those of each {@code @FILE} in its place. */
  final List<String> expandedArguments() {
    List<String> words = inputs.command().root().commandLine().getParseResult().expandedArgs();
    return words.subList(words.indexOf(inputs.command().name()) + 1, words.size());
  }

  /** Returns the longest name of each option that was given. */
  final List<String> givenOptions() {
    return matchedOptions().stream().map(OptionSpec::longestName).toList();
  }

  /** Lets a runner keep its inputs in the session, if there is one. */
  final void joinSession(InputRunner runner) {
    if (session != null) {
      List<String> given = new ArrayList<>();
      for (OptionSpec option : materialOptions) {
        option
            .originalStringValues()
            .forEach(value -> given.add(option.longestName() + "=" + value));
      }
      runner.useSession(session, given);
    }
  }

  private List<OptionSpec> matchedOptions() {
    return inputs.command().commandLine().getParseResult().matchedOptions();
  }

  /** In "--layer color depth", the last word would be taken for an input. */
  private void refuseStrayValues(List<String> arguments) {
    for (OptionSpec option : matchedOptions()) {
      Iterable<String> choices = option.completionCandidates();
      if (choices == null || !option.paramLabel().endsWith(",...")) {
        continue;
      }
      for (String choice : choices) {
        if (arguments.contains(choice) && !Files.exists(Path.of(choice))) {
          throw new IllegalArgumentException(
              "%s: no such file; to give %s several values, put commas between them"
                  .formatted(choice, option.longestName()));
        }
      }
    }
  }

  private static OptionSpec flag(String description, String... names) {
    return OptionSpec.builder(names)
        .type(boolean.class)
        .initialValue(false)
        .description(description)
        .build();
  }
}
