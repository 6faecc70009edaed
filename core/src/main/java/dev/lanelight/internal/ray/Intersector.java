package dev.lanelight.internal.ray;

import static dev.lanelight.internal.ray.TraceKernels.TRIANGLE_PLANES;

/**
 * Answers closest-hit and any-hit queries, one ray at a time. Hits are ordered by distance and then
 * by primitive, so the answer does not depend on the BVH's shape. One thread owns it.
 */
public final class Intersector {
  /** The primitive of a ray that hits nothing. */
  public static final int MISS = -1;

  /** What lies between a point and a light. */
  public enum Occlusion {
    NONE,
    TRANSPARENT,
    OPAQUE
  }

  /** Two hits on one material within this ratio of distances are one hit, on a shared edge. */
  private static final float SAME_HIT_RATIO = 1 + 0x1p-20f;

  private final SceneBvh scene;
  private final Ray ray = new Ray();
  private final Ray transformed = new Ray();
  private final ObjectSpaceRay objectRay = new ObjectSpaceRay();
  private final BvhTraverser topLevel = new BvhTraverser();
  private final BvhTraverser bottomLevel = new BvhTraverser();
  private TraceKernels kernels = TraceKernels.SCALAR;

  // The query.
  private byte type;
  private int previousHit;
  private int source;
  private boolean anyHit;

  // The best hit so far.
  private int primitive;
  private int instanceIndex;
  private boolean occluded;

  public Intersector(SceneBvh scene) {
    this.scene = scene;
  }

  public void setKernels(TraceKernels chosen) {
    kernels = chosen;
  }

  /** Sets the ray for the queries that follow. */
  public void setRay(
      float x, float y, float z, float dx, float dy, float dz, float near, float far) {
    ray.set(x, y, z, dx, dy, dz);
    ray.near = near > Float.MIN_NORMAL ? near : Float.MIN_NORMAL;
    ray.far = far;
    source = MISS;
  }

  /** Names the triangle that the ray leaves, which then needs no exact test. */
  public void setSource(int triangle) {
    source = triangle;
  }

  /**
   * Returns the primitive of the closest hit, or {@link #MISS}.
   *
   * @param rayType one of {@link RayType}
   * @param lastHit the primitive at the ray's near end that it has just passed through, or a miss
   */
  public int intersect(byte rayType, int lastHit) {
    traverse(rayType, lastHit, false);
    return primitive;
  }

  /** Returns the distance of the nearest hit. */
  public float distance() {
    return ray.far;
  }

  /** Returns the index in the {@link SceneBvh} of the closest hit's instance. */
  public int instanceIndex() {
    return instanceIndex;
  }

  /** Traces a ray of one of {@link RayType} that ends at any opaque hit. */
  public Occlusion occlusion(byte rayType) {
    traverse(rayType, MISS, true);
    return occluded ? Occlusion.OPAQUE : primitive == MISS ? Occlusion.NONE : Occlusion.TRANSPARENT;
  }

  private void traverse(byte rayType, int lastHit, boolean stopAtOpaque) {
    type = rayType;
    previousHit = lastHit;
    anyHit = stopAtOpaque;

    primitive = MISS;
    occluded = false;
    Bvh bvh = scene.bvh;
    for (int leaf = topLevel.first(bvh, ray, kernels);
        leaf != BvhTraverser.END && !occluded;
        leaf = topLevel.next(ray, kernels)) {
      int index = Bvh.first(leaf);
      BvhInstance instance = scene.instances[index];
      // The floor is a backdrop, which must not block lights that lie below it.
      if (instance.isFloor && type == RayType.SHADOW) {
        continue;
      }
      int before = primitive;
      if (instance.shape instanceof MeshBvh mesh) {
        intersectMesh(instance, mesh);
      } else {
        intersectAnalytic(instance, (AnalyticShape) instance.shape);
      }
      instanceIndex = primitive == before ? instanceIndex : index;
    }
  }

