package dev.lanelight.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lanelight.RenderOptions;
import dev.lanelight.Renderer;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.option.RenderJobOptions;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.OutputPlan;
import dev.lanelight.job.output.RenderSetup;
import dev.lanelight.job.report.RenderResult;
import dev.lanelight.job.report.TransformsJson;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Renders inputs to their outputs, one at a time, on one renderer. Front ends differ only in where
 * files are, and in how they report results and failures.
 */
public final class RenderJob implements AutoCloseable {
  /** Loads an input, when some output of it has to be rendered. */
  @FunctionalInterface
  public interface Loader {
    LoadedInput load(Input input) throws IOException;
  }

  private final RenderJobOptions options;
  private final OutputPlan plan;
  private final boolean skipExisting;
  private final OutputWriter writer;
  private final Workers workers;
  private DoubleConsumer onProgress = fraction -> {};
  private Runnable onFrame = () -> {};
  private @Nullable Renderer renderer;
  private @Nullable Session session;

  /** Makes a job that renders on as many threads as {@code workers} has. */
  public RenderJob(
      RenderJobOptions options,
      OutputPlan plan,
      boolean skipExisting,
      OutputWriter writer,
      Workers workers) {
    this.options = options;
    this.plan = plan;
    this.skipExisting = skipExisting;
    this.writer = writer;
    this.workers = workers;
  }

  /** Borrows a session's renderer, if there is one, rather than start its own. */
  public void useSession(@Nullable Session shared) {
    session = shared;
  }

  /**
   * Sets who is told the finished fraction of a frame, from any thread, and the end of each frame.
   */
  public void listen(DoubleConsumer progress, Runnable frameDone) {
    onProgress = progress;
    onFrame = frameDone;
  }

  /**
   * Starts the renderer if need be, and tells it how much work is left, which guides its choice of
   * back end.
   *
   * @throws UnsupportedOperationException if the back end that was asked for is unavailable
   */
  public void expectFrames(long frames) {
    renderer().expectFrames(session == null ? Math.max(1, frames) : Session.FRAMES_AHEAD);
  }

  /** Returns those of an input's outputs that have to be rendered. */
  public List<Output> pending(List<Output> outputs) throws IOException {
    List<Output> pending = new ArrayList<>();
    for (Output output : outputs) {
      if (!skipExisting || !writer.isFinished(output.name())) {
        pending.add(output);
      }
    }
    return pending;
  }

  /** Returns whether these outputs bring a camera file with them that has yet to be written. */
  public boolean needsCameras(Input input, List<Output> outputs) throws IOException {
    String file = camerasFile(input, outputs);
    return file != null && !(skipExisting && writer.isFinished(file));
  }

  /** Renders those of the outputs that are pending. If nothing is, the input is not loaded. */
  public RenderResult render(Input input, List<Output> outputs, Loader loader) throws IOException {
    List<Output> pending = pending(outputs);
    String camerasFile = needsCameras(input, outputs) ? camerasFile(input, outputs) : null;
    if (pending.isEmpty() && camerasFile == null) {
      return RenderResult.skipped(input.file(), writer.displayNames(outputs));
    }
    writer.check(input, plan, pending);
    if (camerasFile != null) {
      writer.check(input, camerasFile, true);
    }
    LoadedInput loaded = loader.load(input);
    checkUsable(loaded.setup(), input, camerasFile != null);
    FrameWarnings frameWarnings = new FrameWarnings(input, options.input());
    OutputRenderer frames =
        new OutputRenderer(
            loaded.setup(),
            Output.viewpointsOf(pending),
            frameWarnings,
            renderer(),
            workers,
            options.output().encoding(),
            onFrame);
    for (List<Output> layers : Output.byFrames(pending)) {
      frames.write(layers, writer);
    }
    if (camerasFile != null) {
      writeCameras(camerasFile, plan.outputs(input.name()), frames);
    }
    if (pending.isEmpty()) {
      return RenderResult.skipped(input.file(), writer.displayNames(outputs));
    }
    List<String> warnings = new ArrayList<>(loaded.warnings());
    warnings.addAll(options.scene().optionWarnings(loaded.setup()));
    warnings.addAll(options.output().warnings(plan));
    return new RenderResult(
        input.file(),
        writer.displayNames(outputs),
        writer.displayNames(pending),
        outputs.stream().map(frames::camera).toList(),
        loaded.setup().scene().triangleCount(),
        frames.stats(),
        !renderer().isStreaming(),
        new RenderResult.Times(
            loaded.loadMillis(),
            frames.prepareMillis(),
            frames.renderMillis(),
            frames.writeMillis()),
        warnings,
        frameWarnings.list());
  }

  /**
   * Frees the renderer and the scene that it has prepared. The job can still go on, with a new one.
   */
  public void releaseRenderer() {
    if (renderer != null && session == null) {
      renderer.close();
    }
    renderer = null;
  }

  @Override
  public void close() {
    releaseRenderer();
  }

  /** Where an input's outputs are divided among tasks, the first one brings the camera file. */
  private @Nullable String camerasFile(Input input, List<Output> outputs) {
    return plan.isFirst(outputs.getFirst()) ? options.output().camerasFile(input.name()) : null;
  }

  /** Refuses options that only the loaded scene shows to be at odds. */
  private void checkUsable(RenderSetup setup, Input input, boolean writesCameras) {
    if (writesCameras && setup.scene().camera().ortho()) {
      throw new IllegalArgumentException(
          "a transforms.json cannot hold a parallel projection; leave out --write-cameras, and read the extrinsics from --json");
    }
    if (options.output().encoding().depthScale() > 0
        && plan.outputs(input.name()).stream()
            .noneMatch(
                output ->
                    output.first().applyTo(setup).options().layer() == RenderOptions.Layer.DEPTH)) {
      throw new IllegalArgumentException(
          "--depth-scale has no depth layer to scale; add --layer depth");
    }
  }

  private void writeCameras(String file, List<Output> outputs, OutputRenderer frames)
      throws IOException {
    TransformsJson json = new TransformsJson();
    for (List<Output> layers : Output.byFrames(outputs)) {
      Map<String, String> paths = new LinkedHashMap<>();
      for (Output layer : layers) {
        paths.put(layer.first().layerName(), writer.pathFrom(file, layer.name()));
      }
      json.add(frames.camera(layers.getFirst()), paths);
    }
    writer.write(file, out -> out.write(json.toString().getBytes(UTF_8)));
  }

  private Renderer renderer() {
    if (renderer == null) {
      renderer =
          session == null
              ? options.backend().createRenderer(workers.threads())
              : session.renderer(options.backend(), workers.threads());
      renderer.onProgress(fraction -> onProgress.accept(fraction));
    }
    return renderer;
  }
}
