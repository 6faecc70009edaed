package dev.lanelight.simd.ray;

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
import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.INTS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static dev.lanelight.simd.kernel.Lanes.LANE_NUMBERS;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.NE;

import dev.lanelight.internal.ray.RayPacket;
import dev.lanelight.internal.ray.TraceKernels;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** {@link TraceKernels} across lanes. */
public final class VectorTraceKernels implements TraceKernels {
  /** A group is one vector, or two where vectors are narrow. */
  private static final VectorSpecies<Float> GROUP =
      LANES < WIDTH ? FLOATS : FloatVector.SPECIES_256;

  private static final VectorSpecies<Integer> GROUP_INTS = GROUP.withLanes(int.class);
  private static final int STEP = GROUP.length();

  /** Turns a set of rays into a mask, which NEON cannot make from a long. */
  private static final IntVector LANE_BITS =
      IntVector.broadcast(INTS, 1).lanewise(LSHL, LANE_NUMBERS);

  @Override
  public void prepare(RayPacket packet, int rays) {
    invert(packet.planes);
    shear(packet, rays);
    for (int axis = 0; axis < 3; axis++) {
      findIntervals(packet, rays, axis);
    }
  }

  private static void invert(float[] p) {
    for (int i = 0; i < RayPacket.CAPACITY; i += LANES) {
      FloatVector margin =
          fromArray(FLOATS, p, ORIGIN + i)
              .abs()
              .add(fromArray(FLOATS, p, ORIGIN + Y + i).abs())
              .add(fromArray(FLOATS, p, ORIGIN + Z + i).abs())
              .mul(RayPacket.ERROR_BOUND);
      for (int at = i; at <= Z + i; at += Y) {
        fromArray(FLOATS, p, ORIGIN + at).add(margin).intoArray(p, FROM_MINIMUM + at);
        fromArray(FLOATS, p, ORIGIN + at).sub(margin).intoArray(p, FROM_MAXIMUM + at);
        FloatVector direction = fromArray(FLOATS, p, DIRECTION + at);
        FloatVector greatest =
            direction
                .reinterpretAsInts()
                .and(Integer.MIN_VALUE)
                .or(Float.floatToRawIntBits(Float.MAX_VALUE))
                .reinterpretAsFloats();
        FloatVector.broadcast(FLOATS, 1f)
            .div(direction)
            .blend(greatest, direction.abs().compare(LT, Float.MIN_NORMAL))
            .intoArray(p, INVERSE + at);
      }
    }
  }

  private static void shear(RayPacket packet, int rays) {
    float[] p = packet.planes;
    int alongY = 0;
    int alongZ = 0;
    for (int i = 0; i < RayPacket.CAPACITY; i += LANES) {
      FloatVector dx = fromArray(FLOATS, p, DIRECTION + i);
      FloatVector dy = fromArray(FLOATS, p, DIRECTION + Y + i);
      FloatVector dz = fromArray(FLOATS, p, DIRECTION + Z + i);
      IntVector axis =
          dx.reinterpretAsInts()
              .and(RayPacket.MAGNITUDE_BITS)
              .max(dy.reinterpretAsInts().and(RayPacket.MAGNITUDE_BITS).or(1))
              .max(dz.reinterpretAsInts().and(RayPacket.MAGNITUDE_BITS).or(2))
              .and(3);
      VectorMask<Float> isY = axis.eq(1).cast(FLOATS);
      VectorMask<Float> isZ = axis.eq(2).cast(FLOATS);
      FloatVector x = fromArray(FLOATS, p, ORIGIN + i);
      FloatVector y = fromArray(FLOATS, p, ORIGIN + Y + i);
      FloatVector z = fromArray(FLOATS, p, ORIGIN + Z + i);
      y.blend(z, isY).blend(x, isZ).intoArray(p, SHEARED_ORIGIN + i);
      z.blend(x, isY).blend(y, isZ).intoArray(p, SHEARED_ORIGIN + Y + i);
      x.blend(y, isY).blend(z, isZ).intoArray(p, SHEARED_ORIGIN + Z + i);
      FloatVector inverse =
          fromArray(FLOATS, p, INVERSE + i)
              .blend(fromArray(FLOATS, p, INVERSE + Y + i), isY)
              .blend(fromArray(FLOATS, p, INVERSE + Z + i), isZ);
      dy.blend(dz, isY).blend(dx, isZ).mul(inverse).intoArray(p, SHEAR + i);
      dz.blend(dx, isY).blend(dy, isZ).mul(inverse).intoArray(p, SHEAR + Y + i);
      alongY |= (int) isY.toLong() << i;
      alongZ |= (int) isZ.toLong() << i;
    }
    packet.raysByAxis[0] = rays & ~(alongY | alongZ);
    packet.raysByAxis[1] = rays & alongY;
    packet.raysByAxis[2] = rays & alongZ;
  }

