package dev.lanelight.internal.kernel;

import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.SAMPLE_NUMBERS;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.model.Color;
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
  public final float[] planes = new float[Planes.TOTAL_LENGTH];

  /**
   * Each sample's pixel index in its {@link Tile}; past the count, {@link Tile#NOWHERE}. Before
   * coverage, the rasterizer keeps packed triangles here.
   */
  public final int[] pixelIndices = new int[Planes.PLANE];

  /** Each sample's primitive in its mesh, if {@link #wantsPrimitives}. */
  public final int[] primitives = new int[Planes.PLANE];

  public boolean wantsPrimitives;

  /** Scratch for kernels: indices for gathers, which the Vector API takes from arrays. */
  public final int[] upper = new int[Planes.PLANE];

  public final int[] lower = new int[Planes.PLANE];

  public final int[] corners = new int[Planes.VECTOR];

  public int count;

  /** The back end of the current task. */
  public Kernels kernels = Kernels.SCALAR;

  public SampleBatch() {
    Arrays.fill(planes, ONE, ONE + VECTOR, 1);
    for (int i = 0; i < PLANE; i++) {
      planes[SAMPLE_NUMBERS + i] = i;
    }
  }

  /** Returns the dot product of two vectors of one sample. */
  public static float dot(float[] planes, int a, int b, int sample) {
    return planes[a + sample] * planes[b + sample]
        + planes[a + Y + sample] * planes[b + Y + sample]
        + planes[a + Z + sample] * planes[b + Z + sample];
  }

  /** Points the lanes past the count at no pixel. */
  public void padPixelIndices() {
    Arrays.fill(pixelIndices, count, count + MAX_LANES, Tile.NOWHERE);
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

  /** to = source · a constant, for colours. */
  public void tint(int to, int source, Color color) {
    PlaneKernels.of(kernels)
        .tint(this, to, source, (float) color.red(), (float) color.green(), (float) color.blue());
  }

  /** to = a · b, for colours. */
  public void multiplyColors(int to, int a, int b) {
    for (int channel = 0; channel < VECTOR; channel += PLANE) {
      PlaneKernels.of(kernels).multiply(this, to + channel, a + channel, b + channel);
    }
  }

  /** to += source · weight, for a vector or a colour and one plane of weights. */
  public void addWeighted(int to, int source, int weight) {
    for (int plane = 0; plane < VECTOR; plane += PLANE) {
      PlaneKernels.of(kernels).addProduct(this, to + plane, source + plane, weight);
    }
  }

  /** Copies a vector or a colour. */
  public void copy(int to, int from) {
    for (int plane = 0; plane < VECTOR; plane += PLANE) {
      System.arraycopy(planes, from + plane, planes, to + plane, count);
    }
  }

  /** to = source · factor, for a vector or a colour and one plane of factors. */
  public void scaleVector(int to, int source, int factor) {
    for (int plane = 0; plane < VECTOR; plane += PLANE) {
      PlaneKernels.of(kernels).multiply(this, to + plane, source + plane, factor);
    }
  }
}
