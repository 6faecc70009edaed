package dev.lanelight.backend;

import dev.lanelight.Backend;
import dev.lanelight.RenderOptions;
import dev.lanelight.kernel.Kernels;
import dev.lanelight.model.Scene;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides which kernels run. Until C2 has compiled them, vector kernels are many times slower than
 * scalar ones. So {@link Backend#AUTO} starts on scalar, and if the job looks long enough, warms
 * the vector kernels on another thread and moves over between two tiles.
 */
public final class KernelChoice implements Supplier<Kernels>, AutoCloseable {
  /** Warming up costs about a second of one core; less scalar work than this cannot repay it. */
  private static final double WORTH_NANOS = 1.5e9;

  /**
   * Before this much work is done, the scalar kernels are cold too and say little about the rest.
   */
  private static final double SETTLED_NANOS = 3e8;

  /** So many frames repay warming up however quick each is, or are over before it matters. */
  private static final long MANY_FRAMES = 2000;

  private volatile Kernels current;
  private volatile boolean decided;
  private @Nullable Rehearsal rehearsal;
  private long framesAhead;
  private long framesDone;
  private long nanosDone;
  private long lastFrameNanos;
  private long frameStart;

  /** Fails for {@link Backend#SIMD} if the vector kernels cannot run. */
  public KernelChoice(Backend backend) {
    current = backend == Backend.SIMD ? VectorSupport.kernels() : Kernels.SCALAR;
    decided = backend != Backend.AUTO;
  }

  @Override
  public Kernels get() {
    return current;
  }

  public void expectFrames(long frames) {
    framesAhead = frames;
  }

  public void beginFrame() {
    framesAhead = Math.max(0, framesAhead - 1);
    frameStart = System.nanoTime();
  }

  /** Hears, from any thread, the share of the current frame that is done. */
  public void progress(double share, Scene scene, RenderOptions options) {
    if (!decided && (framesAhead >= MANY_FRAMES || nanosAhead(share) > WORTH_NANOS)) {
      warmUp(scene, options);
    }
  }

  public void endFrame() {
    lastFrameNanos = System.nanoTime() - frameStart;
    nanosDone += lastFrameNanos;
    framesDone++;
  }

  @Override
  public synchronized void close() {
    decided = true;
    if (rehearsal != null) {
      rehearsal.stop();
    }
  }

  /** A job of unknown length is taken to go on for as long again. */
  private double nanosAhead(double share) {
    long elapsed = System.nanoTime() - frameStart;
    if (nanosDone + elapsed < SETTLED_NANOS) {
      return 0;
    }
    double frame = framesDone > 0 ? Math.max(lastFrameNanos, elapsed) : elapsed / share;
    return Math.max(frame * (1 - share + framesAhead), framesAhead == 0 ? nanosDone / 2.0 : 0);
  }

  private synchronized void warmUp(Scene scene, RenderOptions options) {
    if (!decided) {
      decided = true;
      rehearsal = new Rehearsal(scene, options, warm -> current = warm);
    }
  }
}
