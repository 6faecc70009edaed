package dev.lanelight.internal.shading;

import static dev.lanelight.internal.kernel.Planes.GRADIENT_U;
import static dev.lanelight.internal.kernel.Planes.GRADIENT_V;
import static dev.lanelight.internal.kernel.Planes.NORMAL;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Y;

import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.Matrices;
import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.texture.GradientKernels;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Tangent space at a batch's hits. Its unit vectors T and B replace the gradients of u and v in
 * their planes, and {@code NORMAL} is the unit normal on the front side.
 */
final class TangentFrame {
  private static final int TANGENT = GRADIENT_U;
  private static final int BITANGENT = GRADIENT_V;
  private static final int STORED = SCRATCH;
  private static final int SIGN = SCRATCH + VECTOR;

  private final SampleBatch batch;
  private @Nullable Instance lastInstance;

  /** Takes that instance's tangents to render space, without changing their length much. */
  private float[] rows = new float[0];

  TangentFrame(SampleBatch batch) {
    this.batch = batch;
  }

  /** For height maps: a height's slope is a sum of the gradients, so T and B follow those. */
  void alongGradients() {
    toUnitTangent(TANGENT);
    toUnitTangent(BITANGENT);
  }

  /**
   * For normal maps: the mesh's own tangents where it has them. Otherwise T follows dP/du, and B is
   * at right angles to it, towards rising v.
   */
  void orthonormal(Instance instance) {
    GradientKernels gradients = GradientKernels.of(batch.kernels);
    // Along dP/du, u rises and v stays: it is u's gradient without its part along v's.
    PlaneKernels.of(batch.kernels).normalize(batch, BITANGENT, BITANGENT, ONE);
    gradients.projectOntoPlane(batch, TANGENT, BITANGENT);
    toUnitTangent(TANGENT);
    gradients.projectOntoPlane(batch, BITANGENT, TANGENT);
    toUnitTangent(BITANGENT);
    int atA = SurfaceInteraction.cornerPlane(instance, Mesh.Attribute.TANGENT);
    if (atA >= 0) {
      applyStored(instance, atA);
    }
  }

  /** Replaces {@code NORMAL} with x·T + y·B + z·N, where y is the plane after x. */
  void toRender(int x, int z) {
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    for (int axis = 0; axis < VECTOR; axis += PLANE) {
      math.multiply(batch, NORMAL + axis, NORMAL + axis, z);
    }
    batch.addWeighted(NORMAL, TANGENT, x);
    batch.addWeighted(NORMAL, BITANGENT, x + Y);
  }

  /** The corners hold tangents in the mesh's own coordinates, since few batches need them. */
  private void applyStored(Instance instance, int atA) {
    SurfaceKernels surface = SurfaceKernels.of(batch.kernels);
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    surface.interpolateVector(batch, STORED, atA);
    if (instance.isMoved()) {
      math.transform(batch, STORED, STORED, tangentRows(instance));
    }
    math.scale(batch, SIGN, atA + VECTOR, instance.isMirrored() ? -1 : 1, 0);
    surface.applyStoredTangent(batch, TANGENT, BITANGENT, STORED, SIGN);
  }

  private float[] tangentRows(Instance instance) {
    if (!instance.equals(lastInstance)) {
      lastInstance = instance;
      Vec3 x = instance.toRender().direction(Vec3.X);
      Vec3 y = instance.toRender().direction(Vec3.Y);
      Vec3 z = instance.toRender().direction(Vec3.Z);
      double scale = 3 / (x.length() + y.length() + z.length());
      rows = Matrices.ofColumns(x.times(scale), y.times(scale), z.times(scale), Vec3.ZERO);
    }
    return rows;
  }

  private void toUnitTangent(int vector) {
    GradientKernels.of(batch.kernels).projectOntoPlane(batch, vector, NORMAL);
    PlaneKernels.of(batch.kernels).normalize(batch, vector, vector, ONE);
  }
}
