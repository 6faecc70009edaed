package dev.lanelight.internal.ray;

import static dev.lanelight.internal.ray.RayPacket.DIRECTION;
import static dev.lanelight.internal.ray.RayPacket.FAR;
import static dev.lanelight.internal.ray.RayPacket.FROM_MAXIMUM;
import static dev.lanelight.internal.ray.RayPacket.FROM_MINIMUM;
import static dev.lanelight.internal.ray.RayPacket.INVERSE;
import static dev.lanelight.internal.ray.RayPacket.NEAR;
import static dev.lanelight.internal.ray.RayPacket.ORIGIN;
import static dev.lanelight.internal.ray.RayPacket.SHEAR;
import static dev.lanelight.internal.ray.RayPacket.SHEARED_ORIGIN;
import static dev.lanelight.internal.ray.RayPacket.Y;
import static dev.lanelight.internal.ray.RayPacket.Z;
import static dev.lanelight.internal.ray.TraceKernels.WIDTH;

import java.util.Arrays;

/** The reference for {@link TraceKernels}. */
final class ScalarTraceKernels implements TraceKernels {
  @Override
  public void prepare(RayPacket packet, int rays) {
    float[] p = packet.planes;
    Arrays.fill(packet.raysByAxis, 0);
    for (int rest = rays; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      float margin =
          RayPacket.ERROR_BOUND
              * (Math.abs(p[ORIGIN + i])
                  + Math.abs(p[ORIGIN + Y + i])
                  + Math.abs(p[ORIGIN + Z + i]));
      invert(p, i, margin);
      invert(p, Y + i, margin);
      invert(p, Z + i, margin);
      // No branch chooses the axis, since that of a scattered ray cannot be predicted.
      int axis =
          Math.max(
                  magnitude(p[DIRECTION + i]),
                  Math.max(
                      magnitude(p[DIRECTION + Y + i]) | 1, magnitude(p[DIRECTION + Z + i]) | 2))
              & 3;
      int u = RayPacket.nextAxis(axis, 1) * Y + i;
      int v = RayPacket.nextAxis(axis, 2) * Y + i;
      int w = axis * Y + i;
      p[SHEARED_ORIGIN + i] = p[ORIGIN + u];
      p[SHEARED_ORIGIN + Y + i] = p[ORIGIN + v];
      p[SHEARED_ORIGIN + Z + i] = p[ORIGIN + w];
      p[SHEAR + i] = p[DIRECTION + u] * p[INVERSE + w];
      p[SHEAR + Y + i] = p[DIRECTION + v] * p[INVERSE + w];
      packet.raysByAxis[axis] |= 1 << i;
    }
    for (int axis = 0; axis < 3; axis++) {
      findIntervals(packet, rays, axis);
    }
  }

  private static void invert(float[] p, int at, float margin) {
    p[FROM_MINIMUM + at] = p[ORIGIN + at] + margin;
    p[FROM_MAXIMUM + at] = p[ORIGIN + at] - margin;
    float direction = p[DIRECTION + at];
    p[INVERSE + at] =
        Math.abs(direction) < Float.MIN_NORMAL
            ? Math.copySign(Float.MAX_VALUE, direction)
            : 1 / direction;
  }

  private static int magnitude(float value) {
    return Float.floatToRawIntBits(value) & RayPacket.MAGNITUDE_BITS;
  }

  private static void findIntervals(RayPacket packet, int rays, int axis) {
    float[] p = packet.planes;
    float fromMinimum = Float.NEGATIVE_INFINITY;
    float fromMaximum = Float.POSITIVE_INFINITY;
    float least = Float.POSITIVE_INFINITY;
    float greatest = Float.NEGATIVE_INFINITY;
    for (int rest = rays; rest != 0; rest &= rest - 1) {
      int at = axis * Y + Integer.numberOfTrailingZeros(rest);
      fromMinimum = Math.max(fromMinimum, p[FROM_MINIMUM + at]);
      fromMaximum = Math.min(fromMaximum, p[FROM_MAXIMUM + at]);
      least = Math.min(least, p[INVERSE + at]);
      greatest = Math.max(greatest, p[INVERSE + at]);
    }
    packet.intervals[4 * axis] = fromMinimum;
    packet.intervals[4 * axis + 1] = fromMaximum;
    packet.intervals[4 * axis + 2] = least;
    packet.intervals[4 * axis + 3] = greatest;
  }

