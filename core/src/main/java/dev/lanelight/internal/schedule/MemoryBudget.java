package dev.lanelight.internal.schedule;

/** What the heap can still hold. */
public final class MemoryBudget {
  /** A collection that cannot add this share to the free memory is not worth its pause. */
  private static final int WORTHWHILE_SHARE = 4;

  private MemoryBudget() {}

  /** Returns the free bytes, counting garbage as used, and leaving the collector some room. */
  public static long free() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() / 16 * 15 - (runtime.totalMemory() - runtime.freeMemory());
  }

  /** Does the same, after collecting the garbage if that could make room for this many bytes. */
  public static long free(long wanted) {
    long used = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    if (free() < wanted && used > free() / WORTHWHILE_SHARE) {
      System.gc();
    }
    return free();
  }
}
