package dev.lanelight.internal.ray;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.BARYCENTRICS;
import static dev.lanelight.internal.kernel.Planes.CORNER;
import static dev.lanelight.internal.kernel.Planes.CORNER_NORMAL;
import static dev.lanelight.internal.kernel.Planes.ORIGIN;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.SIDE;
import static dev.lanelight.internal.kernel.Planes.VIEW;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.model.Mesh;

/**
 * Presents a hit on an analytic shape to the shader as corner A of a small triangle in the tangent
 * plane. Textures, their mip levels and bump maps then need no case of their own.
 */
public final class TangentTriangles {
  /** The triangle's side, as a fraction of its coordinates: small, but with digits to spare. */
  private static final double RELATIVE_SIDE = 0x1p-11;

  private final SampleBatch batch;
  private final ObjectSpaceRay objectRay = new ObjectSpaceRay();
  private final double[] hit = new double[3];
  private final double[] normal = new double[3];

  /** From the hit to each corner, in render space. */
  private final double[][] edges = new double[3][3];

  public TangentTriangles(SampleBatch batch) {
    this.batch = batch;
  }

  /** Writes a sample's corners, {@code BARYCENTRICS} and {@code SIDE}, from its ray. */
  public void write(int sample, BvhInstance instance, float distance) {
    AnalyticShape shape = (AnalyticShape) instance.shape;
    float[] p = batch.planes;
    int origin = ORIGIN + sample;
    int view = VIEW + sample;
    objectRay.set(
        instance.renderToObject,
        p[origin],
        p[origin + Y],
        p[origin + Z],
        -p[view],
        -p[view + Y],
        -p[view + Z]);
    objectRay.moveTo(distance);
    shape.findGradient(objectRay);
    findNormal(instance, view);
    for (int axis = 0; axis < 3; axis++) {
      hit[axis] = p[origin + axis * PLANE] - (double) distance * p[view + axis * PLANE];
    }
    findEdges(RELATIVE_SIDE * (Math.sqrt(ObjectSpaceRay.dot(hit, hit)) + distance));
    for (int corner = 0; corner < 3; corner++) {
      for (int axis = 0; axis < 3; axis++) {
        int at = A + corner * CORNER + axis * PLANE + sample;
        p[at] = (float) (hit[axis] + edges[corner][axis]);
        p[at + CORNER_NORMAL] = (float) normal[axis];
      }
      p[BARYCENTRICS + corner * PLANE + sample] = corner == 0 ? 1 : 0;
    }
    p[SIDE + sample] = ObjectSpaceRay.dot(objectRay.gradient, objectRay.direction) > 0 ? -1 : 1;
    if (shape instanceof UnitSphere
        && !instance.material(instance.firstPrimitive).material().textures().isEmpty()) {
      writeSphereUvs(sample, instance);
    }
  }

  /** A singular point has no normal, and faces the ray. */
  private void findNormal(BvhInstance instance, int view) {
    double[] gradient = objectRay.gradient;
    for (int axis = 0; axis < 3; axis++) {
      normal[axis] =
          Matrix3x4.transposedDirection(
              instance.renderToObject, axis, gradient[0], gradient[1], gradient[2]);
    }
    double length = Math.sqrt(ObjectSpaceRay.dot(normal, normal));
    for (int axis = 0; axis < 3; axis++) {
      normal[axis] = length > 0 ? normal[axis] / length : batch.planes[view + axis * PLANE];
    }
  }

  /** Two tangents at right angles, by the branchless basis of Duff and others. */
  private void findEdges(double length) {
    double sign = Math.copySign(1, normal[2]);
    double a = -1 / (sign + normal[2]);
    double b = normal[0] * normal[1] * a;
    edges[1][0] = length * (1 + sign * normal[0] * normal[0] * a);
    edges[1][1] = length * sign * b;
    edges[1][2] = length * -sign * normal[0];
    edges[2][0] = length * b;
    edges[2][1] = length * (sign + normal[1] * normal[1] * a);
    edges[2][2] = length * -normal[1];
  }

  private void writeSphereUvs(int sample, BvhInstance instance) {
    int atA = A + instance.source.meshlets().layout().planeOf(Mesh.Attribute.UV0) * PLANE + sample;
    double u = UnitSphere.u(objectRay.point);
    double v = UnitSphere.v(objectRay.point);
    for (int corner = 0; corner < 3; corner++) {
      double[] edge = edges[corner];
      double dx = Matrix3x4.direction(instance.renderToObject, 0, edge[0], edge[1], edge[2]);
      double dy = Matrix3x4.direction(instance.renderToObject, 1, edge[0], edge[1], edge[2]);
      double dz = Matrix3x4.direction(instance.renderToObject, 2, edge[0], edge[1], edge[2]);
      batch.planes[atA + corner * CORNER] =
          (float) (u + UnitSphere.deltaU(objectRay.point, dx, dz));
      batch.planes[atA + corner * CORNER + Y] =
          (float) (v + UnitSphere.deltaV(objectRay.point, dy));
    }
  }
}
