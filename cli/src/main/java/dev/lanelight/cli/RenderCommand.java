package dev.lanelight.cli;

import dev.lanelight.FrameStats;
import dev.lanelight.cli.terminal.Progress;
import dev.lanelight.cli.terminal.Reporter;
import dev.lanelight.cli.terminal.Terminal;
import dev.lanelight.internal.image.PictureFormat;
import dev.lanelight.job.RenderJob;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.option.BackendOptions;
import dev.lanelight.job.option.OutputOptions;
import dev.lanelight.job.option.RenderJobOptions;
import dev.lanelight.job.option.SceneOptions;
import dev.lanelight.job.output.LocalOutputStore;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.OutputPlan;
import dev.lanelight.job.report.FrameStatsFormat;
import dev.lanelight.job.report.RenderResult;
import dev.lanelight.job.report.TextFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import picocli.CommandLine.Model.CommandSpec;

final class RenderCommand extends InputCommand {
  private final RenderJobOptions options =
      new RenderJobOptions(
          inputOptions, new OutputOptions(), new SceneOptions(), new BackendOptions());

  RenderCommand(Terminal terminal) {
    super(terminal);
  }

  /** Reading annotations would add a tenth to a small render's time. */
  @Override
  CommandSpec newSpec() {
    CommandSpec spec = CommandSpec.wrapWithoutInspection(this).name("render");
    spec.usageMessage()
        .description("Make pictures of meshes, scene files or folders of them.")
        .footer("", COLOR_NOTE, EXIT_NOTE);
    HelpLayout.addExamples(
        spec,
        "render mesh.ply",
        "render model.glb --studio -o shot.png",
        "render models -o pictures/ --size 512x512 --skip-existing",
        "render part.stl --up +z --view front,right,top,iso --sheet --size 600x600",
        "render demo:knot --turntable 60 --size 480x480 -o knot.gif",
        "render mesh.ply --layer depth,normal --sphere-views 8 -o data/{layer}-{frame}.npy");
    return spec;
  }

  @Override
  void addOptions(CommandSpec spec) {
    OptionAdapter.addGroup(spec, "Output", options.output().options());
    OptionAdapter.add(spec, inputOptions, options.backend(), options.scene());
  }

  @Override
  void run(List<String> arguments, Reporter reporter) {
    SceneOptions scene = options.scene();
    OutputOptions output = options.output();
    InputRunner.checkAndRead(scene);
    String last = arguments.getLast();
    if (arguments.size() == 2
        && output.template().isEmpty()
        && PictureFormat.ofFileName(last).isPresent()) {
      throw new IllegalArgumentException(
          last + " is a picture's name; to write it, use -o " + last);
    }
    OutputPlan plan = output.plan(scene.viewpoints(), LocalOutputStore::isFolder);
    output.warnings(plan).forEach(reporter::warning);
    int threads = options.backend().threads(InputRunner.cores());
    try (InputRunner runner =
            new InputRunner(arguments, inputOptions, scene, threads, terminal, reporter);
        RenderJob job =
            new RenderJob(
                options, plan, output.skipExisting(), runner.writer(), runner.workers())) {
      joinSession(runner);
      job.useSession(session);
      runner.check(plan);
      output.checkInputCount(runner.inputs().size());
      runner.onOutOfMemory(job::releaseRenderer);
      renderAll(plan, job, runner, reporter);
      int inputs = runner.inputs().size();
      if (inputs > 1 && !runner.failures().isEmpty() && !reporter.wantsJson()) {
        reporter.note(runner.failures().size() + " of " + inputs + " inputs failed; see above");
      }
    }
  }

  private void renderAll(OutputPlan plan, RenderJob job, InputRunner runner, Reporter reporter) {
    // A first pass counts the frames, for the progress bar and the choice of back end.
    Map<Input, Long> pendingFrames = new LinkedHashMap<>();
    runner.forEach(
        runner.inputs(),
        input -> {
          List<Output> outputs = plan.outputs(input.name());
          long frames = Output.viewpointsOf(job.pending(outputs)).size();
          if (frames > 0 || job.needsCameras(input, outputs)) {
            pendingFrames.put(input, frames);
          } else {
            report(
                RenderResult.skipped(input.file(), outputs.stream().map(Output::name).toList()),
                reporter);
          }
        });
    AtomicLong framesLeft =
        new AtomicLong(pendingFrames.values().stream().mapToLong(Long::longValue).sum());
    job.expectFrames(framesLeft.get());
    try (Progress progress = new Progress(reporter, framesLeft.get())) {
      job.listen(progress::frameProgress, progress::frameDone);
      runner.forEach(
          List.copyOf(pendingFrames.keySet()),
          input -> {
            long frames = framesLeft.getAndAdd(-pendingFrames.getOrDefault(input, 0L));
            progress.remaining(frames);
            job.expectFrames(frames);
            report(
                job.render(
                    input, plan.outputs(input.name()), each -> runner.load(each, options.scene())),
                reporter);
          });
    }
  }

  private void report(RenderResult result, Reporter reporter) {
    boolean stats = options.backend().stats();
    FrameStats frame = result.stats();
    if (frame == null) {
      reporter.done(result.toJson(stats), result.file() + ": kept " + summary(result.outputs()));
      return;
    }
    result.frameWarnings().forEach(reporter::warning);
    RenderResult.Times times = result.times();
    String size =
        result.triangles() == 0 ? "" : TextFormat.count(result.triangles(), "triangle") + ", ";
    reporter.done(
        result.toJson(stats),
        result.file()
            + " -> "
            + summary(result.written())
            + ": "
            + size
            + TextFormat.duration(times.total()));
    if (stats && !reporter.wantsJson()) {
      Map<String, String> rows = new LinkedHashMap<>();
      rows.put("load", TextFormat.duration(times.load()));
      rows.put(
          "prepare",
          TextFormat.duration(times.prepare()) + (result.prepared() ? "" : " (streamed)"));
      rows.put("render", TextFormat.duration(times.render()));
      rows.put("write", TextFormat.duration(times.write()));
      rows.putAll(FrameStatsFormat.rows(frame));
      reporter.err(
          TextFormat.table(result.file() + " (" + FrameStatsFormat.backend(frame) + ")", rows));
    }
  }

  private static String summary(List<String> files) {
    String first = files.getFirst();
    if (files.size() == 1) {
      return first.equals(Output.STANDARD_OUTPUT) ? "standard output" : first;
    }
    return first + " ... " + files.getLast() + " (" + files.size() + " files)";
  }
}
