package dev.lanelight.internal.schedule;

import dev.lanelight.Backend;
import dev.lanelight.RenderOptions;
import dev.lanelight.internal.kernel.Kernels;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Decides which kernels run. The vector kernels are the faster only once C2 has compiled them. So
 * {@link Backend#AUTO} starts on scalar, and moves over between two tiles if the rest of the job
 * looks long enough to repay that.
 */
public final class KernelChoice implements Supplier<Kernels> {
  /**
   * Compiling takes about half this long, and then saves more than half of the scalar kernels'
   * time.
   */
  private static final double WORTH_NANOS = 2.6e9;

  /** Rays gain less from lanes: walking a tree is serial, and so are exact shapes. */
  private static final double WORTH_NANOS_FOR_RAYS = 8e9;

  /**
   * A frame's first tiles bear its setting up, so for this long it counts as a quarter done at
   * least.
   */
  private static final double SETTLED_NANOS = 1e9;

  private static final double LEAST_SHARE = 0.25;

  /** Less work than this says nothing about the rest. */
  private static final double LEAST_NANOS = 1.5e8;

  /**
   * The scalar kernels start cold too. After this much work they are about twice as slow as they
   * will be.
   */
  private static final double HALF_WARM_NANOS = 5e8;

  private final LongSupplier clock;
  private final Supplier<Kernels> vector;
  private volatile Kernels current;
  private volatile boolean decided;
  private double worthNanos;
  private boolean lengthIsKnown;
  private long framesAhead;
  private long framesDone;
  private long nanosDone;
  private long lastFrameNanos;
  private long frameStart;

  /** Fails for {@link Backend#SIMD} if the vector kernels cannot run. */
  public KernelChoice(Backend backend) {
    this(backend, System::nanoTime, VectorLoader::kernels);
  }

  KernelChoice(Backend backend, LongSupplier clock, Supplier<Kernels> vector) {
    this.clock = clock;
    this.vector = vector;
    current = backend == Backend.SIMD ? vector.get() : Kernels.SCALAR;
    decided = backend != Backend.AUTO;
  }

  @Override
  public Kernels get() {
    return current;
  }

  public void expectFrames(long frames) {
    framesAhead = frames;
  }

  public void beginFrame(RenderOptions.Method method) {
    worthNanos = method == RenderOptions.Method.RAYTRACE ? WORTH_NANOS_FOR_RAYS : WORTH_NANOS;
    lengthIsKnown = framesAhead > 0;
    framesAhead = Math.max(0, framesAhead - 1);
    frameStart = clock.getAsLong();
  }

  /** Hears, from any thread, the share of the current frame that is done. */
  public void progress(double share) {
    if (!decided && nanosAhead(share) > worthNanos) {
      decided = true;
      try {
        current = vector.get();
      } catch (UnsupportedOperationException unavailable) {
        // Staying on scalar is the fallback; Renderer.simdProblem gives the reason.
      }
    }
  }

  public void endFrame() {
    lastFrameNanos = clock.getAsLong() - frameStart;
    nanosDone += lastFrameNanos;
    framesDone++;
  }

  /** A job of unknown length is taken to go on for as long again. */
  private double nanosAhead(double share) {
    long elapsed = clock.getAsLong() - frameStart;
    double done = (double) nanosDone + elapsed;
    if (done < LEAST_NANOS) {
      return 0;
    }
    double judged = done < SETTLED_NANOS ? Math.max(share, LEAST_SHARE) : share;
    double frame = framesDone > 0 ? Math.max(lastFrameNanos, elapsed) : elapsed / judged;
    double warmFrame = frame * done / (done + HALF_WARM_NANOS);
    return Math.max(warmFrame * (1 - share + (double) framesAhead), lengthIsKnown ? 0 : done);
  }
}