  private static void findIntervals(RayPacket packet, int rays, int axis) {
    float[] p = packet.planes;
    FloatVector fromMinimum = FloatVector.broadcast(FLOATS, Float.NEGATIVE_INFINITY);
    FloatVector fromMaximum = FloatVector.broadcast(FLOATS, Float.POSITIVE_INFINITY);
    FloatVector least = fromMaximum;
    FloatVector greatest = fromMinimum;
    for (int i = 0; i < RayPacket.CAPACITY; i += LANES) {
      int at = axis * Y + i;
      VectorMask<Float> chosen = LANE_BITS.and(rays >>> i).compare(NE, 0).cast(FLOATS);
      fromMinimum =
          fromMinimum.blend(fromMinimum.max(fromArray(FLOATS, p, FROM_MINIMUM + at)), chosen);
      fromMaximum =
          fromMaximum.blend(fromMaximum.min(fromArray(FLOATS, p, FROM_MAXIMUM + at)), chosen);
      least = least.blend(least.min(fromArray(FLOATS, p, INVERSE + at)), chosen);
      greatest = greatest.blend(greatest.max(fromArray(FLOATS, p, INVERSE + at)), chosen);
    }
    packet.intervals[4 * axis] = fromMinimum.reduceLanes(MAX);
    packet.intervals[4 * axis + 1] = fromMaximum.reduceLanes(MIN);
    packet.intervals[4 * axis + 2] = least.reduceLanes(MIN);
    packet.intervals[4 * axis + 3] = greatest.reduceLanes(MAX);
  }

  @Override
  public int reaching(RayPacket packet, int rays, int distance) {
    int reaching = 0;
    for (int i = 0; i < RayPacket.CAPACITY; i += LANES) {
      reaching |=
          (int)
                  fromArray(FLOATS, packet.planes, FAR + i)
                      .reinterpretAsInts()
                      .compare(GE, distance)
                      .toLong()
              << i;
    }
    return reaching & rays;
  }

  @Override
  public int cullBoxes(float[] boxes, int at, RayPacket packet) {
    float[] intervals = packet.intervals;
    int children = 0;
    for (int from = 0; from < WIDTH; from += STEP) {
      IntVector entry = IntVector.zero(GROUP_INTS);
      IntVector exit = IntVector.broadcast(GROUP_INTS, Integer.MAX_VALUE);
      for (int axis = 0; axis < 3; axis++) {
        FloatVector low =
            fromArray(GROUP, boxes, at + 2 * axis * WIDTH + from).sub(intervals[4 * axis]);
        FloatVector high =
            fromArray(GROUP, boxes, at + (2 * axis + 1) * WIDTH + from)
                .sub(intervals[4 * axis + 1]);
        IntVector a = low.mul(intervals[4 * axis + 2]).reinterpretAsInts();
        IntVector b = low.mul(intervals[4 * axis + 3]).reinterpretAsInts();
        IntVector c = high.mul(intervals[4 * axis + 2]).reinterpretAsInts();
        IntVector d = high.mul(intervals[4 * axis + 3]).reinterpretAsInts();
        entry = entry.max(a.min(b).min(c.min(d)));
        exit = exit.min(a.max(b).max(c.max(d)));
      }
      children |= (int) entry.compare(LE, exit).toLong() << from;
    }
    return children;
  }

  /** Lanes hold the rays or the boxes, whichever takes fewer steps. */
  @Override
  public int intersectBoxes(float[] boxes, int at, int children, RayPacket packet, int rays) {
    if (Integer.bitCount(children) * (RayPacket.CAPACITY / LANES)
        < Integer.bitCount(rays) * (WIDTH / STEP)) {
      return raysAcrossLanes(boxes, at, children, packet, rays);
    }
    int hitChildren = 0;
    for (int from = 0; from < WIDTH; from += STEP) {
      hitChildren |= boxesAcrossLanes(boxes, at, from, packet, rays) << from;
    }
    return hitChildren & children;
  }

