package dev.lanelight;

import dev.lanelight.model.Scene;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * Turns scenes into pictures.
 *
 * <p>A renderer serves one thread at a time; separate renderers are independent, and may share
 * scenes. It keeps what it prepared for the last scene, so further frames of the same geometry cost
 * only the drawing. {@link #close} ends its threads.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class Renderer implements AutoCloseable {
  private Renderer() {}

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
    throw new UnsupportedOperationException("no pipeline yet");
  }

  /** Returns why the SIMD kernels cannot run in this JVM, or nothing if they can. */
  public static Optional<String> simdProblem() {
    throw new UnsupportedOperationException("no pipeline yet");
  }

  /** Says how many frames are coming, which lets {@link Backend#AUTO} choose sooner. */
  public void expectFrames(long frames) {
    throw new UnsupportedOperationException("no pipeline yet");
  }

  /**
   * Sets who hears the finished share of each frame, 0 to 1, from any of the renderer's threads.
   */
  public void onProgress(DoubleConsumer listener) {
    throw new UnsupportedOperationException("no pipeline yet");
  }

  /** Sets whether {@link #stats} includes the time of each stage, which costs a little. */
  public void timeStages(boolean on) {
    throw new UnsupportedOperationException("no pipeline yet");
  }

  /** Does ahead of time the work that frames of a scene share. Rendering does it otherwise. */
  public void prepare(Scene scene, RenderOptions options) {
    throw new UnsupportedOperationException("no pipeline yet");
  }

  /**
   * Renders a new picture.
   *
   * @throws IllegalArgumentException if the camera's eye is at its target
   */
  public Picture render(Scene scene, RenderOptions options) {
    throw new UnsupportedOperationException("no pipeline yet");
  }

  /** Renders over a picture from {@link Picture#blank}, to spare an allocation for each frame. */
  public void renderInto(Scene scene, RenderOptions options, Picture picture) {
    throw new UnsupportedOperationException("no pipeline yet");
  }

  /** Returns what the last frame cost. */
  public FrameStats stats() {
    throw new UnsupportedOperationException("no pipeline yet");
  }

  @Override
  public void close() {}
}
