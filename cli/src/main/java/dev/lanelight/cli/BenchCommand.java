package dev.lanelight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lanelight.Backend;
import dev.lanelight.FrameStats;
import dev.lanelight.Renderer;
import dev.lanelight.cli.Benchmark.Orbit;
import dev.lanelight.cli.bench.BenchReport;
import dev.lanelight.cli.bench.BenchRow;
import dev.lanelight.cli.bench.BenchTable;
import dev.lanelight.cli.terminal.Reporter;
import dev.lanelight.cli.terminal.Terminal;
import dev.lanelight.internal.schedule.Workers;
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
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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

  @Option(
      names = "--lanes",
      paramLabel = "N,...",
      description = "Vector widths to time, of 1 (scalar), 4, 8 and 16.")
  private @Nullable String laneList;

  @Option(
      names = "--threads",
      paramLabel = "N,...",
      description = "Thread counts to time, at each width (all cores).")
  private @Nullable String threadList;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Write index.html, with plots, and results.csv in DIR.")
  private @Nullable Path reportFolder;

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
    HelpLayout.addExamples(
        spec,
        "bench demo:knot:2m --aa 1 --stats",
        "bench mesh.ply --lanes 1,4,8,16 --threads 1,2 --report results");
    OptionAdapter.add(spec, inputOptions, backend, scene);
  }

  @Override
  void run(List<String> arguments, Reporter reporter) throws IOException {
    InputRunner.checkAndRead(scene);
    List<Viewpoint> viewpoints = viewpoints();
    if (!(warmUpSeconds >= 0)) {
      throw new IllegalArgumentException("--warmup must be 0 or more, not " + warmUpSeconds);
    }
    if (Output.STANDARD_OUTPUT.equals(output)) {
      throw new IllegalArgumentException("bench prints its times on standard output; name a file");
    }
    List<Integer> threads =
        threadList == null ? List.of(InputRunner.cores()) : numbers("--threads", threadList);
    threads.forEach(Workers::checkThreads);
    if (laneList == null && threads.size() == 1 && reportFolder == null) {
      timeHere(arguments, viewpoints, threads.getFirst(), reporter);
    } else {
      sweep(arguments, widths(), threads, reporter);
    }
  }

  private void sweep(
      List<String> inputs, List<Integer> widths, List<Integer> threads, Reporter reporter)
      throws IOException {
    List<String> words = expandedArguments();
    byte[] in = inputs.contains("-") ? terminal.in().readAllBytes() : new byte[0];
    // This runner only keeps the report off files that inputs use. Each process gives the warnings.
    OutputStream nowhere = OutputStream.nullOutputStream();
    Terminal silent =
        new Terminal(
            new ByteArrayInputStream(in),
            nowhere,
            new PrintStream(nowhere, false, UTF_8),
            false,
            false);
    try (InputRunner runner =
        new InputRunner(
            inputs, inputOptions, scene, 1, silent, new Reporter(silent, false, true))) {
      BenchReport report =
          reportFolder == null ? null : new BenchReport(reportFolder, runner.writer());
      BenchSweep sweep = new BenchSweep(words, in, backend.backend(), reporter);
      List<BenchRow> rows = sweep.run(widths, threads, backend.stats() || report != null);
      reporter.text(BenchTable.lines(rows, backend.stats()));
      if (report != null && !rows.isEmpty()) {
        String command = "lanelight bench " + String.join(" ", words);
        reporter.note("report: " + report.write(command, rows, sweep.messages()));
      }
    }
  }

  private List<Integer> widths() {
    if (laneList == null) {
      return List.of(BenchSweep.ANY_LANES);
    }
    List<Integer> widths = numbers("--lanes", laneList);
    for (int lanes : widths) {
      if (lanes < 1 || Integer.bitCount(lanes) != 1) {
        throw new IllegalArgumentException("--lanes takes 1, 4, 8 or 16, not " + lanes);
      }
      if (lanes > 1 && backend.backend() == Backend.SCALAR) {
        throw new IllegalArgumentException(
            "--backend scalar has one lane; leave it out, and give --lanes 1 for scalar");
      }
    }
    return widths;
  }

  private static List<Integer> numbers(String option, String list) {
    try {
      return Stream.of(list.split(",", -1)).map(Integer::valueOf).distinct().toList();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          option + " takes whole numbers between commas, not '" + list + "'", e);
    }
  }

  private void timeHere(
      List<String> arguments, List<Viewpoint> viewpoints, int threads, Reporter reporter) {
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
