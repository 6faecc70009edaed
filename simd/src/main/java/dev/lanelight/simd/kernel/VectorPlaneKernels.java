package dev.lanelight.simd.kernel;

import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.GREEN;
import static dev.lanelight.internal.kernel.Planes.TINY;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;

import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.Rounding;
import dev.lanelight.internal.kernel.SampleBatch;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** {@link PlaneKernels} across lanes. */
public final class VectorPlaneKernels implements PlaneKernels {

  @Override
  public void scale(SampleBatch batch, int to, int source, float factor, float offset) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector.fromArray(FLOATS, p, source + i).mul(factor).add(offset).intoArray(p, to + i);
    }
  }

  @Override
  public void multiply(SampleBatch batch, int to, int a, int b) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector.fromArray(FLOATS, p, a + i)
          .mul(FloatVector.fromArray(FLOATS, p, b + i))
          .intoArray(p, to + i);
    }
  }

  @Override
  public void addProduct(SampleBatch batch, int to, int a, int b) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector.fromArray(FLOATS, p, to + i)
          .add(FloatVector.fromArray(FLOATS, p, a + i).mul(FloatVector.fromArray(FLOATS, p, b + i)))
          .intoArray(p, to + i);
    }
  }

  @Override
  public void saturate(SampleBatch batch, int plane) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector value = FloatVector.fromArray(FLOATS, p, plane + i);
      FloatVector positive = FloatVector.broadcast(FLOATS, 0f).blend(value, value.compare(GT, 0f));
      positive.blend(1f, positive.compare(GT, 1f)).intoArray(p, plane + i);
    }
  }

  @Override
  public void threshold(SampleBatch batch, int plane, float limit) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector.broadcast(FLOATS, 0f)
          .blend(1f, FloatVector.fromArray(FLOATS, p, plane + i).compare(GE, limit))
          .intoArray(p, plane + i);
    }
  }

  @Override
  public void tint(SampleBatch batch, int to, int source, float red, float green, float blue) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector.fromArray(FLOATS, p, source + i).mul(red).intoArray(p, to + i);
      FloatVector.fromArray(FLOATS, p, source + GREEN + i).mul(green).intoArray(p, to + GREEN + i);
      FloatVector.fromArray(FLOATS, p, source + BLUE + i).mul(blue).intoArray(p, to + BLUE + i);
    }
  }

  @Override
  public void lerp(SampleBatch batch, int plane, float target, int t) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector.fromArray(FLOATS, p, plane + i)
          .mul(FloatVector.broadcast(FLOATS, 1f).sub(FloatVector.fromArray(FLOATS, p, t + i)))
          .add(FloatVector.fromArray(FLOATS, p, t + i).mul(target))
          .intoArray(p, plane + i);
    }
  }

  @Override
  public void dot(SampleBatch batch, int to, int a, int b) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector.fromArray(FLOATS, p, a + i)
          .mul(FloatVector.fromArray(FLOATS, p, b + i))
          .add(
              FloatVector.fromArray(FLOATS, p, a + Y + i)
                  .mul(FloatVector.fromArray(FLOATS, p, b + Y + i)))
          .add(
              FloatVector.fromArray(FLOATS, p, a + Z + i)
                  .mul(FloatVector.fromArray(FLOATS, p, b + Z + i)))
          .intoArray(p, to + i);
    }
  }

  @Override
  public void normalize(SampleBatch batch, int to, int source, int length) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, p, source + i);
      FloatVector y = FloatVector.fromArray(FLOATS, p, source + Y + i);
      FloatVector z = FloatVector.fromArray(FLOATS, p, source + Z + i);
      FloatVector scale =
          FloatVector.fromArray(FLOATS, p, length + i)
              .div(x.mul(x).add(y.mul(y)).add(z.mul(z)).add(TINY).sqrt());
      x.mul(scale).intoArray(p, to + i);
      y.mul(scale).intoArray(p, to + Y + i);
      z.mul(scale).intoArray(p, to + Z + i);
    }
  }

  @Override
  public void transform(SampleBatch batch, int to, int source, float[] rows) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, p, source + i);
      FloatVector y = FloatVector.fromArray(FLOATS, p, source + Y + i);
      FloatVector z = FloatVector.fromArray(FLOATS, p, source + Z + i);
      x.mul(rows[0]).add(y.mul(rows[1])).add(z.mul(rows[2])).add(rows[3]).intoArray(p, to + i);
      x.mul(rows[4]).add(y.mul(rows[5])).add(z.mul(rows[6])).add(rows[7]).intoArray(p, to + Y + i);
      x.mul(rows[8])
          .add(y.mul(rows[9]))
          .add(z.mul(rows[10]))
          .add(rows[11])
          .intoArray(p, to + Z + i);
    }
  }

  @Override
  public void log2(SampleBatch batch, int to, int source) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, p, source + i);
      IntVector exponent = x.reinterpretAsInts().sub(SQRT_HALF_BITS).lanewise(ASHR, MANTISSA_BITS);
      FloatVector mantissa =
          x.reinterpretAsInts().sub(exponent.lanewise(LSHL, MANTISSA_BITS)).reinterpretAsFloats();
      FloatVector s = mantissa.sub(1f).div(mantissa.add(1f));
      FloatVector s2 = s.mul(s);
      FloatVector series =
          s2.mul(0.4321986f).add(0.5767143f).mul(s2).add(0.9617988f).mul(s2).add(2.88539f);
      FloatVector.broadcast(FLOATS, LOG_OF_ZERO)
          .blend(s.mul(series).add(((FloatVector) exponent.convert(I2F, 0))), x.compare(GT, 0f))
          .intoArray(p, to + i);
    }
  }

  @Override
  public void exp2(SampleBatch batch, int to, int source, float factor) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector exponent = FloatVector.fromArray(FLOATS, p, source + i).mul(factor);
      FloatVector rounded = exponent.add(Rounding.MAGIC);
      FloatVector r = exponent.sub(rounded.sub(Rounding.MAGIC));
      FloatVector tail =
          r.mul(0.0001540353f).add(0.0013333558f).mul(r).add(0.009618129f).mul(r).add(0.05550411f);
      FloatVector series = tail.mul(r).add(0.2402265f).mul(r).add(0.6931472f).mul(r).add(1f);
      FloatVector power =
          series
              .reinterpretAsInts()
              .add(rounded.reinterpretAsInts().lanewise(LSHL, MANTISSA_BITS))
              .reinterpretAsFloats();
      FloatVector.broadcast(FLOATS, 0f)
          .blend(power, exponent.compare(GT, MIN_EXPONENT))
          .intoArray(p, to + i);
    }
  }

  @Override
  public void power(SampleBatch batch, int plane, int exponent, float cutoff) {
    float[] p = batch.planes;
    int count = batch.count;
    int topBit = Integer.highestOneBit(exponent);
    for (int i = 0; i < count; i += LANES) {
      FloatVector value = FloatVector.fromArray(FLOATS, p, plane + i);
      VectorMask<Float> aboveCutoff = value.compare(GT, cutoff);
      if (!aboveCutoff.anyTrue()) {
        FloatVector.zero(FLOATS).intoArray(p, plane + i);
        continue;
      }
      FloatVector base = FloatVector.zero(FLOATS).blend(value, aboveCutoff);
      FloatVector power = base;
      for (int bit = topBit >> 1; bit != 0; bit >>= 1) {
        power = power.mul(power);
        if ((exponent & bit) != 0) {
          power = power.mul(base);
        }
      }
      power.intoArray(p, plane + i);
    }
  }
}