  private static int boxesAcrossLanes(float[] boxes, int at, int from, RayPacket packet, int rays) {
    float[] p = packet.planes;
    FloatVector minimumX = fromArray(GROUP, boxes, at + from);
    FloatVector maximumX = fromArray(GROUP, boxes, at + from + WIDTH);
    FloatVector minimumY = fromArray(GROUP, boxes, at + from + 2 * WIDTH);
    FloatVector maximumY = fromArray(GROUP, boxes, at + from + 3 * WIDTH);
    FloatVector minimumZ = fromArray(GROUP, boxes, at + from + 4 * WIDTH);
    FloatVector maximumZ = fromArray(GROUP, boxes, at + from + 5 * WIDTH);

    IntVector hitting = IntVector.zero(GROUP_INTS);
    IntVector least = IntVector.broadcast(GROUP_INTS, Integer.MAX_VALUE);
    for (int rest = rays; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      IntVector lowX = minimumX.sub(p[FROM_MINIMUM + i]).mul(p[INVERSE + i]).reinterpretAsInts();
      IntVector highX = maximumX.sub(p[FROM_MAXIMUM + i]).mul(p[INVERSE + i]).reinterpretAsInts();
      IntVector lowY =
          minimumY.sub(p[FROM_MINIMUM + Y + i]).mul(p[INVERSE + Y + i]).reinterpretAsInts();
      IntVector highY =
          maximumY.sub(p[FROM_MAXIMUM + Y + i]).mul(p[INVERSE + Y + i]).reinterpretAsInts();
      IntVector lowZ =
          minimumZ.sub(p[FROM_MINIMUM + Z + i]).mul(p[INVERSE + Z + i]).reinterpretAsInts();
      IntVector highZ =
          maximumZ.sub(p[FROM_MAXIMUM + Z + i]).mul(p[INVERSE + Z + i]).reinterpretAsInts();

      IntVector entry =
          lowX.min(highX)
              .max(lowY.min(highY))
              .max(lowZ.min(highZ).max(Float.floatToRawIntBits(p[NEAR + i])));
      IntVector exit =
          lowX.max(highX)
              .min(lowY.max(highY))
              .min(lowZ.max(highZ).min(Float.floatToRawIntBits(p[FAR + i])));
      VectorMask<Integer> hit = entry.compare(LE, exit);
      hitting = hitting.blend(hitting.or(rest & -rest), hit);
      least = least.blend(least.min(entry), hit);
    }
    hitting.intoArray(packet.childRays, from);
    least.intoArray(packet.childEntries, from);
    return (int) hitting.compare(NE, 0).toLong();
  }

  private static int raysAcrossLanes(
      float[] boxes, int at, int children, RayPacket packet, int rays) {
    float[] p = packet.planes;
    int hitChildren = 0;
    for (int others = children; others != 0; others &= others - 1) {
      int child = Integer.numberOfTrailingZeros(others);
      int hitting = 0;
      IntVector least = IntVector.broadcast(INTS, Integer.MAX_VALUE);
      for (int i = 0; i < RayPacket.CAPACITY; i += LANES) {
        FloatVector inverseX = fromArray(FLOATS, p, INVERSE + i);
        IntVector lowX =
            FloatVector.broadcast(FLOATS, boxes[at + child])
                .sub(fromArray(FLOATS, p, FROM_MINIMUM + i))
                .mul(inverseX)
                .reinterpretAsInts();
        IntVector highX =
            FloatVector.broadcast(FLOATS, boxes[at + WIDTH + child])
                .sub(fromArray(FLOATS, p, FROM_MAXIMUM + i))
                .mul(inverseX)
                .reinterpretAsInts();
        FloatVector inverseY = fromArray(FLOATS, p, INVERSE + Y + i);
        IntVector lowY =
            FloatVector.broadcast(FLOATS, boxes[at + 2 * WIDTH + child])
                .sub(fromArray(FLOATS, p, FROM_MINIMUM + Y + i))
                .mul(inverseY)
                .reinterpretAsInts();
        IntVector highY =
            FloatVector.broadcast(FLOATS, boxes[at + 3 * WIDTH + child])
                .sub(fromArray(FLOATS, p, FROM_MAXIMUM + Y + i))
                .mul(inverseY)
                .reinterpretAsInts();
        FloatVector inverseZ = fromArray(FLOATS, p, INVERSE + Z + i);
        IntVector lowZ =
            FloatVector.broadcast(FLOATS, boxes[at + 4 * WIDTH + child])
                .sub(fromArray(FLOATS, p, FROM_MINIMUM + Z + i))
                .mul(inverseZ)
                .reinterpretAsInts();
        IntVector highZ =
            FloatVector.broadcast(FLOATS, boxes[at + 5 * WIDTH + child])
                .sub(fromArray(FLOATS, p, FROM_MAXIMUM + Z + i))
                .mul(inverseZ)
                .reinterpretAsInts();

        IntVector entry =
            lowX.min(highX)
                .max(lowY.min(highY))
                .max(lowZ.min(highZ).max(fromArray(FLOATS, p, NEAR + i).reinterpretAsInts()));
        IntVector exit =
            lowX.max(highX)
                .min(lowY.max(highY))
                .min(lowZ.max(highZ).min(fromArray(FLOATS, p, FAR + i).reinterpretAsInts()));
        VectorMask<Integer> hit =
            entry.compare(LE, exit).and(LANE_BITS.and(rays >>> i).compare(NE, 0));
        hitting |= (int) hit.toLong() << i;
        least = least.blend(least.min(entry), hit);
      }
      if (hitting != 0) {
        packet.childRays[child] = hitting;
        packet.childEntries[child] = least.reduceLanes(MIN);
        hitChildren |= 1 << child;
      }
    }
    return hitChildren;
  }

