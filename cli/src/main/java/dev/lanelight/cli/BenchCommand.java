package dev.lanelight.cli;

import dev.lanelight.FrameStats;
import dev.lanelight.Renderer;
import dev.lanelight.cli.Benchmark.Orbit;
import dev.lanelight.cli.terminal.Reporter;
import dev.lanelight.cli.terminal.Terminal;
import dev.lanelight.job.FrameWarnings;
import dev.lanelight.job.LoadedInput;
import dev.lanelight.job.OutputRenderer;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.option.BackendOptions;
import dev.lanelight.job.option.OutputOptions;
import dev.lanelight.job.option.SceneOptions;
import dev.lanelight.job.output.Encoding;
import dev.lanelight.job.output.LocalOutputStore;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.OutputPlan;
import dev.lanelight.job.output.Viewpoint;
import dev.lanelight.job.report.FrameStatsFormat;
import dev.lanelight.job.report.JsonObject;
import dev.lanelight.job.report.TextFormat;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
    name = "bench",
    description = "Time warm frames while the eye orbits the target once.",
    footer = {"", InputCommand.COLOR_NOTE, InputCommand.EXIT_NOTE})
final class BenchCommand extends InputCommand {
  private static final int DEFAULT_FRAMES = 20;
  private static final int MAX_FRAMES = 1_000_000;

  @Option(names = "--frames", paramLabel = "N", description = "Frames to time (20).")
  private @Nullable Integer frames;

  @Option(
      names = "--warmup",
      paramLabel = "SECONDS",
      description = "The longest wait for times to settle (30).")
  private double warmUpSeconds = 30;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Also save the first frame.")
  private @Nullable String output;

  private final SceneOptions scene = new SceneOptions();
  private final BackendOptions backend = new BackendOptions();

  BenchCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void addOptions(CommandSpec spec) {
    OptionAdapter.add(spec, inputOptions, backend, scene);
  }

  @Override
  void run(List<String> arguments, Reporter reporter) {
    InputRunner.checkAndRead(scene);
    List<Viewpoint> viewpoints = viewpoints();
    if (!(warmUpSeconds >= 0)) {
      throw new IllegalArgumentException("--warmup must be 0 or more, not " + warmUpSeconds);
    }
    if (Output.STANDARD_OUTPUT.equals(output)) {
      throw new IllegalArgumentException("bench prints its times on standard output; name a file");
    }
    int threads = backend.threads(InputRunner.cores());
    try (InputRunner runner =
            new InputRunner(arguments, inputOptions, scene, threads, terminal, reporter);
        Renderer renderer = backend.createRenderer(threads)) {
      OutputPlan plan = output == null ? null : plan(output, viewpoints.getFirst(), runner);
      // As for an endless animation, so that auto moves to the kernels that are faster when warm.
      renderer.expectFrames(Integer.MAX_VALUE);
      for (Input input : runner.inputs()) {
        // One at a time: reading ahead would disturb the times.
        runner.forEach(
            List.of(input), only -> bench(only, viewpoints, plan, runner, renderer, reporter));
      }
    }
  }

  private List<Viewpoint> viewpoints() {
    Viewpoint first = scene.viewpoints().getFirst();
    if (!first.path().isSmooth() || first.layer() != scene.viewpoints().getLast().layer()) {
      throw new IllegalArgumentException(
          "bench orbits with one layer; leave out --cameras, --sphere-views and further layers");
    }
    if (first.view() != scene.viewpoints().getLast().view()) {
      throw new IllegalArgumentException("bench starts its orbit from one --view; give only one");
    }
    int count = frames != null ? frames : first.frames() > 0 ? first.frames() : DEFAULT_FRAMES;
    if (count < 1 || count > MAX_FRAMES) {
      throw new IllegalArgumentException("--frames takes 1 to " + MAX_FRAMES + ", not " + count);
    }
    return Viewpoint.all(first.view() == null ? List.of() : List.of(first.view()), count);
  }

