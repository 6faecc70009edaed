package dev.lanelight.internal.ray;

import static dev.lanelight.internal.ray.RayPacket.DIRECTION;
import static dev.lanelight.internal.ray.RayPacket.FAR;
import static dev.lanelight.internal.ray.RayPacket.NEAR;
import static dev.lanelight.internal.ray.RayPacket.ORIGIN;
import static dev.lanelight.internal.ray.RayPacket.Y;
import static dev.lanelight.internal.ray.RayPacket.Z;
import static dev.lanelight.internal.ray.TraceKernels.TRIANGLE_PLANES;

/**
 * Answers closest-hit and any-hit queries, for a packet of rays at a time. Hits are ordered by
 * distance and then by primitive, so a ray's answer depends neither on the BVH's shape nor on the
 * other rays. One thread owns it.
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

  /** The far end of a ray that has met something opaque. */
  private static final float ENDED = -1;

  private final SceneBvh scene;
  private final RayPacket packet = new RayPacket();
  private final RayPacket transformed = new RayPacket();
  private final ObjectSpaceRay objectRay = new ObjectSpaceRay();
  private final BvhTraverser topLevel = new BvhTraverser();
  private final BvhTraverser bottomLevel = new BvhTraverser();
  private TraceKernels kernels = TraceKernels.SCALAR;
  private boolean anyHit;

  // For each ray: the query, and the best hit so far.
  private final byte[] types = new byte[RayPacket.CAPACITY];
  private final int[] previousHits = new int[RayPacket.CAPACITY];
  private final int[] sources = new int[RayPacket.CAPACITY];
  private final int[] primitives = new int[RayPacket.CAPACITY];
  private final int[] instanceIndices = new int[RayPacket.CAPACITY];

  public Intersector(SceneBvh scene) {
    this.scene = scene;
  }

  /** Starts a packet. */
  public void clear() {
    packet.count = 0;
  }

  /**
   * Adds a ray to the packet, which holds {@link RayPacket#CAPACITY}. Rays of the type {@code
   * SHADOW} share none with others.
   *
   * @param type one of {@link RayType}
   * @param previousHit the primitive at its near end that it has just passed through, or a miss
   * @param source the triangle that it leaves, which then needs no exact test, or a miss
   */
  public void add(
      float x,
      float y,
      float z,
      float dx,
      float dy,
      float dz,
      float near,
      float far,
      byte type,
      int previousHit,
      int source) {
    types[packet.count] = type;
    previousHits[packet.count] = previousHit;
    sources[packet.count] = source;
    primitives[packet.count] = MISS;
    packet.add(x, y, z, dx, dy, dz, near, far);
  }

  /** Finds each ray's closest hit. */
  public void intersect(TraceKernels with) {
    traverse(false, with);
  }

  /** Ends each ray at any opaque hit. */
  public void findOcclusion(TraceKernels with) {
    traverse(true, with);
  }

  /** Returns the primitive that a ray hit, or {@link #MISS}. */
  public int primitive(int ray) {
    return primitives[ray];
  }

  public float distance(int ray) {
    return packet.planes[FAR + ray];
  }

  /** Returns the index in the {@link SceneBvh} of the closest hit's instance. */
  public int instanceIndex(int ray) {
    return instanceIndices[ray];
  }

  public Occlusion occlusion(int ray) {
    return primitives[ray] == MISS
        ? Occlusion.NONE
        : distance(ray) == ENDED ? Occlusion.OPAQUE : Occlusion.TRANSPARENT;
  }

  private void traverse(boolean stopAtOpaque, TraceKernels with) {
    anyHit = stopAtOpaque;
    kernels = with;
    int all = (int) ((1L << packet.count) - 1);
    kernels.prepare(packet, all);
    for (int leaf = topLevel.first(scene.bvh, packet, all, !anyHit, kernels);
        leaf != Bvh.NONE;
        leaf = topLevel.next(scene.bvh, packet, kernels)) {
      int index = Bvh.first(leaf);
      BvhInstance instance = scene.instances[index];
      if (!instance.blocks(types[0])) {
        continue;
      }
      if (instance.shape instanceof MeshBvh mesh) {
        intersectMesh(index, mesh, topLevel.rays);
      } else {
        for (int rest = topLevel.rays; rest != 0; rest &= rest - 1) {
          intersectAnalytic(
              index, (AnalyticShape) instance.shape, Integer.numberOfTrailingZeros(rest));
        }
      }
    }
  }

  private void intersectMesh(int index, MeshBvh mesh, int rays) {
    BvhInstance instance = scene.instances[index];
    RayPacket local = packet;
    if (instance.isTransformed) {
      local = transformed;
      local.setTransformed(packet, rays, instance.renderToObject);
      kernels.prepare(local, rays);
    }
    for (int leaf = bottomLevel.first(mesh.bvh, local, rays, !anyHit, kernels);
        leaf != Bvh.NONE;
        leaf = bottomLevel.next(mesh.bvh, local, kernels)) {
      int hitting =
          kernels.intersectTriangles(
              mesh.corners,
              TRIANGLE_PLANES * Bvh.first(leaf),
              Bvh.count(leaf),
              local,
              bottomLevel.rays);
      for (; hitting != 0; hitting &= hitting - 1) {
        recordTriangles(index, mesh, leaf, local, Integer.numberOfTrailingZeros(hitting));
      }
    }
  }

  private void recordTriangles(int index, MeshBvh mesh, int leaf, RayPacket local, int ray) {
    BvhInstance instance = scene.instances[index];
    float[] p = local.planes;
    for (int hits = local.triangleHits[ray]; hits != 0; hits &= hits - 1) {
      int lane = Integer.numberOfTrailingZeros(hits);
      int hit = instance.firstPrimitive + mesh.primitives[Bvh.first(leaf) + lane];
      if (hit == sources[ray]) {
        continue;
      }
      float distance =
          mesh.distance(
              leaf,
              lane,
              p[ORIGIN + ray],
              p[ORIGIN + Y + ray],
              p[ORIGIN + Z + ray],
              p[DIRECTION + ray],
              p[DIRECTION + Y + ray],
              p[DIRECTION + Z + ray],
              instance.cullsBackFace(hit, types[ray]));
      if (distance >= p[NEAR + ray] && distance <= p[FAR + ray]) {
        recordHit(index, ray, hit, distance);
        p[FAR + ray] = packet.planes[FAR + ray];
      }
    }
  }

  private void intersectAnalytic(int index, AnalyticShape shape, int ray) {
    BvhInstance instance = scene.instances[index];
    float[] p = packet.planes;
    objectRay.set(
        instance.renderToObject,
        p[ORIGIN + ray],
        p[ORIGIN + Y + ray],
        p[ORIGIN + Z + ray],
        p[DIRECTION + ray],
        p[DIRECTION + Y + ray],
        p[DIRECTION + Z + ray]);
    float near = p[NEAR + ray];
    // A hit just short of the near end may round to it, and so tie with the one that was passed.
    double after =
        instance.owns(previousHits[ray])
            ? (double) near * SAME_HIT_RATIO * SAME_HIT_RATIO
            : near / SAME_HIT_RATIO;
    boolean frontOnly = instance.cullsBackFace(instance.firstPrimitive, types[ray]);
    for (double t = shape.intersect(objectRay, after);
        (float) t <= p[FAR + ray];
        t = shape.intersect(objectRay, t * SAME_HIT_RATIO)) {
      if ((float) t >= near
          && !(frontOnly && isBackFace(shape, t))
          && recordHit(index, ray, instance.firstPrimitive, (float) t)) {
        return;
      }
    }
  }

  private boolean isBackFace(AnalyticShape shape, double distance) {
    objectRay.moveTo(distance);
    shape.findGradient(objectRay);
    return ObjectSpaceRay.dot(objectRay.gradient, objectRay.direction) > 0;
  }

  /** Keeps a hit if it is the best so far. Returns false if the ray has passed it already. */
  private boolean recordHit(int index, int ray, int hit, float distance) {
    float[] p = packet.planes;
    if (anyHit) {
      primitives[ray] = hit;
      p[FAR + ray] = scene.instances[index].isOpaque(hit) ? ENDED : p[FAR + ray];
    } else if (previousHits[ray] != MISS
        && isBehindRay(scene.instances[index], ray, hit, distance)) {
      return false;
    } else if (primitives[ray] == MISS || distance < p[FAR + ray] || hit < primitives[ray]) {
      primitives[ray] = hit;
      instanceIndices[ray] = index;
      p[FAR + ray] = distance;
    }
    return true;
  }

  private boolean isBehindRay(BvhInstance instance, int ray, int hit, float distance) {
    float near = packet.planes[NEAR + ray];
    int previous = previousHits[ray];
    return (distance == near && hit <= previous)
        || (distance <= near * SAME_HIT_RATIO
            && instance.owns(previous)
            && instance.material(previous).equals(instance.material(hit)));
  }
}
