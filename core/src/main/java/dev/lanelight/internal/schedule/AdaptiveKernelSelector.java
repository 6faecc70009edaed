package dev.lanelight.internal.schedule;

import dev.lanelight.Backend;
import dev.lanelight.RenderOptions;
import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides which kernels run. The vector kernels are the faster only once C2 has compiled them. So
 * {@link Backend#AUTO} starts on scalar, and moves over between two tiles if the rest of the job
 * looks long enough to repay that. Streaming decides apart from the tiles, since it needs only a
 * few small kernels.
 */
public final class AdaptiveKernelSelector implements KernelSelector {
  /** Streaming this many primitives repays loading the Vector API and compiling the projection. */
  private static final long BREAK_EVEN_FOR_PROJECTION = 50_000_000;

  /** The other streaming kernels are larger, and see only the triangles that may cover a sample. */
  private static final long BREAK_EVEN_FOR_ALL_STREAMING = 500_000_000;

  /**
   * Compiling takes about half this long, and then saves more than half of the scalar kernels'
   * time.
   */
  private static final double BREAK_EVEN_NANOS = 2.6e9;

  /** At 4 lanes, some kernels stay scalar and a frame may gain as little as a quarter. */
  private static final int NARROW_LANES = 4;

  private static final double NARROW_FACTOR = 3;

  /** Tracing this many paths repays compiling. */
  private static final long BREAK_EVEN_FOR_PATHS = 3_000_000;

  /** Rays need more kernels, and analytic shapes gain nothing from them. */
  private static final double BREAK_EVEN_NANOS_FOR_RAYS = 3.5e9;

  /**
   * A frame's first tiles include its setup, so for this long it counts as at least a quarter done.
   */
  private static final double SETTLED_NANOS = 1e9;

  private static final double MIN_PROGRESS = 0.25;

  /** Less work than this does not predict the rest. */
  private static final double MIN_NANOS = 1.5e8;

  /**
   * The scalar kernels start cold too. After this much work they are about twice as slow as they
   * will be.
   */
  private static final double HALF_WARM_NANOS = 5e8;

  private final LongSupplier clock;
  private final Supplier<Kernels> vector;
  private volatile Kernels current;
  private volatile boolean decided;
  private double breakEvenNanos;
  private boolean lengthIsKnown;
  private long framesAhead;
  private long framesDone;
  private long nanosDone;
  private long lastFrameNanos;
  private long frameStart;
  private long primitivesStreamed;
  private long pathsTraced;
  private @Nullable KernelWarmUp streaming;
  private boolean streamsWithAll;

  /** The start of the current pass over streamed meshes, which the times of tiles leave out. */
  private long streamingStart;

  /** Fails for {@link Backend#SIMD} if the vector kernels cannot run. */
  public AdaptiveKernelSelector(Backend backend) {
    this(
        backend,
        System::nanoTime,
        () -> backend == Backend.AUTO ? VectorLoader.kernelsOrScalar() : VectorLoader.kernels());
  }

  AdaptiveKernelSelector(Backend backend, LongSupplier clock, Supplier<Kernels> vector) {
    this.clock = clock;
    this.vector = vector;
    current = backend == Backend.SIMD ? vector.get() : Kernels.SCALAR;
    decided = backend != Backend.AUTO;
  }

  @Override
  public Kernels get() {
    return current;
  }

  @Override
  public void expectStreaming(long primitives) {
    primitivesStreamed += primitives;
    double ahead = lengthIsKnown ? (double) primitives * (framesAhead + 1) : primitivesStreamed;
    if (!streamsWithAll && ahead > BREAK_EVEN_FOR_ALL_STREAMING) {
      streamsWithAll = true;
      streaming = new KernelWarmUp(vector);
    } else if (streaming == null && ahead > BREAK_EVEN_FOR_PROJECTION) {
      streaming = new KernelWarmUp(() -> vector.get().only(KernelGroup.MESHLET));
    }
  }

  @Override
  public void expectPaths(long paths) {
    pathsTraced += paths;
    if (!decided && (double) pathsTraced + (double) paths * framesAhead > BREAK_EVEN_FOR_PATHS) {
      decided = true;
      current = vector.get();
    }
  }

  @Override
  public Supplier<Kernels> beginStreaming() {
    streamingStart = clock.getAsLong();
    return decided || streaming == null ? this : streaming;
  }

  @Override
  public void endStreaming() {
    frameStart += clock.getAsLong() - streamingStart;
  }

  public void expectFrames(long frames) {
    framesAhead = frames;
  }

  public void beginFrame(RenderOptions.Method method) {
    breakEvenNanos =
        method != RenderOptions.Method.RASTER ? BREAK_EVEN_NANOS_FOR_RAYS : BREAK_EVEN_NANOS;
    lengthIsKnown = framesAhead > 0;
    framesAhead = Math.max(0, framesAhead - 1);
    frameStart = clock.getAsLong();
  }

  /** Takes, from any thread, the finished fraction of the current frame. */
  public void progress(double progress) {
    double ahead = decided ? 0 : nanosAhead(progress);
    if (ahead > breakEvenNanos) {
      Kernels faster = vector.get();
      if (faster.lanes() != NARROW_LANES || ahead > NARROW_FACTOR * breakEvenNanos) {
        decided = true;
        current = faster;
      }
    }
  }

  public void endFrame() {
    lastFrameNanos = clock.getAsLong() - frameStart;
    nanosDone += lastFrameNanos;
    framesDone++;
  }

  /** Estimates the time left. A job of unknown length is assumed to be half done. */
  private double nanosAhead(double progress) {
    long elapsed = clock.getAsLong() - frameStart;
    double done = (double) nanosDone + elapsed;
    if (done < MIN_NANOS) {
      return 0;
    }
    double assumedProgress = done < SETTLED_NANOS ? Math.max(progress, MIN_PROGRESS) : progress;
    double frame = framesDone > 0 ? Math.max(lastFrameNanos, elapsed) : elapsed / assumedProgress;
    double warmFrame = frame * done / (done + HALF_WARM_NANOS);
    return Math.max(warmFrame * (1 - progress + (double) framesAhead), lengthIsKnown ? 0 : done);
  }
}
