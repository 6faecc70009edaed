package dev.lanelight.internal.kernel;

import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.model.Vec3;
import java.util.Arrays;

/**
 * Up to {@value #CAPACITY} samples of one surface, as a structure of arrays that stays in cache.
 *
 * <p>Shading is a series of small passes over a batch, so features combine freely and one that is
 * off is never called. Kernels may write junk between {@link #count} and the next whole vector.
 */
public final class SampleBatch {
  public static final int CAPACITY = 256;
  public static final int MAX_LANES = 16;

  /** The quantities that {@link Planes} names. */
  public final float[] planes = new float[Planes.LENGTH_IN_ALL];

  /** Each sample's pixel index in its {@link Tile}; past the count, {@link Tile#NOWHERE}. */
  public final int[] pixelIndices = new int[Planes.PLANE];

  /** Indices for gathers, which the Vector API takes from arrays. */
  public final int[] upper = new int[Planes.PLANE];

  public final int[] lower = new int[Planes.PLANE];

  public final int[] corners = new int[Planes.VECTOR];

  public int count;

  /** The kernels that work on this batch for now. */
  public Kernels kernels = Kernels.SCALAR;

  public SampleBatch() {
    Arrays.fill(planes, ONE, ONE + VECTOR, 1);
  }

  /** Sets one plane, for a batch of any size. */
  public void fill(int plane, double value) {
    Arrays.fill(planes, plane, plane + CAPACITY, (float) value);
  }

  /** Sets a vector's three planes, for a batch of any size. */
  public void fill(int vector, Vec3 value) {
    fill(vector, value.x());
    fill(vector + Y, value.y());
    fill(vector + Z, value.z());
  }

  /** Copies a vector or a colour. */
  public void copy(int to, int from) {
    for (int plane = 0; plane < VECTOR; plane += PLANE) {
      System.arraycopy(planes, from + plane, planes, to + plane, count);
    }
  }
}
