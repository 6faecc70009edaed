package dev.lanelight.internal.ray;

import static dev.lanelight.internal.ray.TraceKernels.TRIANGLE_PLANES;

/**
 * Finds what one ray meets. Hits are ordered by distance and then by number, so the answer does not
 * depend on the shape of the trees. One thread owns a finder.
 */
public final class Intersector {
  /** The number of no hit. */
  public static final int MISS = -1;

  /** What lies between a point and a lamp. */
  public enum Occlusion {
    NONE,
    TRANSPARENT,
    OPAQUE
  }

  /** One surface met twice within this ratio of distances was met once, on an edge. */
  private static final float SAME_SPOT = 1 + 0x1p-20f;

  private final SceneBvh bvh;
  private final Ray ray = new Ray();
  private final Ray moved = new Ray();
  private final ObjectSpaceRay line = new ObjectSpaceRay();
  private final BvhTraverser instances = new BvhTraverser();
  private final BvhTraverser leaves = new BvhTraverser();
  private TraceKernels kernels = TraceKernels.SCALAR;

  // The question.
  private byte kind;
  private int passed;
  private boolean anyOpaque;

  // The answer so far.
  private int number;
  private int instanceIndex;
  private boolean blocked;

  public Intersector(SceneBvh bvh) {
    this.bvh = bvh;
  }

  public void setKernels(TraceKernels chosen) {
    kernels = chosen;
  }

  /** Takes up a ray from a point along a direction. */
  public void setRay(
      float x, float y, float z, float dx, float dy, float dz, float near, float far) {
    ray.set(x, y, z, dx, dy, dz);
    ray.near = near > Float.MIN_NORMAL ? near : Float.MIN_NORMAL;
    ray.far = far;
  }

  /**
   * Returns the number of the nearest hit, or {@link #MISS}.
   *
   * @param rayKind one of the kinds in {@link RayType}
   * @param lastHit the hit at the ray's near end that it has just passed through, or nothing
   */
  public int intersect(byte rayKind, int lastHit) {
    search(rayKind, lastHit, false);
    return number;
  }

  /** Returns the distance of the nearest hit. */
  public float distance() {
    return ray.far;
  }

  /** Returns the pixel index in the hierarchy of the nearest hit's target. */
  public int instanceIndex() {
    return instanceIndex;
  }

  /** Follows a shadow ray, until anything opaque turns up. */
  public Occlusion occlusion() {
    search(RayType.SHADOW, MISS, true);
    return blocked ? Occlusion.OPAQUE : number == MISS ? Occlusion.NONE : Occlusion.TRANSPARENT;
  }

  private void search(byte rayKind, int lastHit, boolean stopAtOpaque) {
    kind = rayKind;
    passed = lastHit;
    anyOpaque = stopAtOpaque;
    leaves.ordered = !stopAtOpaque;
    number = MISS;
    blocked = false;
    Bvh tree = bvh.tree;
    for (int leaf = instances.first(tree, ray, kernels);
        leaf != BvhTraverser.END && !blocked;
        leaf = instances.next(tree, ray, kernels)) {
      int index = Bvh.first(leaf);
      BvhInstance target = bvh.targets[index];
      // The floor is a backdrop, which must not put out lamps that lie below it.
      if (target.isFloor && kind == RayType.SHADOW) {
        continue;
      }
      int before = number;
      if (target.shape instanceof MeshBvh mesh) {
        searchMesh(target, mesh);
      } else {
        solve(target, (AnalyticShape) target.shape);
      }
      instanceIndex = number == before ? instanceIndex : index;
    }
  }

  private void searchMesh(BvhInstance target, MeshBvh mesh) {
    Ray local = target.isMoved ? move(target.toShape) : ray;
    int leaf = leaves.first(mesh.tree, local, kernels);
    if (leaf != BvhTraverser.END) {
      local.shear();
    }
    for (; leaf != BvhTraverser.END; leaf = leaves.next(mesh.tree, local, kernels)) {
      int first = Bvh.first(leaf);
      int met =
          kernels.intersectTriangles(mesh.corners, TRIANGLE_PLANES * first, Bvh.count(leaf), local);
      for (; met != 0; met &= met - 1) {
        int member = Integer.numberOfTrailingZeros(met);
        boolean frontOnly =
            target.hasCulling && culls(target, target.firstNumber + mesh.numbers[first]);
        float distance = mesh.distance(leaf, member, local, frontOnly);
        if (distance >= ray.near && distance <= ray.far) {
          offer(target, target.firstNumber + mesh.numbers[first + member], distance);
          if (blocked) {
            return;
          }
          local.far = ray.far;
        }
      }
    }
  }

  private void solve(BvhInstance target, AnalyticShape shape) {
    line.set(target.toShape, ray.x, ray.y, ray.z, ray.dx, ray.dy, ray.dz);
    // A hit just short of the near end may round to it, and so tie with the one that was passed.
    double after =
        target.owns(passed) ? (double) ray.near * SAME_SPOT * SAME_SPOT : ray.near / SAME_SPOT;
    boolean frontOnly = target.hasCulling && culls(target, target.firstNumber);
    for (double at = shape.meet(line, after);
        (float) at <= ray.far;
        at = shape.meet(line, at * SAME_SPOT)) {
      if ((float) at >= ray.near
          && !(frontOnly && seesBack(shape, at))
          && offer(target, target.firstNumber, (float) at)) {
        return;
      }
    }
  }

  private boolean seesBack(AnalyticShape shape, double distance) {
    line.moveTo(distance);
    shape.findGradient(line);
    return ObjectSpaceRay.dot(line.gradient, line.direction) > 0;
  }

  /** Back faces hide from the eye alone. The floor's hides from mirrors too. */
  private boolean culls(BvhInstance target, int hit) {
    return (kind == RayType.CAMERA || target.isFloor) && target.material(hit).material().cullBack();
  }

  /** Weighs a hit between the ray's ends, and returns false if the ray has passed it already. */
  private boolean offer(BvhInstance target, int hit, float distance) {
    if (anyOpaque) {
      number = hit;
      blocked = !(target.hasSeeThrough && target.material(hit).isSeeThrough());
    } else if (passed != MISS && isPassed(target, hit, distance)) {
      return false;
    } else if (number == MISS || distance < ray.far || hit < number) {
      number = hit;
      ray.far = distance;
    }
    return true;
  }

  private boolean isPassed(BvhInstance target, int hit, float distance) {
    return (distance == ray.near && hit <= passed)
        || (distance <= ray.near * SAME_SPOT
            && target.owns(passed)
            && target.material(passed).equals(target.material(hit)));
  }

  /** The direction is not normalised, so distances stay what they are in world space. */
  private Ray move(double[] rows) {
    moved.set(
        (float) Matrix3x4.point(rows, 0, ray.x, ray.y, ray.z),
        (float) Matrix3x4.point(rows, 1, ray.x, ray.y, ray.z),
        (float) Matrix3x4.point(rows, 2, ray.x, ray.y, ray.z),
        (float) Matrix3x4.direction(rows, 0, ray.dx, ray.dy, ray.dz),
        (float) Matrix3x4.direction(rows, 1, ray.dx, ray.dy, ray.dz),
        (float) Matrix3x4.direction(rows, 2, ray.dx, ray.dy, ray.dz));
    moved.near = ray.near;
    moved.far = ray.far;
    return moved;
  }
}
