package dev.lanelight.internal.shading;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.CENTROID;
import static dev.lanelight.internal.kernel.Planes.COLOR;
import static dev.lanelight.internal.kernel.Planes.CORNER_NORMAL;
import static dev.lanelight.internal.kernel.Planes.NORMAL;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RESULT;
import static dev.lanelight.internal.kernel.Planes.SIDE;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.VIEW;

import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.light.OcclusionMap;
import dev.lanelight.model.Mesh;

/**
 * Lights the points of a cloud that has normals. A point has no back, so its normal is turned to
 * the viewer. Files write a zero normal for a point that has none, and such a point stays unlit.
 */
final class PointNormals {
  /** 1 where a point has a normal and 0 elsewhere, and the reverse. Points need no centroid. */
  private static final int HAS_NORMAL = CENTROID;

  private static final int LACKS_NORMAL = CENTROID + PLANE;

  private PointNormals() {}

  static boolean appliesTo(Instance instance) {
    Mesh mesh = instance.renderMesh().source();
    return mesh.primitive() == Mesh.Primitive.POINTS && mesh.has(Mesh.Attribute.NORMAL);
  }

  /** Returns whether ambient occlusion has found normals for a cloud's points. */
  static boolean canEstimate(Instance instance, FrameContext frame) {
    OcclusionMap occlusion = frame.occlusion();
    return occlusion != null
        && occlusion.hasNormals()
        && instance.renderMesh().source().primitive() == Mesh.Primitive.POINTS;
  }

  /** Writes {@code SIDE} and {@code NORMAL}. A point without a normal faces the viewer. */
  static void findNormal(SampleBatch batch) {
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    math.dot(batch, SIDE, A + CORNER_NORMAL, VIEW);
    math.threshold(batch, SIDE, 0);
    math.scale(batch, SIDE, SIDE, 2, -1);
    math.normalize(batch, NORMAL, A + CORNER_NORMAL, SIDE);
    math.dot(batch, HAS_NORMAL, NORMAL, NORMAL);
    math.threshold(batch, HAS_NORMAL, 0.5f);
    math.scale(batch, LACKS_NORMAL, HAS_NORMAL, -1, 1);
    batch.addWeighted(NORMAL, VIEW, LACKS_NORMAL);
  }

  /** Replaces the lit {@code RESULT} with {@code COLOR} where a point has no normal. */
  static void restoreUnlit(SampleBatch batch) {
    for (int channel = 0; channel < VECTOR; channel += PLANE) {
      PlaneKernels.of(batch.kernels)
          .multiply(batch, RESULT + channel, RESULT + channel, HAS_NORMAL);
    }
    batch.addWeighted(RESULT, COLOR, LACKS_NORMAL);
  }
}