  private static OutputPlan plan(String template, Viewpoint first, InputRunner runner) {
    // A sheet of one viewpoint is that viewpoint, under a name without a frame number.
    String marked = OutputOptions.markFolder(template, LocalOutputStore::isFolder);
    OutputPlan plan = OutputPlan.of(marked, List.of(first), true);
    runner.check(plan);
    return plan;
  }

  private void bench(
      Input input,
      List<Viewpoint> viewpoints,
      @Nullable OutputPlan plan,
      InputRunner runner,
      Renderer renderer,
      Reporter reporter)
      throws IOException {
    if (plan != null) {
      runner.writer().check(input, plan, plan.outputs(input.name()));
    }
    LoadedInput loaded = runner.load(input, scene);
    Benchmark benchmark = new Benchmark(renderer, loaded.setup(), viewpoints);
    double prepareMillis = benchmark.prepare();
    renderer.timeStages(false);
    long start = System.nanoTime();
    boolean settled = benchmark.warmUp(warmUpSeconds);
    double warmUpMillis = (System.nanoTime() - start) / 1e6;
    if (!settled && warmUpSeconds > 0) {
      reporter.warning(
          input.file() + ": times had not settled; raise --warmup, or quiet the machine");
    }
    FrameWarnings warnings = new FrameWarnings(input, inputOptions);
    Orbit orbit = benchmark.orbit(warnings);
    warnings.list().forEach(reporter::warning);
    long triangles = loaded.setup().scene().triangleCount();
    int threads = runner.workers().threads();
    JsonObject result =
        JsonObject.forInput(input.file())
            .put("triangles", triangles)
            .put("backend", orbit.stats().backend())
            .put("lanes", orbit.stats().lanes())
            .put("prepared", !renderer.isStreaming())
            .put("threads", threads)
            .put("frames", viewpoints.size())
            .putMillis("loadMs", loaded.loadMillis())
            .putMillis("prepareMs", prepareMillis)
            .putMillis("warmupMs", warmUpMillis)
            .put("settled", settled)
            .putMillis("medianFrameMs", orbit.quantile(0.5))
            .putMillis("minFrameMs", orbit.quantile(0))
            .putMillis("maxFrameMs", orbit.quantile(1))
            .put("allocatedBytesPerFrame", orbit.allocatedBytesPerFrame());
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("triangles", TextFormat.count(triangles));
    rows.put(
        "back end",
        FrameStatsFormat.backend(orbit.stats()) + ", " + TextFormat.count(threads, "thread"));
    rows.put(
        "prepare",
        TextFormat.duration(prepareMillis) + (renderer.isStreaming() ? " (streamed)" : ""));
    rows.put("warm-up", TextFormat.duration(warmUpMillis));
    rows.put("median frame", describe(orbit));
    if (backend.stats()) {
      // A second orbit, since the stage clocks would slow the one that counts. Turning them on
      // takes branches that the compiled code had left out, so it has to warm up again.
      renderer.timeStages(true);
      benchmark.warmUp(warmUpSeconds);
      FrameStats stages = benchmark.orbit(warnings).stats();
      result.put("stats", FrameStatsFormat.json(stages));
      rows.put("allocated a frame", TextFormat.count(orbit.allocatedBytesPerFrame(), "byte"));
      rows.putAll(FrameStatsFormat.rows(stages));
    }
    if (plan != null) {
      Output file = plan.outputs(input.name()).getFirst();
      OutputRenderer firstFrame =
          new OutputRenderer(
              loaded.setup(),
              file.viewpoints(),
              warnings,
              renderer,
              runner.workers(),
              new Encoding(1, 0),
              () -> {});
      firstFrame.write(List.of(file), runner.writer());
    }
    reporter.result(result, TextFormat.table(input.file(), rows));
  }

  private static String describe(Orbit orbit) {
    return TextFormat.duration(orbit.quantile(0.5))
        + " ("
        + TextFormat.count(orbit.millis().size(), "frame")
        + ", from "
        + TextFormat.duration(orbit.quantile(0))
        + " to "
        + TextFormat.duration(orbit.quantile(1))
        + ")";
  }
}
