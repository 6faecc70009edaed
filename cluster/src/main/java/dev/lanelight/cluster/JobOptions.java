package dev.lanelight.cluster;

import dev.lanelight.Preparation;
import dev.lanelight.job.input.InputReader;
import dev.lanelight.job.option.RenderJobOptions;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.OutputPlan;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The job's command line: the options of {@code lanelight render}, and a few for the cluster. */
@Command(
    name = "spark-submit lanelight-cluster.jar",
    abbreviateSynopsis = true,
    sortOptions = false,
    description = "Make pictures of meshes and scene files on a Spark cluster.")
final class JobOptions {
  @Parameters(
      paramLabel = "INPUT",
      description = "A file, folder or glob on any Hadoop file system, or demo:NAME[:TRIANGLES].")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = "--list",
      paramLabel = "FILE",
      description = "A text file with one input a line. Repeatable.")
  List<String> lists = new ArrayList<>();

  @Option(
      names = "--manifest",
      paramLabel = "FILE",
      description = "Where the results go (manifest.jsonl in the output folder).")
  @Nullable String manifest;

  @Option(
      names = "--overwrite",
      description = "Render outputs that exist again, rather than keep them.")
  boolean overwrite;

  @Option(
      names = "--tasks",
      paramLabel = "N",
      description = "Spark tasks to share the work among (by its size).")
  @Nullable Integer tasks;

  @Option(names = "--json", description = "Print the manifest on standard output too.")
  boolean json;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only errors, and what --json asks for.")
  boolean quiet;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  private boolean help;

  final RenderJobOptions render = new RenderJobOptions();

  private List<String> arguments = List.of();

  /** Parses arguments, and refuses bad ones with an {@link IllegalArgumentException}. */
  static JobOptions parse(String... arguments) {
    JobOptions options = new JobOptions();
    try {
      options.arguments = List.copyOf(options.commandLine().parseArgs(arguments).expandedArgs());
    } catch (ParameterException e) {
      throw new IllegalArgumentException(e.getMessage() + "; see --help", e);
    }
    return options;
  }

  static String help() {
    return new JobOptions().commandLine().getUsageMessage();
  }

  boolean wantsHelp() {
    return help;
  }

  /** Returns the arguments, with {@code @files} read in, for executors to parse again. */
  List<String> arguments() {
    return arguments;
  }

  /** Refuses what can be seen to be wrong without a cluster. */
  void check() {
    String template = render.output().template();
    int threads = render.backend().threads(1);
    require(
        !inputs.isEmpty() || !lists.isEmpty(),
        "no input given; name a folder, a glob or --list FILE");
    require(!inputs.contains("-"), "executors cannot read standard input; name a file");
    require(
        !template.isEmpty() && !template.equals(Output.STANDARD_OUTPUT),
        "the pictures need a place that every executor can reach; add -o FOLDER/");
    require(
        !overwrite || !render.output().skipExisting(),
        "--overwrite and --skip-existing contradict each other; give one");
    require(tasks == null || tasks > 0, "--tasks must be at least 1, not " + tasks);
    require(threads > 0, "--threads must be at least 1, not " + threads);
    render.scene().check();
    require(
        render.backend().preparation() != Preparation.NEVER || !render.scene().asksForRays(),
        "ray and path tracing need prepared meshes; leave out --prepare never");
  }

  OutputPlan plan(boolean templateIsFolder) {
    return render.output().plan(render.scene().viewpoints(), path -> templateIsFolder);
  }

  /** Reads the files that options name. */
  void readFiles(HadoopSource workingFolder, Retry retry) throws IOException {
    retry.call(
        () -> {
          render.scene().readFiles(workingFolder::locate);
          return true;
        });
  }

  InputReader reader(HadoopSource workingFolder) throws IOException {
    String confine = render.input().confine();
    return new InputReader(
        InputStream.nullInputStream(),
        render.scene().colorSpace(),
        confine == null ? null : workingFolder.locate(confine));
  }

  private CommandLine commandLine() {
    CommandLine line = new CommandLine(this).setOverwrittenOptionsAllowed(true);
    render.options().forEach(option -> line.getCommandSpec().addOption(toPicocli(option)));
    return line;
  }

  private static OptionSpec toPicocli(dev.lanelight.job.option.Option option) {
    return OptionSpec.builder(option.names().toArray(String[]::new))
        .type(option.isFlag() ? Boolean.class : String.class)
        .paramLabel(Objects.toString(option.valueLabel(), ""))
        .description(option.description())
        .negatable(option.negatable())
        .converters(
            text -> {
              try {
                option.apply(text);
                return option.isFlag() ? Boolean.valueOf(text) : text;
              } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
              }
            })
        .build();
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
