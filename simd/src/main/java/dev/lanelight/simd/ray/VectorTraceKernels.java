package dev.lanelight.simd.ray;

import static dev.lanelight.internal.ray.BvhTraverser.CHILD_BITS;
import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;

import dev.lanelight.internal.ray.Bvh;
import dev.lanelight.internal.ray.BvhTraverser;
import dev.lanelight.internal.ray.Ray;
import dev.lanelight.internal.ray.TraceKernels;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link TraceKernels} across lanes. */
public final class VectorTraceKernels implements TraceKernels {
  /** A group is one vector, or two where vectors are narrow. */
  private static final VectorSpecies<Float> GROUP =
      LANES < WIDTH ? FLOATS : FloatVector.SPECIES_256;

  private static final int STEP = GROUP.length();

  private static final int[] CHILDREN = {0, 1, 2, 3, 4, 5, 6, 7};

  /** The loop calls nothing, or the ray would not stay in registers from node to node. */
  @Override
  public int descend(BvhTraverser traverser, int node, Ray ray) {
    if (STEP < WIDTH) {
      return descendInSteps(traverser, node, ray);
    }
    FloatVector beforeX = FloatVector.broadcast(GROUP, ray.x + ray.marginX);
    FloatVector afterX = FloatVector.broadcast(GROUP, ray.x - ray.marginX);
    FloatVector inverseX = FloatVector.broadcast(GROUP, ray.inverseX);
    int entryX = ray.entryX * WIDTH;
    FloatVector beforeY = FloatVector.broadcast(GROUP, ray.y + ray.marginY);
    FloatVector afterY = FloatVector.broadcast(GROUP, ray.y - ray.marginY);
    FloatVector inverseY = FloatVector.broadcast(GROUP, ray.inverseY);
    int entryY = (2 + ray.entryY) * WIDTH;
    FloatVector beforeZ = FloatVector.broadcast(GROUP, ray.z + ray.marginZ);
    FloatVector afterZ = FloatVector.broadcast(GROUP, ray.z - ray.marginZ);
    FloatVector inverseZ = FloatVector.broadcast(GROUP, ray.inverseZ);
    int entryZ = (4 + ray.entryZ) * WIDTH;
    int far = Float.floatToRawIntBits(ray.far);
    IntVector children = IntVector.fromArray(IntVector.SPECIES_256, CHILDREN, 0);
    float[] boxes = traverser.boxes;
    int[] links = traverser.links;
    int size = traverser.size;
    int link = node;
    do {
      int first = WIDTH * (link >>> Bvh.FIRST_SHIFT);
      int at = BOX_PLANES * first;
      IntVector inX =
          fromArray(GROUP, boxes, at + entryX).sub(beforeX).mul(inverseX).reinterpretAsInts();
      IntVector inY =
          fromArray(GROUP, boxes, at + entryY).sub(beforeY).mul(inverseY).reinterpretAsInts();
      IntVector inZ =
          fromArray(GROUP, boxes, at + entryZ).sub(beforeZ).mul(inverseZ).reinterpretAsInts();
      IntVector outX =
          fromArray(GROUP, boxes, at + (entryX ^ WIDTH))
              .sub(afterX)
              .mul(inverseX)
              .reinterpretAsInts();
      IntVector outY =
          fromArray(GROUP, boxes, at + (entryY ^ WIDTH))
              .sub(afterY)
              .mul(inverseY)
              .reinterpretAsInts();
      IntVector outZ =
          fromArray(GROUP, boxes, at + (entryZ ^ WIDTH))
              .sub(afterZ)
              .mul(inverseZ)
              .reinterpretAsInts();
      IntVector entry = inX.max(inY).max(inZ.max(Float.floatToRawIntBits(ray.near)));
      VectorMask<Integer> hit =
          entry
              .compare(LE, outX.min(outY).min(outZ.min(far)))
              .and(children.compare(LE, link & CHILD_BITS));
      int hits = (int) hit.toLong();
      if (hits == 0) {
        do {
          size--;
        } while (size >= 0 && traverser.stackEntries[size] > far);
        link = size < 0 ? BvhTraverser.END : traverser.stackLinks[size];
      } else if ((hits & (hits - 1)) == 0) {
        link = links[first + Integer.numberOfTrailingZeros(hits)];
      } else {
        IntVector keys = entry.and(~CHILD_BITS).or(children);
        int nearest = keys.reduceLanes(VectorOperators.MIN, hit) & CHILD_BITS;
        VectorMask<Integer> others = hit.and(children.compare(VectorOperators.NE, nearest));
        IntVector.fromArray(IntVector.SPECIES_256, links, first)
            .compress(others)
            .intoArray(traverser.stackLinks, size);
        entry.compress(others).intoArray(traverser.stackEntries, size);
        size += Integer.bitCount(hits) - 1;
        link = links[first + nearest];
      }
    } while ((link & Bvh.LEAF) == 0);
    traverser.size = Math.max(size, 0);
    return link;
  }