  @Override
  public int reaching(RayPacket packet, int rays, int distance) {
    int reaching = 0;
    for (int rest = rays; rest != 0; rest &= rest - 1) {
      reaching |=
          Float.floatToRawIntBits(packet.planes[FAR + Integer.numberOfTrailingZeros(rest)])
                  >= distance
              ? rest & -rest
              : 0;
    }
    return reaching;
  }

  @Override
  public int cullBoxes(float[] boxes, int at, RayPacket packet) {
    float[] intervals = packet.intervals;
    int children = 0;
    for (int child = 0; child < WIDTH; child++) {
      int entry = 0;
      int exit = Integer.MAX_VALUE;
      for (int axis = 0; axis < 3; axis++) {
        float low = boxes[at + 2 * axis * WIDTH + child] - intervals[4 * axis];
        float high = boxes[at + (2 * axis + 1) * WIDTH + child] - intervals[4 * axis + 1];
        int a = Float.floatToRawIntBits(low * intervals[4 * axis + 2]);
        int b = Float.floatToRawIntBits(low * intervals[4 * axis + 3]);
        int c = Float.floatToRawIntBits(high * intervals[4 * axis + 2]);
        int d = Float.floatToRawIntBits(high * intervals[4 * axis + 3]);
        entry = Math.max(entry, Math.min(Math.min(a, b), Math.min(c, d)));
        exit = Math.min(exit, Math.max(Math.max(a, b), Math.max(c, d)));
      }
      children |= (entry <= exit ? 1 : 0) << child;
    }
    return children;
  }

  @Override
  public int intersectBoxes(float[] boxes, int at, int children, RayPacket packet, int rays) {
    for (int child = 0; child < WIDTH; child++) {
      packet.childRays[child] = 0;
      packet.childEntries[child] = Integer.MAX_VALUE;
    }
    int hitChildren = 0;
    for (int rest = rays; rest != 0; rest &= rest - 1) {
      hitChildren |=
          intersectWithRay(boxes, at, children, packet, Integer.numberOfTrailingZeros(rest));
    }
    return hitChildren;
  }

