package dev.lanelight.simd.light;

import static dev.lanelight.internal.kernel.Planes.GEOMETRIC_NORMAL;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.LIGHT_SCALE;
import static dev.lanelight.internal.kernel.Planes.N_DOT_L;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static dev.lanelight.simd.kernel.Lanes.NARROW;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.lanelight.internal.kernel.Rounding;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.light.ShadowKernels;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** {@link ShadowKernels} across lanes. */
public final class VectorShadowKernels implements ShadowKernels {

  @Override
  public void offsetAlongNormal(SampleBatch batch, int to, float[] rows, float texel) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector w =
          FloatVector.fromArray(FLOATS, p, HIT + i)
              .mul(rows[12])
              .add(FloatVector.fromArray(FLOATS, p, HIT + Y + i).mul(rows[13]))
              .add(FloatVector.fromArray(FLOATS, p, HIT + Z + i).mul(rows[14]))
              .add(rows[15]);
      FloatVector slopeX =
          FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + i)
              .mul(rows[16])
              .add(FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + Y + i).mul(rows[17]))
              .add(FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + Z + i).mul(rows[18]));
      FloatVector slopeY =
          FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + i)
              .mul(rows[19])
              .add(FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + Y + i).mul(rows[20]))
              .add(FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + Z + i).mul(rows[21]));
      FloatVector height =
          slopeX.abs().add(slopeY.abs()).mul(FILTER_RADIUS).add(MIN_OFFSET).mul(w).mul(texel);
      FloatVector.fromArray(FLOATS, p, HIT + i)
          .add(FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + i).mul(height))
          .intoArray(p, to + i);
      FloatVector.fromArray(FLOATS, p, HIT + Y + i)
          .add(FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + Y + i).mul(height))
          .intoArray(p, to + Y + i);
      FloatVector.fromArray(FLOATS, p, HIT + Z + i)
          .add(FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + Z + i).mul(height))
          .intoArray(p, to + Z + i);
    }
  }

  @Override
  public void project(
      SampleBatch batch, int to, int position, float[] rows, float width, float height, float top) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, p, position + i);
      FloatVector y = FloatVector.fromArray(FLOATS, p, position + Y + i);
      FloatVector z = FloatVector.fromArray(FLOATS, p, position + Z + i);
      FloatVector w = x.mul(rows[12]).add(y.mul(rows[13])).add(z.mul(rows[14])).add(rows[15]);
      FloatVector inverse = FloatVector.broadcast(FLOATS, 1f).div(w);
      FloatVector column =
          x.mul(rows[0]).add(y.mul(rows[1])).add(z.mul(rows[2])).add(rows[3]).mul(inverse);
      FloatVector row =
          x.mul(rows[4]).add(y.mul(rows[5])).add(z.mul(rows[6])).add(rows[7]).mul(inverse);
      VectorMask<Float> inside =
          w.compare(GT, 0f)
              .and(column.compare(GT, 1f))
              .and(column.compare(LT, width - 2))
              .and(row.compare(GT, 1f))
              .and(row.compare(LT, height - 2));
      if (!inside.anyTrue()) {
        continue;
      }
      FloatVector reversedDepth =
          x.mul(rows[8]).add(y.mul(rows[9])).add(z.mul(rows[10])).add(rows[11]).mul(inverse);
      FloatVector.fromArray(FLOATS, p, to + i).blend(column, inside).intoArray(p, to + i);
      FloatVector.fromArray(FLOATS, p, to + Y + i)
          .blend(row.add(top), inside)
          .intoArray(p, to + Y + i);
      FloatVector.fromArray(FLOATS, p, to + Z + i)
          .blend(
              FloatVector.broadcast(FLOATS, 0f).blend(reversedDepth, reversedDepth.compare(GT, 0f)),
              inside)
          .intoArray(p, to + Z + i);
    }
  }

  @Override
  public void filterTaps(SampleBatch batch, int projected, int stride, int last) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector column = FloatVector.fromArray(FLOATS, p, projected + i).add(Rounding.MAGIC);
      FloatVector row = FloatVector.fromArray(FLOATS, p, projected + Y + i).add(Rounding.MAGIC);
      IntVector topLeft =
          row.reinterpretAsInts()
              .sub(Rounding.MAGIC_BITS + 1)
              .mul(stride)
              .add(column.reinterpretAsInts().sub(Rounding.MAGIC_BITS + 1));
      topLeft.min(last).max(0).intoArray(batch.upper, i);
      FloatVector.fromArray(FLOATS, p, projected + i)
          .sub(column.sub(Rounding.MAGIC))
          .intoArray(p, projected + i);
      FloatVector.fromArray(FLOATS, p, projected + Y + i)
          .sub(row.sub(Rounding.MAGIC))
          .intoArray(p, projected + Y + i);
    }
  }

  @Override
  public void filterRow(
      SampleBatch batch, int projected, float[] map, int offset, float base, float slope) {
    if (NARROW) {
      SCALAR.filterRow(batch, projected, map, offset, base, slope);
      return;
    }
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      if (!FloatVector.fromArray(FLOATS, p, N_DOT_L + i).compare(GT, 0f).anyTrue()) {
        continue;
      }
      FloatVector reversedDepth = FloatVector.fromArray(FLOATS, p, projected + Z + i);
      FloatVector shift = FloatVector.fromArray(FLOATS, p, projected + i).mul(0.5f);
      FloatVector left =
          FloatVector.broadcast(FLOATS, 0f)
              .blend(
                  FloatVector.broadcast(FLOATS, 0.25f).sub(shift),
                  reversedDepth.compare(
                      GE, FloatVector.fromArray(FLOATS, map, offset, batch.upper, i)));
      FloatVector middle =
          FloatVector.broadcast(FLOATS, 0f)
              .blend(
                  0.5f,
                  reversedDepth.compare(
                      GE, FloatVector.fromArray(FLOATS, map, offset + 1, batch.upper, i)));
      FloatVector right =
          FloatVector.broadcast(FLOATS, 0f)
              .blend(
                  shift.add(0.25f),
                  reversedDepth.compare(
                      GE, FloatVector.fromArray(FLOATS, map, offset + 2, batch.upper, i)));
      FloatVector.fromArray(FLOATS, p, LIGHT_SCALE + i)
          .add(
              left.add(middle)
                  .add(right)
                  .mul(FloatVector.fromArray(FLOATS, p, projected + Y + i).mul(slope).add(base)))
          .intoArray(p, LIGHT_SCALE + i);
    }
  }
}