  private static int descendInSteps(BvhTraverser traverser, int node, Ray ray) {
    int link = node;
    do {
      int hitMask = 0;
      for (int i = 0; i < Bvh.count(link); i += STEP) {
        hitMask |=
            boxStep(
                    traverser.boxes,
                    BOX_PLANES * WIDTH * Bvh.first(link) + i,
                    ray,
                    traverser.entries,
                    i)
                << i;
      }
      link =
          traverser.choose(
              link, hitMask & ((1 << Bvh.count(link)) - 1), Float.floatToRawIntBits(ray.far));
    } while (!Bvh.isLeaf(link));
    return link;
  }

  private static int boxStep(float[] boxes, int at, Ray ray, int[] entries, int to) {
    IntVector inX =
        fromArray(GROUP, boxes, at + ray.entryX * WIDTH)
            .sub(ray.x + ray.marginX)
            .mul(ray.inverseX)
            .reinterpretAsInts();
    IntVector inY =
        fromArray(GROUP, boxes, at + (2 + ray.entryY) * WIDTH)
            .sub(ray.y + ray.marginY)
            .mul(ray.inverseY)
            .reinterpretAsInts();
    IntVector inZ =
        fromArray(GROUP, boxes, at + (4 + ray.entryZ) * WIDTH)
            .sub(ray.z + ray.marginZ)
            .mul(ray.inverseZ)
            .reinterpretAsInts();
    IntVector outX =
        fromArray(GROUP, boxes, at + (1 - ray.entryX) * WIDTH)
            .sub(ray.x - ray.marginX)
            .mul(ray.inverseX)
            .reinterpretAsInts();
    IntVector outY =
        fromArray(GROUP, boxes, at + (3 - ray.entryY) * WIDTH)
            .sub(ray.y - ray.marginY)
            .mul(ray.inverseY)
            .reinterpretAsInts();
    IntVector outZ =
        fromArray(GROUP, boxes, at + (5 - ray.entryZ) * WIDTH)
            .sub(ray.z - ray.marginZ)
            .mul(ray.inverseZ)
            .reinterpretAsInts();
    IntVector entry = inX.max(inY).max(inZ.max(Float.floatToRawIntBits(ray.near)));
    entry.intoArray(entries, to);
    return (int)
        entry.compare(LE, outX.min(outY).min(outZ.min(Float.floatToRawIntBits(ray.far)))).toLong();
  }

  /** A loop, even of one step, would cost as much as its body. */
  @Override
  public int intersectTriangles(float[] corners, int at, int count, int from, Ray ray) {
    int u = at + from + 3 * ray.axisU * count;
    int v = at + from + 3 * ray.axisV * count;
    int w = at + from + 3 * ray.axisW * count;
    FloatVector originU = FloatVector.broadcast(GROUP, ray.originU);
    FloatVector originV = FloatVector.broadcast(GROUP, ray.originV);
    FloatVector originW = FloatVector.broadcast(GROUP, ray.originW);
    FloatVector shearU = FloatVector.broadcast(GROUP, ray.shearU);
    FloatVector shearV = FloatVector.broadcast(GROUP, ray.shearV);
    FloatVector aw = fromArray(GROUP, corners, w).sub(originW);
    FloatVector bw = fromArray(GROUP, corners, w + count).sub(originW);
    FloatVector cw = fromArray(GROUP, corners, w + 2 * count).sub(originW);
    FloatVector au = fromArray(GROUP, corners, u).sub(originU).sub(aw.mul(shearU));
    FloatVector bu = fromArray(GROUP, corners, u + count).sub(originU).sub(bw.mul(shearU));
    FloatVector cu = fromArray(GROUP, corners, u + 2 * count).sub(originU).sub(cw.mul(shearU));
    FloatVector av = fromArray(GROUP, corners, v).sub(originV).sub(aw.mul(shearV));
    FloatVector bv = fromArray(GROUP, corners, v + count).sub(originV).sub(bw.mul(shearV));
    FloatVector cv = fromArray(GROUP, corners, v + 2 * count).sub(originV).sub(cw.mul(shearV));
    FloatVector ab = au.mul(bv).sub(av.mul(bu));
    FloatVector bc = bu.mul(cv).sub(bv.mul(cu));
    FloatVector ca = cu.mul(av).sub(cv.mul(au));
    FloatVector zero = FloatVector.zero(GROUP);
    int hitMask =
        (int)
                ab.compare(GE, zero)
                    .and(bc.compare(GE, zero))
                    .and(ca.compare(GE, zero))
                    .or(ab.compare(LE, zero).and(bc.compare(LE, zero)).and(ca.compare(LE, zero)))
                    .toLong()
            << from;
    if (STEP < WIDTH && from + STEP < count) {
      hitMask |= intersectTriangles(corners, at, count, from + STEP, ray);
    }
    return hitMask & ((1 << count) - 1);
  }
}
