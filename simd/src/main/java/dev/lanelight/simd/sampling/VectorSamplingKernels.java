package dev.lanelight.simd.sampling;

import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.GREEN;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.INTS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static dev.lanelight.simd.kernel.Lanes.NARROW;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.REVERSE;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.sampling.SamplingKernels;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** {@link SamplingKernels} across lanes. */
public final class VectorSamplingKernels implements SamplingKernels {
  @Override
  public void hash(SampleBatch batch, int[] seeds, int number) {
    for (int i = 0; i < batch.count; i += LANES) {
      IntVector x = IntVector.fromArray(INTS, seeds, i).add(number * SCRAMBLE_A).mul(MIX);
      x = x.lanewise(XOR, x.lanewise(LSHR, 15)).mul(MIX);
      x = x.lanewise(XOR, x.lanewise(LSHR, 13)).mul(MIX);
      x.lanewise(XOR, x.lanewise(LSHR, 16)).intoArray(batch.upper, i);
    }
  }

  @Override
  public void scramble(SampleBatch batch, int[] to, int[] reversed) {
    if (NARROW) {
      SCALAR.scramble(batch, to, reversed);
      return;
    }
    for (int i = 0; i < batch.count; i += LANES) {
      IntVector key = IntVector.fromArray(INTS, batch.upper, i);
      IntVector x = IntVector.fromArray(INTS, reversed, i).add(key);
      x = x.lanewise(XOR, x.mul(SCRAMBLE_A));
      x = x.lanewise(XOR, x.mul(SCRAMBLE_B));
      x = x.lanewise(XOR, x.mul(SCRAMBLE_C));
      x = x.lanewise(XOR, x.mul(SCRAMBLE_D));
      x.lanewise(REVERSE).intoArray(to, i);
      key.lanewise(XOR, key.lanewise(LSHR, 15)).mul(MIX).intoArray(batch.upper, i);
    }
  }

  @Override
  public void secondDimension(SampleBatch batch, int[] indices) {
    for (int i = 0; i < batch.count; i += LANES) {
      IntVector x = IntVector.fromArray(INTS, indices, i);
      x = x.lanewise(XOR, x.lanewise(LSHR, 1).and(0x55555555));
      x = x.lanewise(XOR, x.lanewise(LSHR, 2).and(0x33333333));
      x = x.lanewise(XOR, x.lanewise(LSHR, 4).and(0x0f0f0f0f));
      x = x.lanewise(XOR, x.lanewise(LSHR, 8).and(0x00ff00ff));
      x.lanewise(XOR, x.lanewise(LSHR, 16)).intoArray(indices, i);
    }
  }

  @Override
  public void toFraction(SampleBatch batch, int to, int[] bits) {
    for (int i = 0; i < batch.count; i += LANES) {
      ((FloatVector) IntVector.fromArray(INTS, bits, i).lanewise(LSHR, 8).convert(I2F, 0))
          .mul(0x1p-24f)
          .intoArray(batch.planes, to + i);
    }
  }

