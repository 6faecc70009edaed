package dev.lanelight.simd.film;

import static dev.lanelight.internal.kernel.Planes.TINY;
import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.lanelight.internal.film.DenoiseKernels;
import dev.lanelight.internal.film.DenoiserRow;
import jdk.incubator.vector.FloatVector;

/** {@link DenoiseKernels} across lanes. */
public final class VectorDenoiseKernels implements DenoiseKernels {
  @Override
  public void guideDistance(DenoiserRow row, int at, int other, float squaredPixels) {
    int count = row.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector x =
          FloatVector.fromArray(FLOATS, row.normalX, at + i)
              .sub(FloatVector.fromArray(FLOATS, row.normalX, other + i));
      FloatVector y =
          FloatVector.fromArray(FLOATS, row.normalY, at + i)
              .sub(FloatVector.fromArray(FLOATS, row.normalY, other + i));
      FloatVector z =
          FloatVector.fromArray(FLOATS, row.normalZ, at + i)
              .sub(FloatVector.fromArray(FLOATS, row.normalZ, other + i));
      FloatVector depth =
          FloatVector.fromArray(FLOATS, row.depth, at + i)
              .sub(FloatVector.fromArray(FLOATS, row.depth, other + i));
      x.mul(x)
          .add(y.mul(y))
          .add(z.mul(z))
          .mul(row.normalGain)
          .add(
              depth
                  .mul(depth)
                  .mul(FloatVector.fromArray(FLOATS, row.depthGain, at + i))
                  .mul(1f / squaredPixels))
          .intoArray(row.distance, i);
    }
  }

  @Override
  public void tapWeight(DenoiserRow row, int at, int other, float tap) {
    int count = row.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector red =
          FloatVector.fromArray(FLOATS, row.red, at + i)
              .sub(FloatVector.fromArray(FLOATS, row.red, other + i));
      FloatVector green =
          FloatVector.fromArray(FLOATS, row.green, at + i)
              .sub(FloatVector.fromArray(FLOATS, row.green, other + i));
      FloatVector blue =
          FloatVector.fromArray(FLOATS, row.blue, at + i)
              .sub(FloatVector.fromArray(FLOATS, row.blue, other + i));
      FloatVector sum =
          FloatVector.fromArray(FLOATS, row.distance, i)
              .add(
                  red.mul(red)
                      .add(green.mul(green))
                      .add(blue.mul(blue))
                      .mul(row.colorGain)
                      .div(
                          FloatVector.fromArray(FLOATS, row.variance, at + i)
                              .add(FloatVector.fromArray(FLOATS, row.variance, other + i))
                              .add(TINY)));
      FloatVector falloff = FloatVector.broadcast(FLOATS, 1f).div(sum.mul(0.25f).add(1f));
      falloff =
          FloatVector.broadcast(FLOATS, 0f)
              .blend(falloff, sum.compare(LT, DenoiserRow.MAX_DISTANCE));
      falloff = falloff.mul(falloff);
      falloff
          .mul(falloff)
          .mul(FloatVector.fromArray(FLOATS, row.coverage, other + i))
          .mul(tap)
          .intoArray(row.distance, i);
    }
  }

  @Override
  public void addTap(DenoiserRow row, int other) {
    int count = row.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector weight = FloatVector.fromArray(FLOATS, row.distance, i);
      FloatVector.fromArray(FLOATS, row.sumRed, i)
          .add(FloatVector.fromArray(FLOATS, row.red, other + i).mul(weight))
          .intoArray(row.sumRed, i);
      FloatVector.fromArray(FLOATS, row.sumGreen, i)
          .add(FloatVector.fromArray(FLOATS, row.green, other + i).mul(weight))
          .intoArray(row.sumGreen, i);
      FloatVector.fromArray(FLOATS, row.sumBlue, i)
          .add(FloatVector.fromArray(FLOATS, row.blue, other + i).mul(weight))
          .intoArray(row.sumBlue, i);
      FloatVector.fromArray(FLOATS, row.sumVariance, i)
          .add(FloatVector.fromArray(FLOATS, row.variance, other + i).mul(weight).mul(weight))
          .intoArray(row.sumVariance, i);
      FloatVector.fromArray(FLOATS, row.sumWeight, i).add(weight).intoArray(row.sumWeight, i);
    }
  }
}
