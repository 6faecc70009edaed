package dev.lanelight.simd.light;

import static dev.lanelight.internal.kernel.Planes.TINY;
import static dev.lanelight.internal.kernel.Planes.UNOCCLUDED;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static dev.lanelight.simd.kernel.Lanes.LANE_NUMBERS;
import static dev.lanelight.simd.kernel.Lanes.NARROW;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.F2I;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.light.DepthGrid;
import dev.lanelight.internal.light.DepthRun;
import dev.lanelight.internal.light.OcclusionKernels;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** {@link OcclusionKernels} across lanes. */
public final class VectorOcclusionKernels implements OcclusionKernels {

  @Override
  public void depthNormals(DepthRun run, int left, int right, int stride) {
    float[] depths = run.depths;
    float[] normals = run.normals;
    int at = run.start;
    int count = run.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector z = FloatVector.fromArray(FLOATS, depths, at + i);
      FloatVector toRight = FloatVector.fromArray(FLOATS, depths, at + right + i).sub(z);
      FloatVector fromLeft = z.sub(FloatVector.fromArray(FLOATS, depths, at + left + i));
      FloatVector toBelow = FloatVector.fromArray(FLOATS, depths, at + stride + i).sub(z);
      FloatVector fromAbove = z.sub(FloatVector.fromArray(FLOATS, depths, at - stride + i));
      FloatVector slopeX = fromLeft.blend(toRight, toRight.abs().compare(LT, fromLeft.abs()));
      FloatVector slopeY = fromAbove.blend(toBelow, toBelow.abs().compare(LT, fromAbove.abs()));
      FloatVector x =
          ((FloatVector) LANE_NUMBERS.add(i).convert(I2F, 0)).mul(DepthGrid.PHASES).add(run.x);
      FloatVector nz =
          z.mul(run.widthPerDepth)
              .add(run.widthAtEye)
              .neg()
              .sub(slopeX.mul(x).add(slopeY.mul(run.y)).mul(run.widthPerDepth));
      FloatVector scale =
          FloatVector.broadcast(FLOATS, 1f)
              .div(slopeX.mul(slopeX).add(slopeY.mul(slopeY)).add(nz.mul(nz)).add(TINY).sqrt());
      slopeX.mul(scale).intoArray(normals, i);
      slopeY.mul(scale).intoArray(normals, DepthRun.CAPACITY + i);
      nz.mul(scale).intoArray(normals, 2 * DepthRun.CAPACITY + i);
    }
  }

  @Override
  public void raiseHorizons(DepthRun run, int offset, float dx, float dy) {
    float[] depths = run.depths;
    float[] normals = run.normals;
    float[] horizons = run.horizons;
    int at = run.start;
    int count = run.count;
    float across = (dx * dx + dy * dy) * WALL_SLOPE;
    for (int i = 0; i < count; i += LANES) {
      FloatVector z = FloatVector.fromArray(FLOATS, depths, at + i);
      FloatVector vz = FloatVector.fromArray(FLOATS, depths, at + offset + i).sub(z);
      FloatVector width = z.mul(run.widthPerDepth).add(run.widthAtEye);
      FloatVector growth = vz.mul(run.widthPerDepth);
      FloatVector vx =
          ((FloatVector) LANE_NUMBERS.add(i).convert(I2F, 0))
              .mul(DepthGrid.PHASES)
              .add(run.x + dx)
              .mul(growth)
              .add(width.mul(dx));
      FloatVector vy = growth.mul(run.y + dy).add(width.mul(dy));
      FloatVector height =
          vx.mul(FloatVector.fromArray(FLOATS, normals, i))
              .add(vy.mul(FloatVector.fromArray(FLOATS, normals, DepthRun.CAPACITY + i)))
              .add(vz.mul(FloatVector.fromArray(FLOATS, normals, 2 * DepthRun.CAPACITY + i)))
              .sub(width.mul(MIN_HEIGHT));
      FloatVector squared = vx.mul(vx).add(vy.mul(vy)).add(vz.mul(vz));
      VectorMask<Float> occludes = height.compare(GT, 0f).and(squared.compare(LT, 1f));
      if (!occludes.anyTrue()) {
        continue;
      }
      FloatVector inverse = FloatVector.broadcast(FLOATS, 1f).div(squared);
      FloatVector wall = width.mul(width).mul(across).mul(inverse);
      wall = FloatVector.broadcast(FLOATS, 1f).blend(wall, wall.compare(LT, 1f));
      FloatVector reach = width.mul(run.reach);
      reach = FloatVector.broadcast(FLOATS, 1f).blend(reach, reach.compare(LT, 1f));
      FloatVector horizon =
          height
              .mul(height)
              .mul(inverse)
              .mul(wall)
              .mul(FloatVector.broadcast(FLOATS, 1f).sub(squared.div(reach.mul(reach))));
      FloatVector.fromArray(FLOATS, horizons, i)
          .blend(
              horizon,
              occludes.and(horizon.compare(GT, FloatVector.fromArray(FLOATS, horizons, i))))
          .intoArray(horizons, i);
    }
  }

  @Override
  public void addHorizons(DepthRun run, float[] occlusion, float weight) {
    float[] horizons = run.horizons;
    int at = run.start;
    int count = run.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector.fromArray(FLOATS, occlusion, at + i)
          .add(FloatVector.fromArray(FLOATS, horizons, i).mul(weight))
          .intoArray(occlusion, at + i);
      FloatVector.broadcast(FLOATS, 0f).intoArray(horizons, i);
    }
  }

  @Override
  public void blurSurface(
      DepthRun run, float[] to, float[] from, int[] offsets, float[] weights, float tolerance) {
    float[] depths = run.depths;
    int at = run.start;
    int count = run.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector z = FloatVector.fromArray(FLOATS, depths, at + i);
      FloatVector falloff =
          FloatVector.broadcast(FLOATS, 1f)
              .div(z.mul(run.widthPerDepth).add(run.widthAtEye).abs().mul(tolerance).add(TINY));
      FloatVector sum = FloatVector.fromArray(FLOATS, from, at + i);
      FloatVector total = FloatVector.broadcast(FLOATS, 1f);
      for (int tap = 0; tap < offsets.length; tap++) {
        int other = at + offsets[tap];
        FloatVector difference =
            FloatVector.fromArray(FLOATS, depths, other + i).sub(z).mul(falloff);
        FloatVector weight = FloatVector.broadcast(FLOATS, 1f).sub(difference.mul(difference));
        weight =
            FloatVector.broadcast(FLOATS, 0f)
                .blend(weight.mul(weights[tap]), weight.compare(GT, 0f));
        sum = sum.add(FloatVector.fromArray(FLOATS, from, other + i).mul(weight));
        total = total.add(weight);
      }
      sum.div(total).intoArray(to, at + i);
    }
  }

  @Override
  public void packOcclusion(DepthRun run, float[] to, float[] occlusion) {
    float[] depths = run.depths;
    int at = run.start;
    int count = run.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector fraction = FloatVector.fromArray(FLOATS, occlusion, at + i);
      fraction = FloatVector.broadcast(FLOATS, 1f).blend(fraction, fraction.compare(LT, 1f));
      IntVector level = (IntVector) fraction.mul(OCCLUSION_MASK).add(0.5f).convert(F2I, 0);
      FloatVector.fromArray(FLOATS, depths, at + i)
          .reinterpretAsInts()
          .and(-(OCCLUSION_MASK + 1))
          .or(level)
          .reinterpretAsFloats()
          .intoArray(to, at + i);
    }
  }

  @Override
  public void gridTaps(SampleBatch batch, int point, DepthGrid grid) {
    float[] p = batch.planes;
    int count = batch.count;
    float widthPerDepth = grid.widthPerDepth();
    float widthAtEye = grid.widthAtEye();
    float axisX = grid.axisX();
    float axisY = grid.axisY();
    int lastColumn = grid.lastColumn();
    int lastRow = grid.lastRow();
    int stride = grid.stride();
    int phaseStride = grid.phaseStride();
    for (int i = 0; i < count; i += LANES) {
      FloatVector inverse =
          FloatVector.broadcast(FLOATS, 1f)
              .div(
                  FloatVector.fromArray(FLOATS, p, point + Z + i)
                      .mul(widthPerDepth)
                      .add(widthAtEye));
      FloatVector x = FloatVector.fromArray(FLOATS, p, point + i).mul(inverse).add(axisX);
      FloatVector y = FloatVector.fromArray(FLOATS, p, point + Y + i).mul(inverse).add(axisY);
      IntVector left = ((IntVector) x.convert(F2I, 0)).min(lastColumn - 1).max(0);
      IntVector row = ((IntVector) y.convert(F2I, 0)).min(lastRow - 1).max(0);
      IntVector right = left.add(1);
      row.mul(stride)
          .add(left.and(DepthGrid.PHASES - 1).mul(phaseStride))
          .add(left.lanewise(ASHR, DepthGrid.PHASE_BITS))
          .intoArray(batch.upper, i);
      row.mul(stride)
          .add(right.and(DepthGrid.PHASES - 1).mul(phaseStride))
          .add(right.lanewise(ASHR, DepthGrid.PHASE_BITS))
          .intoArray(batch.lower, i);
      x.sub(((FloatVector) left.convert(I2F, 0))).intoArray(p, point + i);
      y.sub(((FloatVector) row.convert(I2F, 0))).intoArray(p, point + Y + i);
    }
  }

  @Override
  public void addOcclusionRow(
      SampleBatch batch,
      int sums,
      int point,
      DepthGrid grid,
      float[] packed,
      int offset,
      float base,
      float slope) {
    if (NARROW) {
      SCALAR.addOcclusionRow(batch, sums, point, grid, packed, offset, base, slope);
      return;
    }
    float[] p = batch.planes;
    int count = batch.count;
    float tolerancePerDepth = grid.tolerancePerDepth();
    float toleranceAtEye = grid.toleranceAtEye();
    for (int i = 0; i < count; i += LANES) {
      FloatVector left = FloatVector.fromArray(FLOATS, packed, offset, batch.upper, i);
      FloatVector right = FloatVector.fromArray(FLOATS, packed, offset, batch.lower, i);
      FloatVector z = FloatVector.fromArray(FLOATS, p, point + Z + i);
      FloatVector tolerance = z.abs().mul(tolerancePerDepth).add(toleranceAtEye);
      FloatVector squared = tolerance.mul(tolerance);
      FloatVector row =
          FloatVector.fromArray(FLOATS, p, point + Y + i).mul(slope).add(base).mul(squared);
      FloatVector leftWeight =
          row.mul(
                  FloatVector.broadcast(FLOATS, 1f)
                      .sub(FloatVector.fromArray(FLOATS, p, point + i)))
              .div(left.sub(z).mul(left.sub(z)).add(squared));
      FloatVector rightWeight =
          row.mul(FloatVector.fromArray(FLOATS, p, point + i))
              .div(right.sub(z).mul(right.sub(z)).add(squared));
      FloatVector.fromArray(FLOATS, p, sums + i)
          .add(
              ((FloatVector) left.reinterpretAsInts().and(OCCLUSION_MASK).convert(I2F, 0))
                  .mul(leftWeight)
                  .add(
                      ((FloatVector) right.reinterpretAsInts().and(OCCLUSION_MASK).convert(I2F, 0))
                          .mul(rightWeight)))
          .intoArray(p, sums + i);
      FloatVector.fromArray(FLOATS, p, sums + Y + i)
          .add(leftWeight.add(rightWeight))
          .intoArray(p, sums + Y + i);
    }
  }

  @Override
  public void finishOcclusion(SampleBatch batch, int sums, float minWeight) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector fraction =
          FloatVector.fromArray(FLOATS, p, sums + i)
              .div(
                  FloatVector.fromArray(FLOATS, p, sums + Y + i)
                      .add(minWeight)
                      .mul(OCCLUSION_MASK));
      fraction = FloatVector.broadcast(FLOATS, 0f).blend(fraction, fraction.compare(GT, 0f));
      FloatVector.broadcast(FLOATS, 0f)
          .blend(FloatVector.broadcast(FLOATS, 1f).sub(fraction), fraction.compare(LT, 1f))
          .intoArray(p, UNOCCLUDED + i);
    }
  }

  @Override
  public void floorShadow(SampleBatch batch, int to, int point, float[] map, int cells) {
    if (NARROW) {
      SCALAR.floorShadow(batch, to, point, map, cells);
      return;
    }
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector w = FloatVector.fromArray(FLOATS, p, point + Z + i);
      FloatVector u = FloatVector.fromArray(FLOATS, p, point + i).div(w);
      FloatVector v = FloatVector.fromArray(FLOATS, p, point + Y + i).div(w);
      VectorMask<Float> inside =
          w.compare(GT, 0f)
              .and(u.compare(GT, 0f))
              .and(v.compare(GT, 0f))
              .and(u.compare(LT, (float) cells))
              .and(v.compare(LT, (float) cells));
      if (!inside.anyTrue()) {
        FloatVector.broadcast(FLOATS, 0f).intoArray(p, to + i);
        continue;
      }
      IntVector column = ((IntVector) u.convert(F2I, 0)).min(cells - 1).max(0);
      IntVector row = ((IntVector) v.convert(F2I, 0)).min(cells - 1).max(0);
      row.mul(cells + 1).add(column).intoArray(batch.upper, i);
      FloatVector right = u.sub(((FloatVector) column.convert(I2F, 0)));
      FloatVector below = v.sub(((FloatVector) row.convert(I2F, 0)));
      FloatVector top =
          FloatVector.fromArray(FLOATS, map, 0, batch.upper, i)
              .mul(FloatVector.broadcast(FLOATS, 1f).sub(right))
              .add(FloatVector.fromArray(FLOATS, map, 1, batch.upper, i).mul(right));
      FloatVector bottom =
          FloatVector.fromArray(FLOATS, map, cells + 1, batch.upper, i)
              .mul(FloatVector.broadcast(FLOATS, 1f).sub(right))
              .add(FloatVector.fromArray(FLOATS, map, cells + 2, batch.upper, i).mul(right));
      FloatVector.broadcast(FLOATS, 0f)
          .blend(top.add(bottom.sub(top).mul(below)), inside)
          .intoArray(p, to + i);
    }
  }
}
