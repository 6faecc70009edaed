package dev.lanelight.cluster;

import dev.lanelight.internal.asset.InsufficientMemoryException;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.io.BadFileException;
import dev.lanelight.job.LoadedInput;
import dev.lanelight.job.OutputWriter;
import dev.lanelight.job.RenderJob;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.input.InputLoader;
import dev.lanelight.job.input.InputReader;
import dev.lanelight.job.input.UsedFiles;
import dev.lanelight.job.output.OutputPlan;
import dev.lanelight.job.report.Failure;
import dev.lanelight.job.report.RenderResult;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders the work items of one job, one at a time, on no more threads than Spark gives a task. */
final class TaskRenderer implements AutoCloseable {
  private record CachedInput(String file, LoadedInput loaded) {}

  private final JobContext context;
  private final JobOptions options;
  private final OutputPlan plan;
  private final HadoopSource workingFolder;
  private final Workers workers;
  private final InputLoader loader;
  private final RenderJob job;
  private @Nullable CachedInput last;

  TaskRenderer(JobContext context, DependencyScan.Result used, int cores) throws IOException {
    this.context = context;
    options = context.options();

    workingFolder = context.locateWorkingFolder();
    options.readFiles(workingFolder, context.retry());
    plan = options.plan(context.templateIsFolder());
    workers = new Workers(Math.min(cores, options.render.backend().threads(cores)));
    InputReader reader = options.reader(workingFolder);
    UsedFiles usedFiles = new UsedFiles(List.of(), reader, workers);
    options.render.scene().files().forEach(usedFiles::add);
    usedFiles.addScanned(used.files(), used.failure());
    loader = new InputLoader(reader, workers, usedFiles);
    Staging staging = new Staging(workingFolder.locate(context.staging()));
    OutputWriter writer =
        new OutputWriter(
            new HadoopOutputStore(workingFolder, staging, options.overwrite), usedFiles);
    job = new RenderJob(options.render, plan, !options.overwrite, writer, workers);
  }

  boolean serves(JobContext other) {
    return context.staging().equals(other.staging());
  }

  /** Adds one row to the report. What goes wrong with an input ends only that input. */
  void render(WorkItem item, TaskReport.Builder report) {
    String file = item.input().file();
    try {
      RenderResult result = context.retry().call(() -> attempt(item));
      report.done(
          result,
          result.toJson(options.render.backend().stats()).put("threads", workers.threads()));
    } catch (IOException | RuntimeException | StackOverflowError e) {
      report.failed(Failure.of(file, e));
    }
  }

  @Override
  public void close() {
    job.close();
    workers.close();
  }

  private RenderResult attempt(WorkItem item) throws IOException {
    try {
      Input input = item.input().locate(workingFolder);
      if (input.problem() != null) {
        throw new BadFileException(input.problem());
      }
      return job.render(input, item.outputs(plan), this::load);
    } catch (IOException | RuntimeException | Error e) {
      if (Failure.isOutOfMemory(e)
          || e instanceof InsufficientMemoryException
          || e.getCause() instanceof InsufficientMemoryException) {
        last = null;
        job.releaseRenderer();
        String problem =
            Failure.memoryLimit(e)
                .map(limit -> limit.getMessage() + "; raise --executor-memory")
                .orElse("out of memory; raise --executor-memory or spark.task.cpus");
        throw new IOException(problem, e);
      }
      throw e;
    }
  }

  private LoadedInput load(Input input) throws IOException {
    // An executor lasts as long as the job, so all of it counts towards warming the SIMD kernels.
    job.expectFrames(context.frames());
    if (last != null && last.file().equals(input.file())) {
      return new LoadedInput(last.loaded().setup(), 0, last.loaded().warnings());
    }
    last = null;
    LoadedInput loaded =
        LoadedInput.of(input, loader.load(input), options.render.input(), options.render.scene());
    last = new CachedInput(input.file(), loaded);
    return loaded;
  }
}