  private static int intersectWithRay(
      float[] boxes, int at, int children, RayPacket packet, int ray) {
    float[] p = packet.planes;
    float inverseX = p[INVERSE + ray];
    int backwardsX = Float.floatToRawIntBits(inverseX) >>> 31;
    float inverseY = p[INVERSE + Y + ray];
    int backwardsY = Float.floatToRawIntBits(inverseY) >>> 31;
    float inverseZ = p[INVERSE + Z + ray];
    int backwardsZ = Float.floatToRawIntBits(inverseZ) >>> 31;
    float beforeX = p[FROM_MINIMUM + backwardsX * (FROM_MAXIMUM - FROM_MINIMUM) + ray];
    float afterX = p[FROM_MAXIMUM + ray - backwardsX * (FROM_MAXIMUM - FROM_MINIMUM)];
    float beforeY = p[FROM_MINIMUM + Y + backwardsY * (FROM_MAXIMUM - FROM_MINIMUM) + ray];
    float afterY = p[FROM_MAXIMUM + Y + ray - backwardsY * (FROM_MAXIMUM - FROM_MINIMUM)];
    float beforeZ = p[FROM_MINIMUM + Z + backwardsZ * (FROM_MAXIMUM - FROM_MINIMUM) + ray];
    float afterZ = p[FROM_MAXIMUM + Z + ray - backwardsZ * (FROM_MAXIMUM - FROM_MINIMUM)];

    int inX = at + backwardsX * WIDTH;
    int inY = at + (2 + backwardsY) * WIDTH;
    int inZ = at + (4 + backwardsZ) * WIDTH;
    int outX = at + (1 - backwardsX) * WIDTH;
    int outY = at + (3 - backwardsY) * WIDTH;
    int outZ = at + (5 - backwardsZ) * WIDTH;
    int near = Float.floatToRawIntBits(p[NEAR + ray]);
    int far = Float.floatToRawIntBits(p[FAR + ray]);
    int hits = 0;
    int[] entries = packet.entries;
    for (int child = Integer.numberOfTrailingZeros(children),
            end = Integer.SIZE - Integer.numberOfLeadingZeros(children);
        child < end;
        child++) {
      // Integers have the faster min and max. They misorder only negative distances, which lose to
      // the near end either way.
      int entry = Math.max(near, distance(boxes[inX + child], beforeX, inverseX));
      int exit = Math.min(far, distance(boxes[outX + child], afterX, inverseX));
      entry = Math.max(entry, distance(boxes[inY + child], beforeY, inverseY));
      exit = Math.min(exit, distance(boxes[outY + child], afterY, inverseY));
      entry = Math.max(entry, distance(boxes[inZ + child], beforeZ, inverseZ));
      exit = Math.min(exit, distance(boxes[outZ + child], afterZ, inverseZ));
      entries[child] = entry;
      // Whether it hits cannot be predicted, so it is not a branch.
      hits |= (int) (((long) entry - exit - 1) >>> 63) << child;
    }
    for (int rest = hits & children; rest != 0; rest &= rest - 1) {
      int child = Integer.numberOfTrailingZeros(rest);
      packet.childRays[child] |= 1 << ray;
      packet.childEntries[child] = Math.min(packet.childEntries[child], entries[child]);
    }
    return hits & children;
  }

  private static int distance(float bound, float origin, float inverse) {
    return Float.floatToRawIntBits((bound - origin) * inverse);
  }

  @Override
  public int intersectTriangles(float[] corners, int at, int count, RayPacket packet, int rays) {
    float[] p = packet.planes;
    int hitting = 0;
    for (int axis = 0; axis < 3; axis++) {
      int u = at + 3 * RayPacket.nextAxis(axis, 1) * count;
      int v = at + 3 * RayPacket.nextAxis(axis, 2) * count;
      int w = at + 3 * axis * count;
      for (int rest = rays & packet.raysByAxis[axis]; rest != 0; rest &= rest - 1) {
        int ray = Integer.numberOfTrailingZeros(rest);
        int hits = intersectSheared(corners, u, v, w, count, p, ray);
        packet.triangleHits[ray] = hits;
        hitting |= (hits != 0 ? 1 : 0) << ray;
      }
    }
    return hitting;
  }

  /** Takes where the corners' planes start on each of the ray's axes. */
  private static int intersectSheared(
      float[] corners, int u, int v, int w, int count, float[] p, int ray) {
    float originU = p[SHEARED_ORIGIN + ray];
    float originV = p[SHEARED_ORIGIN + Y + ray];
    float originW = p[SHEARED_ORIGIN + Z + ray];
    float shearU = p[SHEAR + ray];
    float shearV = p[SHEAR + Y + ray];
    int hitMask = 0;
    for (int i = 0; i < count; i++) {
      float aw = corners[w + i] - originW;
      float bw = corners[w + count + i] - originW;
      float cw = corners[w + 2 * count + i] - originW;
      float au = corners[u + i] - originU - aw * shearU;
      float bu = corners[u + count + i] - originU - bw * shearU;
      float cu = corners[u + 2 * count + i] - originU - cw * shearU;
      float av = corners[v + i] - originV - aw * shearV;
      float bv = corners[v + count + i] - originV - bw * shearV;
      float cv = corners[v + 2 * count + i] - originV - cw * shearV;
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
}
