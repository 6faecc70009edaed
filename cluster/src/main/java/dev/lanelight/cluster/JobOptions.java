package dev.lanelight.cluster;

import dev.lanelight.job.option.BackendOptions;
import dev.lanelight.job.option.OutputOptions;
import dev.lanelight.job.option.SceneOptions;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.OutputPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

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

  @Option(
      names = "--stats",
      description = "Add time by stage, counts and lane use to the manifest.")
  boolean stats;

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

  @Mixin final OutputOptions output = new OutputOptions();
  @Mixin final SceneOptions scene = new SceneOptions();
  @Mixin final BackendOptions backend = new BackendOptions();

  private List<String> words = List.of();
  private String template = "";

  /** Parses arguments, and refuses bad ones with an {@link IllegalArgumentException}. */
  static JobOptions parse(String... arguments) {
    JobOptions options = new JobOptions();
    CommandLine line = new CommandLine(options).setOverwrittenOptionsAllowed(true);
    try {
      options.words = List.copyOf(line.parseArgs(arguments).expandedArgs());
    } catch (ParameterException e) {
      throw new IllegalArgumentException(e.getMessage() + "; see --help", e);
    }
    options.template =
        Objects.requireNonNullElse(line.getCommandSpec().findOption("-o").getValue(), "");
    return options;
  }

  static String help() {
    return new CommandLine(new JobOptions()).getUsageMessage();
  }

  boolean wantsHelp() {
    return help;
  }

  /** Returns the arguments, with {@code @files} read in, for executors to parse again. */
  List<String> words() {
    return words;
  }

  /** Returns the value of {@code -o}. */
  String template() {
    return template;
  }

  /** Refuses what can be seen to be wrong without a cluster. */
  void check() {
    require(
        !inputs.isEmpty() || !lists.isEmpty(),
        "no input given; name a folder, a glob or --list FILE");
    require(!inputs.contains("-"), "executors cannot read standard input; name a file");
    require(
        !template.isEmpty() && !template.equals(Output.STANDARD_OUTPUT),
        "the pictures need a place that every executor can reach; add -o FOLDER/");
    require(
        !overwrite || !output.skipExisting(),
        "--overwrite and --skip-existing contradict each other; give one");
    require(tasks == null || tasks > 0, "--tasks must be at least 1, not " + tasks);
    require(backend.threads(1) > 0, "--threads must be at least 1, not " + backend.threads(1));
    scene.check();
  }

  OutputPlan plan(boolean templateIsFolder) {
    return output.plan(scene.shots(), path -> templateIsFolder);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
