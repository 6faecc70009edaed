package dev.lanelight.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Decides when frame times have settled.
 *
 * <p>Steady times alone prove nothing: while C2 works through the vector kernels, frames can sit on
 * a slow plateau for seconds. So time is cut into windows, and a window is stable only if its
 * frames were no faster than the same frames before, and the compiler was all but idle. A
 * compilation is counted only when it ends, hence several stable windows in a row.
 */
final class WarmUp {
  private static final double WINDOW_MILLIS = 600;
  private static final int STABLE_WINDOWS = 3;
  private static final double SAME_SPEED = 0.97;
  private static final double IDLE_COMPILER = 0.03;

  private final double[] best;
  private final List<Double> ratios = new ArrayList<>();
  private double windowMillis;
  private long compileMillisAtStart;
  private String backend = "";
  private int stableWindows;

  /** Watches a cycle of this many different frames. */
  WarmUp(int cycle, long compileMillis) {
    best = new double[cycle];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    compileMillisAtStart = compileMillis;
  }

  /** Takes one frame's time, the kernels that drew it and the JIT compiler's total time so far. */
  void add(int frame, double millis, String frameBackend, long compileMillis) {
    ratios.add(millis / best[frame]);
    best[frame] = Math.min(best[frame], millis);
    windowMillis += millis;
    if (!frameBackend.equals(backend)) {
      backend = frameBackend;
      stableWindows = 0;
    }
    if (windowMillis >= WINDOW_MILLIS) {
      ratios.sort(null);
      boolean stable =
          ratios.get(ratios.size() / 2) >= SAME_SPEED
              && compileMillis - compileMillisAtStart <= IDLE_COMPILER * windowMillis;
      stableWindows = stable ? stableWindows + 1 : 0;
      ratios.clear();
      windowMillis = 0;
      compileMillisAtStart = compileMillis;
    }
  }

  boolean settled() {
    return stableWindows >= STABLE_WINDOWS;
  }
}
