package dev.lanelight.internal.schedule;

/** What the heap can still hold. */
public final class MemoryBudget {
  private MemoryBudget() {}

  /** Returns the free bytes, counting garbage as used, and leaving the collector some room. */
  public static long free() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() / 16 * 15 - (runtime.totalMemory() - runtime.freeMemory());
  }
}
