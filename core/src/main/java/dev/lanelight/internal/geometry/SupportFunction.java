package dev.lanelight.internal.geometry;

import dev.lanelight.model.Vec3;
import java.util.List;

/**
 * Measures how far geometry reaches in a direction, looking only into meshlets that could matter.
 */
public final class SupportFunction {
  private final Vec3 center;
  private final Vec3 direction;
  private final Vec3 axis;
  private final double outward;
  private double best = Double.NEGATIVE_INFINITY;

  private SupportFunction(Vec3 center, Vec3 direction, Vec3 axis, double outward) {
    this.center = center;
    this.direction = direction;
    this.axis = axis;
    this.outward = outward;
  }

  /**
   * Returns the greatest {@code direction · (p - center)} over all vertices, for a unit direction.
   */
  public static double of(List<Instance> instances, Vec3 center, Vec3 direction) {
    return new SupportFunction(center, direction, Vec3.ZERO, 0).search(instances);
  }

  /**
   * Returns the same for the solid that the geometry sweeps about a unit axis through the centre.
   */
  public static double ofTurning(List<Instance> instances, Vec3 center, Vec3 direction, Vec3 axis) {
    Vec3 along = axis.times(direction.dot(axis));
    return new SupportFunction(center, along, axis, direction.minus(along).length())
        .search(instances);
  }

  private double search(List<Instance> instances) {
    for (Instance instance : instances) {
      MeshletMesh mesh = instance.mesh();
      double[] m = instance.rows();
      double stretchX = Math.sqrt(m[0] * m[0] + m[4] * m[4] + m[8] * m[8]);
      double stretchY = Math.sqrt(m[1] * m[1] + m[5] * m[5] + m[9] * m[9]);
      double stretchZ = Math.sqrt(m[2] * m[2] + m[6] * m[6] + m[10] * m[10]);
      float[] boxes = mesh.boxes();
      int stride = mesh.boxStride();
      // Coarse steps first find a good bound early; in order, each meshlet might beat the last.
      for (int step : new int[] {64, 1}) {
        for (int meshlet = 0; meshlet < mesh.meshletCount(); meshlet += step) {
          double radius =
              stretchX * boxes[3 * stride + meshlet]
                  + stretchY * boxes[4 * stride + meshlet]
                  + stretchZ * boxes[5 * stride + meshlet];
          if (reach(m, boxes, meshlet, stride) + radius > best) {
            scan(mesh, meshlet, m);
          }
        }
      }
    }
    return best == Double.NEGATIVE_INFINITY ? 0 : best;
  }

  private void scan(MeshletMesh mesh, int meshlet, double[] m) {
    int count = mesh.vertexCount(meshlet);
    for (int i = 0; i < count; i++) {
      best = Math.max(best, reach(m, mesh.vertices(meshlet), mesh.firstVertex(meshlet) + i, count));
    }
  }

  private double reach(double[] m, float[] planes, int at, int stride) {
    double px = planes[at];
    double py = planes[at + stride];
    double pz = planes[at + 2 * stride];
    double x = m[0] * px + m[1] * py + m[2] * pz + m[3] - center.x();
    double y = m[4] * px + m[5] * py + m[6] * pz + m[7] - center.y();
    double z = m[8] * px + m[9] * py + m[10] * pz + m[11] - center.z();
    double straight = x * direction.x() + y * direction.y() + z * direction.z();
    if (outward == 0) {
      return straight;
    }
    double height = x * axis.x() + y * axis.y() + z * axis.z();
    return straight + outward * Math.sqrt(Math.max(0, x * x + y * y + z * z - height * height));
  }
}
