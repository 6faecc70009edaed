package dev.lanelight.internal.geometry;

import dev.lanelight.model.Bounds;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.Arrays;
import java.util.List;

/**
 * The coordinates that kernels work in, called render space: the scene's, less an origin and times
 * a power of two. Both are neutral unless the scene is too far away, large or small for floats.
 */
public record RenderSpace(Vec3 origin, double scale) {
  private static final int SAMPLED = 31;

  /** Areas are squared when normals are normalised, so edges get a quarter of float's range. */
  private static final int SAFE_EXPONENT = 14;

  /** Takes the objects, the box of each that cameras are fitted to, and their union. */
  static RenderSpace of(List<SceneObject> objects, Bounds[] boxes, Bounds bounds) {
    BatchScratch scratch = new BatchScratch();
    double[] edges = new double[SAMPLED];
    int count = 0;
    for (int i = 0; i < SAMPLED && !objects.isEmpty(); i++) {
      int index = (int) ((long) i * objects.size() / SAMPLED);
      double edge = sampleEdge(objects.get(index), boxes[index], i, scratch);
      if (edge > 0 && Double.isFinite(edge)) {
        edges[count++] = edge;
      }
    }
    // The median, so that one stray huge triangle does not shrink all the others to nothing.
    Arrays.sort(edges, 0, count);
    int exponent = count == 0 ? 0 : Math.getExponent(edges[(count - 1) / 2]);
    return new RenderSpace(
        VertexLayout.originFor(bounds.center(), bounds.radius()),
        Math.abs(exponent) > SAFE_EXPONENT ? Math.scalb(1.0, -exponent) : 1);
  }

  private static double sampleEdge(
      SceneObject object, Bounds box, int sample, BatchScratch scratch) {
    MeshSource source = MeshAccess.source(object.geometry().mesh());
    if (source.primitive() != Mesh.Primitive.TRIANGLES || source.primitiveCount() == 0) {
      return box.radius();
    }
    long triangle = sample * source.primitiveCount() / SAMPLED;
    source.readRange(triangle, triangle + 1, scratch.batch);
    scratch.readPositions(source);
    return object
        .transform()
        .direction(scratch.position(0, 1).minus(scratch.position(0, 0)))
        .length();
  }

  /** Converts a point of the scene to render space. */
  public Vec3 point(Vec3 inScene) {
    return inScene.minus(origin).times(scale);
  }

  /** Converts a point of render space to the scene. */
  public Vec3 inScene(Vec3 point) {
    return point.times(1 / scale).plus(origin);
  }

  /** Returns the transform from the scene to render space. */
  public Transform transform() {
    return Transform.translation(origin.times(-1))
        .then(Transform.scaling(new Vec3(scale, scale, scale)));
  }
}