  private void intersectMesh(BvhInstance instance, MeshBvh mesh) {
    Ray local = instance.isTransformed ? toObjectSpace(instance.renderToObject) : ray;
    int leaf = bottomLevel.first(mesh.bvh, local, kernels);
    if (leaf != BvhTraverser.END) {
      local.shear();
    }
    for (; leaf != BvhTraverser.END; leaf = bottomLevel.next(local, kernels)) {
      int first = Bvh.first(leaf);
      int hitMask =
          kernels.intersectTriangles(
              mesh.corners, TRIANGLE_PLANES * first, Bvh.count(leaf), 0, local);
      for (; hitMask != 0; hitMask &= hitMask - 1) {
        int lane = Integer.numberOfTrailingZeros(hitMask);
        int hit = instance.firstPrimitive + mesh.primitives[first + lane];
        if (hit == source) {
          continue;
        }
        boolean frontOnly = instance.hasCulling && culls(instance, hit);
        float distance = mesh.distance(leaf, lane, local, frontOnly);
        if (distance >= ray.near && distance <= ray.far) {
          recordHit(instance, hit, distance);
          if (occluded) {
            return;
          }
          local.far = ray.far;
        }
      }
    }
  }

  private void intersectAnalytic(BvhInstance instance, AnalyticShape shape) {
    objectRay.set(instance.renderToObject, ray.x, ray.y, ray.z, ray.dx, ray.dy, ray.dz);
    // A hit just short of the near end may round to it, and so tie with the one that was passed.
    double after =
        instance.owns(previousHit)
            ? (double) ray.near * SAME_HIT_RATIO * SAME_HIT_RATIO
            : ray.near / SAME_HIT_RATIO;
    boolean frontOnly = instance.hasCulling && culls(instance, instance.firstPrimitive);
    for (double t = shape.intersect(objectRay, after);
        (float) t <= ray.far;
        t = shape.intersect(objectRay, t * SAME_HIT_RATIO)) {
      if ((float) t >= ray.near
          && !(frontOnly && isBackFace(shape, t))
          && recordHit(instance, instance.firstPrimitive, (float) t)) {
        return;
      }
    }
  }

  private boolean isBackFace(AnalyticShape shape, double distance) {
    objectRay.moveTo(distance);
    shape.findGradient(objectRay);
    return ObjectSpaceRay.dot(objectRay.gradient, objectRay.direction) > 0;
  }

  /** Back faces are culled for camera rays alone, and the floor's for all rays. */
  private boolean culls(BvhInstance instance, int hit) {
    return (type == RayType.CAMERA || instance.isFloor)
        && instance.material(hit).material().cullBack();
  }

  /** Keeps a hit if it is the best so far. Returns false if the ray has passed it already. */
  private boolean recordHit(BvhInstance instance, int hit, float distance) {
    if (anyHit) {
      primitive = hit;
      occluded = !(instance.hasTransparency && instance.material(hit).isTransparent());
    } else if (previousHit != MISS && isBehindRay(instance, hit, distance)) {
      return false;
    } else if (primitive == MISS || distance < ray.far || hit < primitive) {
      primitive = hit;
      ray.far = distance;
    }
    return true;
  }

  private boolean isBehindRay(BvhInstance instance, int hit, float distance) {
    return (distance == ray.near && hit <= previousHit)
        || (distance <= ray.near * SAME_HIT_RATIO
            && instance.owns(previousHit)
            && instance.material(previousHit).equals(instance.material(hit)));
  }

  /** The direction is not normalised, so distances stay what they are in render space. */
  private Ray toObjectSpace(double[] rows) {
    transformed.set(
        (float) Matrix3x4.point(rows, 0, ray.x, ray.y, ray.z),
        (float) Matrix3x4.point(rows, 1, ray.x, ray.y, ray.z),
        (float) Matrix3x4.point(rows, 2, ray.x, ray.y, ray.z),
        (float) Matrix3x4.direction(rows, 0, ray.dx, ray.dy, ray.dz),
        (float) Matrix3x4.direction(rows, 1, ray.dx, ray.dy, ray.dz),
        (float) Matrix3x4.direction(rows, 2, ray.dx, ray.dy, ray.dz));
    transformed.near = ray.near;
    transformed.far = ray.far;
    return transformed;
  }
}