  @Override
  public int intersectTriangles(float[] corners, int at, int count, RayPacket packet, int rays) {
    int hitting = 0;
    for (int axis = 0; axis != 3; axis++) {
      int chosen = rays & packet.raysByAxis[axis];
      for (int from = 0; chosen != 0 && from < (STEP < WIDTH ? count : 1); from += STEP) {
        hitting |= trianglesAcrossLanes(corners, at, count, from, axis, packet, chosen);
      }
    }
    return hitting;
  }

  private static int trianglesAcrossLanes(
      float[] corners, int at, int count, int from, int axis, RayPacket packet, int rays) {
    float[] p = packet.planes;
    int u = at + from + 3 * RayPacket.nextAxis(axis, 1) * count;
    int v = at + from + 3 * RayPacket.nextAxis(axis, 2) * count;
    int w = at + from + 3 * axis * count;
    FloatVector cornerAu = fromArray(GROUP, corners, u);
    FloatVector cornerBu = fromArray(GROUP, corners, u + count);
    FloatVector cornerCu = fromArray(GROUP, corners, u + 2 * count);
    FloatVector cornerAv = fromArray(GROUP, corners, v);
    FloatVector cornerBv = fromArray(GROUP, corners, v + count);
    FloatVector cornerCv = fromArray(GROUP, corners, v + 2 * count);
    FloatVector cornerAw = fromArray(GROUP, corners, w);
    FloatVector cornerBw = fromArray(GROUP, corners, w + count);
    FloatVector cornerCw = fromArray(GROUP, corners, w + 2 * count);

    int hitting = 0;
    for (int rest = rays; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      FloatVector aw = cornerAw.sub(p[SHEARED_ORIGIN + Z + i]);
      FloatVector bw = cornerBw.sub(p[SHEARED_ORIGIN + Z + i]);
      FloatVector cw = cornerCw.sub(p[SHEARED_ORIGIN + Z + i]);
      FloatVector au = cornerAu.sub(p[SHEARED_ORIGIN + i]).sub(aw.mul(p[SHEAR + i]));
      FloatVector bu = cornerBu.sub(p[SHEARED_ORIGIN + i]).sub(bw.mul(p[SHEAR + i]));
      FloatVector cu = cornerCu.sub(p[SHEARED_ORIGIN + i]).sub(cw.mul(p[SHEAR + i]));
      FloatVector av = cornerAv.sub(p[SHEARED_ORIGIN + Y + i]).sub(aw.mul(p[SHEAR + Y + i]));
      FloatVector bv = cornerBv.sub(p[SHEARED_ORIGIN + Y + i]).sub(bw.mul(p[SHEAR + Y + i]));
      FloatVector cv = cornerCv.sub(p[SHEARED_ORIGIN + Y + i]).sub(cw.mul(p[SHEAR + Y + i]));

      FloatVector ab = au.mul(bv).sub(av.mul(bu));
      FloatVector bc = bu.mul(cv).sub(bv.mul(cu));
      FloatVector ca = cu.mul(av).sub(cv.mul(au));
      VectorMask<Float> front = ab.compare(GE, 0f).and(bc.compare(GE, 0f)).and(ca.compare(GE, 0f));
      VectorMask<Float> back = ab.compare(LE, 0f).and(bc.compare(LE, 0f)).and(ca.compare(LE, 0f));
      int hits = ((int) front.or(back).toLong() << from) & ((1 << count) - 1);
      packet.triangleHits[i] = from == 0 ? hits : packet.triangleHits[i] | hits;
      hitting |= (-hits >>> (Integer.SIZE - 1)) << i;
    }
    return hitting;
  }
}
