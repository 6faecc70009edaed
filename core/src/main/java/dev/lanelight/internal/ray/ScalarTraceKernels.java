package dev.lanelight.internal.ray;

/** The reference for {@link TraceKernels}. */
final class ScalarTraceKernels implements TraceKernels {

  @Override
  public int descend(BvhTraverser traverser, int node, Ray ray) {
    int far = Float.floatToRawIntBits(ray.far);
    int link = node;
    do {
      int at = BOX_PLANES * WIDTH * Bvh.first(link);
      link =
          traverser.choose(
              link,
              intersectBoxes(traverser.boxes, at, Bvh.count(link), ray, traverser.entries),
              far);
    } while (!Bvh.isLeaf(link));
    return link;
  }

  private static int intersectBoxes(float[] boxes, int at, int count, Ray ray, int[] entries) {
    int inX = at + ray.entryX * WIDTH;
    int inY = at + (2 + ray.entryY) * WIDTH;
    int inZ = at + (4 + ray.entryZ) * WIDTH;
    int outX = at + (1 - ray.entryX) * WIDTH;
    int outY = at + (3 - ray.entryY) * WIDTH;
    int outZ = at + (5 - ray.entryZ) * WIDTH;
    int near = Float.floatToRawIntBits(ray.near);
    int far = Float.floatToRawIntBits(ray.far);
    int hitMask = 0;
    for (int i = 0; i < count; i++) {
      // Integers have the faster min and max. They misorder only negative distances, which lose to
      // the near end either way.
      int entry = Math.max(near, distance(boxes[inX + i], ray.x + ray.marginX, ray.inverseX));
      int exit = Math.min(far, distance(boxes[outX + i], ray.x - ray.marginX, ray.inverseX));
      entry = Math.max(entry, distance(boxes[inY + i], ray.y + ray.marginY, ray.inverseY));
      exit = Math.min(exit, distance(boxes[outY + i], ray.y - ray.marginY, ray.inverseY));
      if (entry > exit) {
        continue;
      }
      entry = Math.max(entry, distance(boxes[inZ + i], ray.z + ray.marginZ, ray.inverseZ));
      exit = Math.min(exit, distance(boxes[outZ + i], ray.z - ray.marginZ, ray.inverseZ));
      entries[i] = entry;
      hitMask |= (entry <= exit ? 1 : 0) << i;
    }
    return hitMask;
  }

  @Override
  public int intersectTriangles(float[] corners, int at, int count, int from, Ray ray) {
    int u = at + 3 * ray.axisU * count;
    int v = at + 3 * ray.axisV * count;
    int w = at + 3 * ray.axisW * count;
    int hitMask = 0;
    for (int i = from; i < count; i++) {
      float aw = corners[w + i] - ray.originW;
      float bw = corners[w + count + i] - ray.originW;
      float cw = corners[w + 2 * count + i] - ray.originW;
      float au = corners[u + i] - ray.originU - aw * ray.shearU;
      float bu = corners[u + count + i] - ray.originU - bw * ray.shearU;
      float cu = corners[u + 2 * count + i] - ray.originU - cw * ray.shearU;
      float av = corners[v + i] - ray.originV - aw * ray.shearV;
      float bv = corners[v + count + i] - ray.originV - bw * ray.shearV;
      float cv = corners[v + 2 * count + i] - ray.originV - cw * ray.shearV;
      float ab = au * bv - av * bu;
      float bc = bu * cv - bv * cu;
      float ca = cu * av - cv * au;
      // One branch that is rarely passed is cheaper than the six below.
      if ((Float.floatToRawIntBits(ab * bc) | Float.floatToRawIntBits(bc * ca)) < 0
          && Math.abs(ab * bc * ca) > 0) {
        continue;
      }
      if ((ab >= 0 && bc >= 0 && ca >= 0) || (ab <= 0 && bc <= 0 && ca <= 0)) {
        hitMask |= 1 << i;
      }
    }
    return hitMask;
  }

  private static int distance(float bound, float origin, float inverse) {
    return Float.floatToRawIntBits((bound - origin) * inverse);
  }
}
