package dev.lanelight.cluster;

import dev.lanelight.Renderer;
import dev.lanelight.internal.load.Inputs;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.io.BadFileException;
import dev.lanelight.io.LoadedScene;
import dev.lanelight.job.OutputRenderer;
import dev.lanelight.job.option.RenderSetup;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.OutputPlan;
import dev.lanelight.job.report.Failure;
import dev.lanelight.job.report.JsonObject;
import dev.lanelight.job.report.TextFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Renders pieces of one job, one at a time, on no more threads than Spark gives a task. */
final class TaskRenderer implements AutoCloseable {
  /** A model that is ready to render, and the files that it was read from. */
  private record Loaded(
      ListedInput model, RenderSetup setup, List<String> warnings, Set<String> files) {}

  private final JobContext job;
  private final JobOptions options;
  private final OutputPlan plan;
  private final HadoopSource here;
  private final Staging staging;
  private final Workers workers;
  private @Nullable Renderer renderer;
  private @Nullable Loaded last;

  TaskRenderer(JobContext job, int cores) throws IOException {
    this.job = job;
    options = JobOptions.parse(job.arguments().toArray(String[]::new));
    plan = options.plan(job.templateIsFolder());
    here = HadoopSource.at(job.workingFolder(), job.hadoop().value());
    staging = new Staging(here.locate(job.staging()));
    workers = new Workers(Math.min(cores, options.backend.threads(cores)));
  }

  boolean serves(JobContext other) {
    return job.staging().equals(other.staging());
  }

  /** Adds one row to the report. What goes wrong with a model ends only that model. */
  void render(WorkItem piece, TaskReport.Builder report) throws IOException {
    String file = piece.model().file();
    try {
      renderMissing(piece, report);
    } catch (OutOfMemoryError e) {
      release();
      report.failed(
          Failure.badInput(
              file, file + ": out of memory; raise --executor-memory or spark.task.cpus"));
    } catch (IOException | RuntimeException | StackOverflowError e) {
      report.failed(Failure.of(file, e));
    }
  }

  @Override
  public void close() {
    release();
    workers.close();
  }

  private void renderMissing(WorkItem piece, TaskReport.Builder report) throws IOException {
    ListedInput model = piece.model();
    if (model.problem() != null) {
      throw new BadFileException(model.problem());
    }
    List<String> names = new ArrayList<>();
    List<Output> missing = new ArrayList<>();
    for (Output output : plan.outputs(model.name()).subList(piece.from(), piece.to())) {
      HadoopSource target = here.locate(output.name());
      names.add(target.name());
      if (options.overwrite || !target.isFile()) {
        missing.add(output);
      }
    }
    JsonObject row = JsonObject.about(model.file()).put("outputs", names);
    if (missing.isEmpty()) {
      List.of("triangles", "backend", "lanes").forEach(key -> row.put(key, null));
      List.of("loadMs", "prepareMs", "renderMs", "writeMs").forEach(key -> row.put(key, 0));
      row.put("warnings", List.of());
    } else {
      shoot(model, missing, row);
    }
    report.done(
        row.put("threads", workers.threads()), missing.size(), names.size() - missing.size());
  }

  private void shoot(ListedInput model, List<Output> outputs, JsonObject row) throws IOException {
    long start = System.nanoTime();
    Loaded loaded = load(model);
    double loadMillis = (System.nanoTime() - start) / 1e6;
    OutputRenderer shoot =
        new OutputRenderer(
            loaded.setup(), renderer(), workers, options.output.framesPerSecond(), () -> {});
    for (Output output : outputs) {
      HadoopSource target = here.locate(output.name());
      if (loaded.files().contains(target.name())) {
        throw new BadFileException(
            target.name()
                + ": this is an input, or a texture of one, and is kept; choose another name with"
                + " -o");
      }
      staging.write(target, options.overwrite, out -> shoot.write(output, out));
    }
    row.put("triangles", loaded.setup().scene().triangleCount())
        .put("backend", shoot.stats().backend())
        .put("lanes", shoot.stats().lanes())
        .putMillis("loadMs", loadMillis)
        .putMillis("prepareMs", shoot.prepareMillis())
        .putMillis("renderMs", shoot.renderMillis())
        .putMillis("writeMs", shoot.writeMillis())
        .put("warnings", loaded.warnings());
    if (options.stats) {
      row.put("stats", TextFormat.json(shoot.stats()));
    }
  }

  private Loaded load(ListedInput model) throws IOException {
    if (last == null || !last.model().equals(model)) {
      last = null;
      Set<String> files = ConcurrentHashMap.newKeySet();
      LoadedScene content =
          model.file().startsWith(ListedInput.DEMO)
              ? Inputs.demo(model.file(), workers)
              : Inputs.read(
                  here.locate(model.file()).watchedBy(files::add),
                  options.scene.colorSpace(),
                  workers);
      last = new Loaded(model, options.scene.applyTo(content), content.warnings(), files);
    }
    return last;
  }

  private Renderer renderer() {
    if (renderer == null) {
      renderer = Renderer.create(options.backend.backend(), workers.threads());
      renderer.timeStages(options.stats);
    }
    // An executor lasts as long as the job, so all of it counts towards warming the SIMD kernels.
    renderer.expectFrames(job.frames());
    return renderer;
  }

  private void release() {
    last = null;
    if (renderer != null) {
      renderer.close();
      renderer = null;
    }
  }
}
