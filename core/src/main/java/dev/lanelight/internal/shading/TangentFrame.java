package dev.lanelight.internal.shading;

import static dev.lanelight.internal.kernel.Planes.GRADIENT_U;
import static dev.lanelight.internal.kernel.Planes.GRADIENT_V;
import static dev.lanelight.internal.kernel.Planes.NORMAL;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Y;

import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.texture.GradientKernels;

/**
 * Tangent space at a batch's hits. Its unit vectors T and B replace the gradients of u and v in
 * their planes, and {@code NORMAL} is the unit normal on the front side.
 */
final class TangentFrame {
  private static final int TANGENT = GRADIENT_U;
  private static final int BITANGENT = GRADIENT_V;

  private final SampleBatch batch;

  TangentFrame(SampleBatch batch) {
    this.batch = batch;
  }

  /** For height maps: a height's slope is a sum of the gradients, so T and B follow those. */
  void alongGradients() {
    toUnitTangent(TANGENT);
    toUnitTangent(BITANGENT);
  }

  /** For normal maps: T follows dP/du, and B is at right angles to it, towards rising v. */
  void orthonormal() {
    GradientKernels gradients = GradientKernels.of(batch.kernels);
    // Along dP/du, u rises and v stays: it is u's gradient without its part along v's.
    PlaneKernels.of(batch.kernels).normalize(batch, BITANGENT, BITANGENT, ONE);
    gradients.projectOntoPlane(batch, TANGENT, BITANGENT);
    toUnitTangent(TANGENT);
    gradients.projectOntoPlane(batch, BITANGENT, TANGENT);
    toUnitTangent(BITANGENT);
  }

  /** Replaces {@code NORMAL} with x·T + y·B + z·N, where y is the plane after x. */
  void toWorld(int x, int z) {
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    for (int axis = 0; axis < VECTOR; axis += PLANE) {
      math.multiply(batch, NORMAL + axis, NORMAL + axis, z);
    }
    batch.addWeighted(NORMAL, TANGENT, x);
    batch.addWeighted(NORMAL, BITANGENT, x + Y);
  }

  private void toUnitTangent(int vector) {
    GradientKernels.of(batch.kernels).projectOntoPlane(batch, vector, NORMAL);
    PlaneKernels.of(batch.kernels).normalize(batch, vector, vector, ONE);
  }
}
