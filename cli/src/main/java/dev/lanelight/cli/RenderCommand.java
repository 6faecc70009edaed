package dev.lanelight.cli;

import dev.lanelight.FrameStats;
import dev.lanelight.Renderer;
import dev.lanelight.cli.terminal.Progress;
import dev.lanelight.cli.terminal.Reporter;
import dev.lanelight.cli.terminal.Terminal;
import dev.lanelight.internal.image.PictureFormat;
import dev.lanelight.job.OutputRenderer;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.option.BackendOptions;
import dev.lanelight.job.option.OutputOptions;
import dev.lanelight.job.option.SceneOptions;
import dev.lanelight.job.output.LocalOutputStore;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.OutputPlan;
import dev.lanelight.job.report.JsonObject;
import dev.lanelight.job.report.TextFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "render",
    description = "Make pictures of meshes, scene files or folders of them.",
    footer = {
      "",
      InputCommand.COLOR_NOTE,
      InputCommand.EXIT_NOTE,
      "",
      "Examples:",
      "  lanelight render mesh.ply",
      "  lanelight render models -o pictures/ --size 512x512 --skip-existing",
      "  lanelight render part.stl --up +z --view front,right,top,iso --sheet --size 600x600",
      "  lanelight render demo:knot --turntable 60 --size 480x480 -o knot.gif"
    })
final class RenderCommand extends InputCommand {
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final SceneOptions scene = new SceneOptions();
  @Mixin private final BackendOptions backend = new BackendOptions();

  @Option(
      names = "--stats",
      description = "Show time by stage, counts and how full the lanes were.")
  private boolean stats;

  RenderCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run(List<String> arguments, Reporter reporter) {
    scene.check();
    String last = arguments.getLast();
    if (arguments.size() == 2 && !output.isNamed() && PictureFormat.ofFileName(last).isPresent()) {
      throw new IllegalArgumentException(
          last + " is a picture's name; to write it, use -o " + last);
    }
    OutputPlan plan = output.plan(scene.shots(), LocalOutputStore::isFolder);
    int threads = backend.threads(InputRunner.cores());
    try (InputRunner batch =
        new InputRunner(arguments, scene.colorSpace(), threads, terminal, reporter)) {
      batch.check(plan);
      List<Input> unfinished = new ArrayList<>();
      long frames = 0;
      for (Input input : batch.inputs()) {
        List<Output> missing = missing(plan, input);
        frames += frameCount(missing);
        if (missing.isEmpty()) {
          reportSkipped(input, plan, reporter);
        } else {
          unfinished.add(input);
        }
      }
      try (Renderer renderer = Renderer.create(backend.backend(), threads);
          Progress progress = new Progress(reporter, frames)) {
        renderer.timeStages(stats);
        renderer.onProgress(progress::withinFrame);
        batch.forEach(unfinished, new Job(plan, batch, renderer, progress, reporter, frames));
      }
      int inputs = batch.inputs().size();
      if (inputs > 1 && !batch.failures().isEmpty() && !reporter.wantsJson()) {
        reporter.note(batch.failures().size() + " of " + inputs + " inputs failed; see above");
      }
    }
  }

  private List<Output> missing(OutputPlan plan, Input input) {
    return plan.outputs(input.name()).stream()
        .filter(each -> !(output.skipExisting() && LocalOutputStore.exists(each.name())))
        .toList();
  }

  private static long frameCount(List<Output> outputs) {
    return outputs.stream().mapToLong(each -> each.shots().size()).sum();
  }

  private static List<String> names(List<Output> outputs) {
    return outputs.stream().map(Output::name).toList();
  }

  private static String summary(List<Output> outputs) {
    String first = outputs.getFirst().name();
    if (outputs.size() == 1) {
      return first.equals(Output.STANDARD_OUTPUT) ? "standard output" : first;
    }
    return first + " ... " + outputs.getLast().name() + " (" + outputs.size() + " files)";
  }

  /** Keeps every key of a rendered input, so that a script need not tell the two apart. */
  private static void reportSkipped(Input input, OutputPlan plan, Reporter reporter) {
    List<Output> outputs = plan.outputs(input.name());
    JsonObject result = JsonObject.about(input.file()).put("outputs", names(outputs));
    List.of("triangles", "backend", "lanes").forEach(key -> result.put(key, null));
    List.of("loadMs", "prepareMs", "renderMs", "writeMs").forEach(key -> result.put(key, 0));
    result.put("skipped", outputs.size()).put("warnings", List.of());
    reporter.done(result, input.file() + ": kept " + summary(outputs));
  }

  /** The rendering of each input. */
  private final class Job implements InputRunner.Step {
    private final OutputPlan plan;
    private final InputRunner batch;
    private final Renderer renderer;
    private final Progress progress;
    private final Reporter reporter;
    private long framesLeft;

    Job(
        OutputPlan plan,
        InputRunner batch,
        Renderer renderer,
        Progress progress,
        Reporter reporter,
        long frames) {
      this.plan = plan;
      this.batch = batch;
      this.renderer = renderer;
      this.progress = progress;
      this.reporter = reporter;
      framesLeft = frames;
    }

    @Override
    public void run(Input input) throws IOException {
      List<Output> outputs = missing(plan, input);
      if (outputs.isEmpty()) {
        reportSkipped(input, plan, reporter);
        return;
      }
      progress.remaining(framesLeft);
      renderer.expectFrames(Math.max(1, framesLeft));
      framesLeft -= frameCount(outputs);
      for (Output each : outputs) {
        batch.destinations().check(plan, each);
      }
      InputRunner.Ready ready = batch.load(input, scene);
      OutputRenderer shoot =
          new OutputRenderer(
              ready.setup(),
              renderer,
              batch.workers(),
              output.framesPerSecond(),
              progress::frameDone);
      for (Output each : outputs) {
        batch.destinations().write(each.name(), out -> shoot.write(each, out));
      }
      report(input, outputs, ready, shoot);
    }

    private void report(
        Input input, List<Output> written, InputRunner.Ready ready, OutputRenderer shoot) {
      List<Output> all = plan.outputs(input.name());
      FrameStats frame = shoot.stats();
      long triangles = ready.setup().scene().triangleCount();
      JsonObject result =
          JsonObject.about(input.file())
              .put("outputs", names(all))
              .put("triangles", triangles)
              .put("backend", frame.backend())
              .put("lanes", frame.lanes())
              .putMillis("loadMs", ready.loadMillis())
              .putMillis("prepareMs", shoot.prepareMillis())
              .putMillis("renderMs", shoot.renderMillis())
              .putMillis("writeMs", shoot.writeMillis())
              .put("skipped", all.size() - written.size())
              .put("warnings", ready.warnings());
      if (stats) {
        result.put("stats", TextFormat.json(frame));
      }
      double millis =
          ready.loadMillis() + shoot.prepareMillis() + shoot.renderMillis() + shoot.writeMillis();
      String size = triangles == 0 ? "" : TextFormat.count(triangles, "triangle") + ", ";
      reporter.done(
          result,
          input.file() + " -> " + summary(written) + ": " + size + TextFormat.duration(millis));
      if (stats && !reporter.wantsJson()) {
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("load", TextFormat.duration(ready.loadMillis()));
        rows.put("prepare", TextFormat.duration(shoot.prepareMillis()));
        rows.put("render", TextFormat.duration(shoot.renderMillis()));
        rows.put("write", TextFormat.duration(shoot.writeMillis()));
        rows.putAll(TextFormat.rows(frame));
        reporter.err(TextFormat.table(input.file() + " (" + TextFormat.backend(frame) + ")", rows));
      }
    }
  }
}
