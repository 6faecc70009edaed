package dev.lanelight.internal.material;

/**
 * The fraction of a uniform environment that the GGX lobe reflects, as f0·scale + bias (Karis's
 * split sum). Columns go by √(N·V) and rows by roughness; an entry has the scale in its upper half.
 */
public final class SplitSumTable {
  public static final int CELLS = 16;
  public static final int STRIDE = CELLS + 1;

  /** Stands for 1. */
  public static final int MAX = 0xffff;

  private static final int SAMPLES = 233;

  /** With {@link #SAMPLES}, neighbouring Fibonacci numbers, which make an even lattice. */
  private static final int LATTICE_STEP = 144;

  private static final int[] ENTRIES = integrateAll();

  private SplitSumTable() {}

  public static int[] entries() {
    return ENTRIES;
  }

  private static int[] integrateAll() {
    // The lobe is symmetric about the plane of N and V, so half a turn is enough.
    double[] cosines = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      cosines[i] = StrictMath.cos(Math.PI * (i * LATTICE_STEP % SAMPLES + 0.5) / SAMPLES);
    }
    int[] entries = new int[STRIDE * STRIDE];
    for (int i = 0; i < entries.length; i++) {
      double root = (double) (i % STRIDE) / CELLS;
      double roughness = (double) Math.floorDiv(i, STRIDE) / CELLS;
      entries[i] =
          integrate(Math.max(root * root, GgxKernels.MIN_COSINE), roughness * roughness, cosines);
    }
    return entries;
  }

  /** Samples the normals that V sees, as points on a spherical cap (Dupuy and Benyoub, 2023). */
  private static int integrate(double nv, double alpha, double[] cosines) {
    double a2 = alpha * alpha;
    double vx = Math.sqrt(1 - nv * nv);
    double stretched = Math.sqrt(a2 * vx * vx + nv * nv);
    double scale = 0;
    double bias = 0;
    for (int i = 0; i < SAMPLES; i++) {
      double z = (i + 0.5) / SAMPLES * (1 + nv / stretched) - nv / stretched;
      double x = Math.sqrt(1 - z * z) * cosines[i];
      double hx = alpha * (x + alpha * vx / stretched);
      double hz = z + nv / stretched;
      double length = Math.sqrt(hx * hx + a2 * Math.max(0, 1 - z * z - x * x) + hz * hz);
      double vh = (vx * hx + nv * hz) / length;
      double nl = 2 * vh * hz / length - nv;
      if (nl > 0) {
        double unshadowed =
            nl * (nv + stretched) / (nl * stretched + nv * Math.sqrt(nl * nl * (1 - a2) + a2));
        double squared = (1 - vh) * (1 - vh);
        double grazing = squared * squared * (1 - vh);
        scale += unshadowed * (1 - grazing);
        bias += unshadowed * grazing;
      }
    }
    return ((int) (scale / SAMPLES * MAX + 0.5) << 16) | (int) (bias / SAMPLES * MAX + 0.5);
  }
}
