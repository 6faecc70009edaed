package dev.lanelight.simd.ray;

import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;

import dev.lanelight.internal.ray.Ray;
import dev.lanelight.internal.ray.TraceKernels;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * {@link TraceKernels} across lanes. A step is a method of its own, without a loop: where one step
 * covers a group, a loop's set-up would cost as much as its body.
 */
public final class VectorTraceKernels implements TraceKernels {

  @Override
  public int intersectBoxes(float[] boxes, int at, int count, Ray ray, int[] entries) {
    int hitMask = boxStep(boxes, at, count, ray, entries, 0);
    for (int i = LANES; i < WIDTH && i < count; i += LANES) {
      hitMask |= boxStep(boxes, at + i, count, ray, entries, i) << i;
    }
    return hitMask & ((1 << count) - 1);
  }

  @Override
  public int intersectTriangles(float[] corners, int at, int count, Ray ray) {
    int hitMask = triangleStep(corners, at, count, ray);
    for (int i = LANES; i < WIDTH && i < count; i += LANES) {
      hitMask |= triangleStep(corners, at + i, count, ray) << i;
    }
    return hitMask & ((1 << count) - 1);
  }

  private static int boxStep(float[] boxes, int at, int count, Ray ray, int[] entries, int to) {
    IntVector inX =
        FloatVector.fromArray(FLOATS, boxes, at + ray.entryX * count)
            .sub(ray.x + ray.marginX)
            .mul(ray.inverseX)
            .reinterpretAsInts();
    IntVector inY =
        FloatVector.fromArray(FLOATS, boxes, at + (2 + ray.entryY) * count)
            .sub(ray.y + ray.marginY)
            .mul(ray.inverseY)
            .reinterpretAsInts();
    IntVector inZ =
        FloatVector.fromArray(FLOATS, boxes, at + (4 + ray.entryZ) * count)
            .sub(ray.z + ray.marginZ)
            .mul(ray.inverseZ)
            .reinterpretAsInts();
    IntVector outX =
        FloatVector.fromArray(FLOATS, boxes, at + (1 - ray.entryX) * count)
            .sub(ray.x - ray.marginX)
            .mul(ray.inverseX)
            .reinterpretAsInts();
    IntVector outY =
        FloatVector.fromArray(FLOATS, boxes, at + (3 - ray.entryY) * count)
            .sub(ray.y - ray.marginY)
            .mul(ray.inverseY)
            .reinterpretAsInts();
    IntVector outZ =
        FloatVector.fromArray(FLOATS, boxes, at + (5 - ray.entryZ) * count)
            .sub(ray.z - ray.marginZ)
            .mul(ray.inverseZ)
            .reinterpretAsInts();
    IntVector entry = inX.max(inY).max(inZ.max(Float.floatToRawIntBits(ray.near)));
    IntVector exit = outX.min(outY).min(outZ.min(Float.floatToRawIntBits(ray.far)));
    entry.intoArray(entries, to);
    return (int) entry.compare(LE, exit).toLong();
  }

  private static int triangleStep(float[] corners, int at, int count, Ray ray) {
    int u = at + 3 * ray.axisU * count;
    int v = at + 3 * ray.axisV * count;
    int w = at + 3 * ray.axisW * count;
    FloatVector originU = FloatVector.broadcast(FLOATS, ray.originU);
    FloatVector originV = FloatVector.broadcast(FLOATS, ray.originV);
    FloatVector originW = FloatVector.broadcast(FLOATS, ray.originW);
    FloatVector shearU = FloatVector.broadcast(FLOATS, ray.shearU);
    FloatVector shearV = FloatVector.broadcast(FLOATS, ray.shearV);
    FloatVector aw = FloatVector.fromArray(FLOATS, corners, w).sub(originW);
    FloatVector bw = FloatVector.fromArray(FLOATS, corners, w + count).sub(originW);
    FloatVector cw = FloatVector.fromArray(FLOATS, corners, w + 2 * count).sub(originW);
    FloatVector au = FloatVector.fromArray(FLOATS, corners, u).sub(originU).sub(aw.mul(shearU));
    FloatVector bu =
        FloatVector.fromArray(FLOATS, corners, u + count).sub(originU).sub(bw.mul(shearU));
    FloatVector cu =
        FloatVector.fromArray(FLOATS, corners, u + 2 * count).sub(originU).sub(cw.mul(shearU));
    FloatVector av = FloatVector.fromArray(FLOATS, corners, v).sub(originV).sub(aw.mul(shearV));
    FloatVector bv =
        FloatVector.fromArray(FLOATS, corners, v + count).sub(originV).sub(bw.mul(shearV));
    FloatVector cv =
        FloatVector.fromArray(FLOATS, corners, v + 2 * count).sub(originV).sub(cw.mul(shearV));
    FloatVector ab = au.mul(bv).sub(av.mul(bu));
    FloatVector bc = bu.mul(cv).sub(bv.mul(cu));
    FloatVector ca = cu.mul(av).sub(cv.mul(au));
    FloatVector zero = FloatVector.zero(FLOATS);
    return (int)
        ab.compare(GE, zero)
            .and(bc.compare(GE, zero))
            .and(ca.compare(GE, zero))
            .or(ab.compare(LE, zero).and(bc.compare(LE, zero)).and(ca.compare(LE, zero)))
            .toLong();
  }
}