  @Override
  public void bisect(SampleBatch batch, int u, float[] cdf, int step) {
    if (NARROW) {
      SCALAR.bisect(batch, u, cdf, step);
      return;
    }
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      IntVector difference =
          FloatVector.fromArray(FLOATS, p, u + i)
              .reinterpretAsInts()
              .sub(FloatVector.fromArray(FLOATS, cdf, step, batch.lower, i).reinterpretAsInts());
      IntVector.fromArray(INTS, batch.lower, i)
          .add(difference.lanewise(ASHR, 31).not().and(step))
          .intoArray(batch.lower, i);
    }
  }

  @Override
  public void remainder(SampleBatch batch, int u, float[] cdf) {
    if (NARROW) {
      SCALAR.remainder(batch, u, cdf);
      return;
    }
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector low = FloatVector.fromArray(FLOATS, cdf, 0, batch.lower, i);
      FloatVector rest =
          FloatVector.fromArray(FLOATS, p, u + i)
              .sub(low)
              .div(FloatVector.fromArray(FLOATS, cdf, 1, batch.lower, i).sub(low));
      FloatVector.broadcast(FLOATS, BELOW_ONE)
          .blend(rest, rest.compare(LT, BELOW_ONE))
          .intoArray(p, u + i);
    }
  }

  @Override
  public void unitCircle(SampleBatch batch, int to, int u) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector a = FloatVector.fromArray(FLOATS, p, u + i).sub(0.5f).mul(3.1415927f);
      FloatVector a2 = a.mul(a);
      FloatVector sine =
          a2.mul(1f / 362880f)
              .sub(1f / 5040f)
              .mul(a2)
              .add(1f / 120f)
              .mul(a2)
              .sub(1f / 6f)
              .mul(a2)
              .add(1f)
              .mul(a);
      FloatVector cosine =
          a2.mul(1f / 40320f)
              .sub(1f / 720f)
              .mul(a2)
              .add(1f / 24f)
              .mul(a2)
              .sub(0.5f)
              .mul(a2)
              .add(1f);
      FloatVector scale =
          FloatVector.broadcast(FLOATS, 1f).div(sine.mul(sine).add(cosine.mul(cosine)));
      cosine.mul(cosine).sub(sine.mul(sine)).mul(scale).intoArray(p, to + i);
      sine.mul(cosine).mul(2f).mul(scale).intoArray(p, to + Y + i);
    }
  }

  @Override
  public void unfoldOctahedron(SampleBatch batch, int to, int factor, int uv) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector u = FloatVector.fromArray(FLOATS, p, uv + i).mul(2f).sub(1f);
      FloatVector v = FloatVector.fromArray(FLOATS, p, uv + Y + i).mul(2f).sub(1f);
      FloatVector y = FloatVector.broadcast(FLOATS, 1f).sub(u.abs()).sub(v.abs());
      FloatVector fold = FloatVector.broadcast(FLOATS, 0f).blend(y, y.compare(LT, 0f));
      FloatVector x = u.add(fold).blend(u.sub(fold), u.compare(LT, 0f));
      FloatVector z = v.add(fold).blend(v.sub(fold), v.compare(LT, 0f));
      FloatVector length = x.mul(x).add(y.mul(y)).add(z.mul(z)).sqrt();
      FloatVector inverse = FloatVector.broadcast(FLOATS, 1f).div(length);
      x.mul(inverse).intoArray(p, to + i);
      y.mul(inverse).intoArray(p, to + Y + i);
      z.mul(inverse).intoArray(p, to + Z + i);
      length.mul(length).mul(length).mul(0.25f).intoArray(p, factor + i);
    }
  }

  @Override
  public void toSolidAngle(SampleBatch batch, int density, int vector, int normal) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, p, vector + i);
      FloatVector y = FloatVector.fromArray(FLOATS, p, vector + Y + i);
      FloatVector z = FloatVector.fromArray(FLOATS, p, vector + Z + i);
      FloatVector squared = x.mul(x).add(y.mul(y)).add(z.mul(z));
      FloatVector facing =
          x.mul(FloatVector.fromArray(FLOATS, p, normal + i))
              .add(y.mul(FloatVector.fromArray(FLOATS, p, normal + Y + i)))
              .add(z.mul(FloatVector.fromArray(FLOATS, p, normal + Z + i)))
              .neg();
      FloatVector.broadcast(FLOATS, 0f)
          .blend(
              FloatVector.fromArray(FLOATS, p, density + i)
                  .mul(squared)
                  .mul(squared.sqrt().div(facing)),
              facing.compare(GT, 0f))
          .intoArray(p, density + i);
    }
  }

  @Override
  public void powerHeuristic(SampleBatch batch, int to, int own, int other) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector ratio =
          FloatVector.fromArray(FLOATS, p, other + i)
              .div(FloatVector.fromArray(FLOATS, p, own + i));
      FloatVector weight = FloatVector.broadcast(FLOATS, 1f).div(ratio.mul(ratio).add(1f));
      FloatVector.broadcast(FLOATS, 0f).blend(weight, weight.compare(GT, 0f)).intoArray(p, to + i);
    }
  }

  @Override
  public void divide(SampleBatch batch, int to, int a, int b) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector divisor = FloatVector.fromArray(FLOATS, p, b + i);
      FloatVector.broadcast(FLOATS, 0f)
          .blend(FloatVector.fromArray(FLOATS, p, a + i).div(divisor), divisor.compare(GT, 0f))
          .intoArray(p, to + i);
    }
  }

  @Override
  public void roulette(SampleBatch batch, int color, int u, float gain) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector red = FloatVector.fromArray(FLOATS, p, color + i);
      FloatVector green = FloatVector.fromArray(FLOATS, p, color + GREEN + i);
      FloatVector blue = FloatVector.fromArray(FLOATS, p, color + BLUE + i);
      FloatVector chance = green.blend(red, red.compare(GT, green));
      chance = chance.blend(blue, blue.compare(GT, chance)).mul(gain);
      chance = FloatVector.broadcast(FLOATS, 1f).blend(chance, chance.compare(LT, 1f));
      FloatVector scale =
          FloatVector.broadcast(FLOATS, 0f)
              .blend(
                  FloatVector.broadcast(FLOATS, 1f).div(chance),
                  FloatVector.fromArray(FLOATS, p, u + i).compare(LT, chance));
      red.mul(scale).intoArray(p, color + i);
      green.mul(scale).intoArray(p, color + GREEN + i);
      blue.mul(scale).intoArray(p, color + BLUE + i);
    }
  }
}
