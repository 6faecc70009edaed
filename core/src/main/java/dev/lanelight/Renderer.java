package dev.lanelight;

import dev.lanelight.internal.integrator.Pipeline;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.schedule.AdaptiveKernelSelector;
import dev.lanelight.internal.schedule.FrameMonitor;
import dev.lanelight.internal.schedule.VectorLoader;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Scene;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;

/**
 * Turns scenes into pictures.
 *
 * <p>A renderer serves one thread at a time; separate renderers are independent, and may share
 * scenes. It keeps what it prepared for the last scene, so further frames of the same geometry cost
 * only the drawing. {@link #close} ends its threads.
 */
public final class Renderer implements AutoCloseable {
  /** Enough frames to repay any preparation. */
  private static final long MANY_FRAMES = 1_000_000;

  private final AdaptiveKernelSelector kernels;
  private final Pipeline pipeline;
  private DoubleConsumer progress = fraction -> {};
  private boolean timeStages;
  private long framesAhead;
  private long outliers;
  private boolean tracedPaths;

  private final FrameMonitor monitor =
      new FrameMonitor() {
        @Override
        public void tileFinished(Tile tile, double fraction) {
          kernels.progress(fraction);
        }

        @Override
        public void progress(double fraction) {
          progress.accept(fraction);
        }
      };

  private Renderer(Backend backend, int threads) {
    kernels = new AdaptiveKernelSelector(backend);
    pipeline = new Pipeline(threads, kernels);
  }

  /** Returns a renderer that uses every core and chooses its own back end. */
  public static Renderer create() {
    return create(Backend.AUTO, Runtime.getRuntime().availableProcessors());
  }

  /**
   * Returns a renderer with this back end and number of threads, the caller's included.
   *
   * @throws UnsupportedOperationException for {@link Backend#SIMD} if it is unavailable
   */
  public static Renderer create(Backend backend, int threads) {
    return new Renderer(backend, threads);
  }

  /** Returns why the SIMD kernels cannot run in this JVM, or nothing if they can. */
  public static Optional<String> simdProblem() {
    try {
      VectorLoader.kernels();
      return Optional.empty();
    } catch (UnsupportedOperationException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** Says how many frames are coming, which lets both kinds of {@code AUTO} choose sooner. */
  public void expectFrames(long frames) {
    framesAhead = frames;
    kernels.expectFrames(frames);
  }

  /** Sets whether meshes are prepared or streamed. The default is {@link Preparation#AUTO}. */
  public void preparation(Preparation preparation) {
    pipeline.setPreparation(preparation);
  }

  /** Sets the listener for each frame's progress, 0 to 1. Any of the threads may call it. */
  public void onProgress(DoubleConsumer listener) {
    progress = listener;
  }

  /**
   * Sets whether {@link #stats} includes the time of each stage, and counts that add up. That costs
   * a little.
   */
  public void timeStages(boolean on) {
    timeStages = on;
  }

  /** Does ahead of time the work that many frames of a scene share. Rendering does it otherwise. */
  public void prepare(Scene scene, RenderOptions options) {
    prepare(scene, options, MANY_FRAMES);
  }

  /**
   * Does the same for a known number of frames. For a few, large meshes are left to be streamed.
   */
  public void prepare(Scene scene, RenderOptions options, long frames) {
    pipeline.prepare(scene, options, frames);
  }

  /** Returns whether the last scene has a mesh that is streamed. */
  public boolean isStreaming() {
    return pipeline.isStreaming();
  }

  /**
   * Renders a new picture.
   *
   * @throws IllegalArgumentException if the camera's eye is at its target, or the scene cannot be
   *     streamed under {@link Preparation#NEVER}
   * @throws java.io.UncheckedIOException if a mesh stays in a file that has changed
   */
  public Picture render(Scene scene, RenderOptions options) {
    Picture picture = Picture.blank(options);
    renderInto(scene, options, picture);
    return picture;
  }

  /** Renders over a picture from {@link Picture#blank}, to spare an allocation for each frame. */
  public void renderInto(Scene scene, RenderOptions options, Picture picture) {
    renderLayers(scene, List.of(options), List.of(picture));
  }

  /**
   * Renders several layers of one frame, for much less than a frame each.
   *
   * @param layers options that differ only in their layer, and in whether it is raw or has floats
   * @param pictures one from {@link Picture#blank} for each
   */
  public void renderLayers(Scene scene, List<RenderOptions> layers, List<Picture> pictures) {
    checkLayers(layers, pictures);
    RenderOptions options = layers.getFirst();
    try {
      pipeline.prepareIfNew(scene, options, framesAhead);
      framesAhead = Math.max(0, framesAhead - 1);
      kernels.beginFrame(options.method());
      pipeline.render(scene, layers, pictures, timeStages, monitor);
      kernels.endFrame();
      // The other layers come from camera rays, which do show points and lines.
      tracedPaths = options.method() == RenderOptions.Method.PATH && hasColor(layers);
      outliers =
          scene.camera().eye() == null && scene.camera().extrinsics() == null
              ? pipeline.outlierCount()
              : 0;
    } catch (CancellationException e) {
      // A frame is cancelled between its tasks, so what was prepared is intact.
      throw e;
    } catch (RuntimeException | Error e) {
      pipeline.reset();
      throw e;
    }
  }

  /**
   * Returns a camera that gives the same picture as the scene's, with all that was fitted filled
   * in: its extrinsics, its target and, unless it is parallel, its intrinsics. A parallel one no
   * longer shows any floor behind the eye.
   */
  public Camera camera(Scene scene, RenderOptions options) {
    return pipeline.resolveCamera(scene, options);
  }

  private static boolean hasColor(List<RenderOptions> layers) {
    for (RenderOptions layer : layers) {
      if (layer.layer() == RenderOptions.Layer.COLOR) {
        return true;
      }
    }
    return false;
  }

  /** Returns what the last frame cost. */
  public FrameStats stats() {
    return pipeline.stats();
  }

  /** Returns, as sentences, why the last frame may not show what was meant. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (outliers > 0) {
      warnings.add(
          "the view leaves out stray vertices far from the rest, in "
              + outliers
              + (outliers == 1 ? " primitive" : " primitives")
              + "; fit 'all' frames them too");
    }
    if (tracedPaths && pipeline.hasLinesOrPoints()) {
      warnings.add("no path can hit points or lines, so they are left out");
    }
    if (pipeline.missedSubject()) {
      warnings.add("the camera sees nothing of the model");
    }
    return warnings;
  }

  @Override
  public void close() {
    pipeline.close();
  }

  private static void checkLayers(List<RenderOptions> layers, List<Picture> pictures) {
    if (layers.isEmpty() || layers.size() != pictures.size()) {
      throw new IllegalArgumentException("give one or more layers, and a picture for each");
    }
    RenderOptions first = layers.getFirst();
    int colors = 0;
    for (int i = 0; i < layers.size(); i++) {
      RenderOptions layer = layers.get(i);
      if (!pictures.get(i).suits(layer)) {
        throw new IllegalArgumentException("the picture was made for other options");
      }
      colors += layer.layer() == RenderOptions.Layer.COLOR ? 1 : 0;
      if (colors > 1
          || layer.width() != first.width()
          || layer.height() != first.height()
          || layer.samples() != first.samples()
          || layer.method() != first.method()) {
        throw new IllegalArgumentException(
            "a frame's layers have one size, anti-aliasing and method, and one colour layer at most");
      }
    }
  }
}
