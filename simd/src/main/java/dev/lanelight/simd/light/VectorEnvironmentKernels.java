package dev.lanelight.simd.light;

import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.DIFFUSE_ALBEDO;
import static dev.lanelight.internal.kernel.Planes.DIFFUSE_LIGHT;
import static dev.lanelight.internal.kernel.Planes.GREEN;
import static dev.lanelight.internal.kernel.Planes.LIGHT_SCALE;
import static dev.lanelight.internal.kernel.Planes.N_DOT_L;
import static dev.lanelight.internal.kernel.Planes.N_DOT_V;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.ROUGHNESS;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_ALBEDO;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_LIGHT;
import static dev.lanelight.internal.kernel.Planes.TINY;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.INTS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static dev.lanelight.simd.kernel.Lanes.NARROW;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.F2I;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.light.EnvironmentKernels;
import dev.lanelight.internal.light.PrefilteredEnvironment;
import dev.lanelight.internal.light.Rgb9e5;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** {@link EnvironmentKernels} across lanes. */
public final class VectorEnvironmentKernels implements EnvironmentKernels {

  @Override
  public void lobeDirection(SampleBatch batch, int to, int normal, int view) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector alpha =
          FloatVector.fromArray(FLOATS, p, ROUGHNESS + i)
              .mul(FloatVector.fromArray(FLOATS, p, ROUGHNESS + i));
      FloatVector mirror = FloatVector.broadcast(FLOATS, 1f).sub(alpha.mul(alpha));
      FloatVector alongNormal =
          FloatVector.fromArray(FLOATS, p, N_DOT_V + i).mul(2f).mul(mirror).add(alpha.mul(alpha));
      FloatVector.fromArray(FLOATS, p, normal + i)
          .mul(alongNormal)
          .sub(FloatVector.fromArray(FLOATS, p, view + i).mul(mirror))
          .intoArray(p, to + i);
      FloatVector.fromArray(FLOATS, p, normal + Y + i)
          .mul(alongNormal)
          .sub(FloatVector.fromArray(FLOATS, p, view + Y + i).mul(mirror))
          .intoArray(p, to + Y + i);
      FloatVector.fromArray(FLOATS, p, normal + Z + i)
          .mul(alongNormal)
          .sub(FloatVector.fromArray(FLOATS, p, view + Z + i).mul(mirror))
          .intoArray(p, to + Z + i);
    }
  }

  @Override
  public void octahedral(SampleBatch batch, int to, int direction, float[] rows) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector dx = FloatVector.fromArray(FLOATS, p, direction + i);
      FloatVector dy = FloatVector.fromArray(FLOATS, p, direction + Y + i);
      FloatVector dz = FloatVector.fromArray(FLOATS, p, direction + Z + i);
      FloatVector x = dx.mul(rows[0]).add(dy.mul(rows[1])).add(dz.mul(rows[2]));
      FloatVector y = dx.mul(rows[4]).add(dy.mul(rows[5])).add(dz.mul(rows[6]));
      FloatVector z = dx.mul(rows[8]).add(dy.mul(rows[9])).add(dz.mul(rows[10]));
      FloatVector scale =
          FloatVector.broadcast(FLOATS, 0.5f).div(x.abs().add(y.abs()).add(z.abs()).add(TINY));
      FloatVector fold = FloatVector.broadcast(FLOATS, 0f).blend(y, y.compare(LT, 0f));
      FloatVector u = x.sub(fold).blend(x.add(fold), x.compare(LT, 0f)).mul(scale).add(0.5f);
      FloatVector v = z.sub(fold).blend(z.add(fold), z.compare(LT, 0f)).mul(scale).add(0.5f);
      FloatVector.broadcast(FLOATS, 0f).blend(u, u.compare(GT, 0f)).intoArray(p, to + i);
      FloatVector.broadcast(FLOATS, 0f).blend(v, v.compare(GT, 0f)).intoArray(p, to + Y + i);
    }
  }

  @Override
  public void roughnessLevel(SampleBatch batch, int to) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector r =
          FloatVector.fromArray(FLOATS, p, ROUGHNESS + i).mul(PrefilteredEnvironment.STEPS);
      r.mul(r).mul(0.25f).blend(r.sub(1f), r.compare(GT, 2f)).intoArray(p, to + i);
    }
  }

  @Override
  public void mapTaps(
      SampleBatch batch, int weights, int uv, int level, float mapLevel, int cells, float scale) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector fraction =
          FloatVector.broadcast(FLOATS, 1f)
              .sub(FloatVector.fromArray(FLOATS, p, level + i).sub(mapLevel).abs());
      fraction =
          FloatVector.broadcast(FLOATS, 0f).blend(fraction.mul(scale), fraction.compare(GT, 0f));
      FloatVector x = FloatVector.fromArray(FLOATS, p, uv + i).mul((float) cells);
      FloatVector y = FloatVector.fromArray(FLOATS, p, uv + Y + i).mul((float) cells);
      IntVector column = ((IntVector) x.convert(F2I, 0)).min(cells - 1).max(0);
      IntVector row = ((IntVector) y.convert(F2I, 0)).min(cells - 1).max(0);
      row.mul(cells + 1).add(column).intoArray(batch.upper, i);
      FloatVector right = x.sub(((FloatVector) column.convert(I2F, 0)));
      FloatVector below = y.sub(((FloatVector) row.convert(I2F, 0))).mul(fraction);
      FloatVector above = fraction.sub(below);
      above.sub(above.mul(right)).intoArray(p, weights + i);
      above.mul(right).intoArray(p, weights + PLANE + i);
      below.sub(below.mul(right)).intoArray(p, weights + 2 * PLANE + i);
      below.mul(right).intoArray(p, weights + 3 * PLANE + i);
    }
  }

  @Override
  public void addRadiance(SampleBatch batch, int to, int[] texels, int offset, int weights) {
    if (NARROW) {
      SCALAR.addRadiance(batch, to, texels, offset, weights);
      return;
    }
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector leftWeight = FloatVector.fromArray(FLOATS, p, weights + i);
      FloatVector rightWeight = FloatVector.fromArray(FLOATS, p, weights + PLANE + i);
      if (leftWeight.compare(EQ, 0f).and(rightWeight.compare(EQ, 0f)).allTrue()) {
        continue;
      }
      IntVector left = IntVector.fromArray(INTS, texels, offset, batch.upper, i);
      IntVector right = IntVector.fromArray(INTS, texels, offset + 1, batch.upper, i);
      leftWeight =
          leftWeight.mul(
              left.and(Rgb9e5.EXPONENT)
                  .lanewise(LSHL, Rgb9e5.EXPONENT_SHIFT)
                  .or(Rgb9e5.UNIT_BITS)
                  .reinterpretAsFloats());
      rightWeight =
          rightWeight.mul(
              right
                  .and(Rgb9e5.EXPONENT)
                  .lanewise(LSHL, Rgb9e5.EXPONENT_SHIFT)
                  .or(Rgb9e5.UNIT_BITS)
                  .reinterpretAsFloats());
      FloatVector.fromArray(FLOATS, p, to + i)
          .add(
              ((FloatVector) left.lanewise(LSHR, Rgb9e5.RED).convert(I2F, 0))
                  .mul(leftWeight)
                  .add(
                      ((FloatVector) right.lanewise(LSHR, Rgb9e5.RED).convert(I2F, 0))
                          .mul(rightWeight)))
          .intoArray(p, to + i);
      FloatVector.fromArray(FLOATS, p, to + GREEN + i)
          .add(
              ((FloatVector) left.lanewise(ASHR, Rgb9e5.GREEN).and(Rgb9e5.MAX).convert(I2F, 0))
                  .mul(leftWeight)
                  .add(
                      ((FloatVector)
                              right.lanewise(ASHR, Rgb9e5.GREEN).and(Rgb9e5.MAX).convert(I2F, 0))
                          .mul(rightWeight)))
          .intoArray(p, to + GREEN + i);
      FloatVector.fromArray(FLOATS, p, to + BLUE + i)
          .add(
              ((FloatVector) left.lanewise(ASHR, Rgb9e5.BLUE).and(Rgb9e5.MAX).convert(I2F, 0))
                  .mul(leftWeight)
                  .add(
                      ((FloatVector)
                              right.lanewise(ASHR, Rgb9e5.BLUE).and(Rgb9e5.MAX).convert(I2F, 0))
                          .mul(rightWeight)))
          .intoArray(p, to + BLUE + i);
    }
  }

  @Override
  public void subtractShadow(SampleBatch batch, float red, float green, float blue) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector nl = FloatVector.fromArray(FLOATS, p, N_DOT_L + i);
      FloatVector blocked =
          FloatVector.broadcast(FLOATS, 0f)
              .blend(
                  nl.mul(
                      FloatVector.broadcast(FLOATS, 1f)
                          .sub(FloatVector.fromArray(FLOATS, p, LIGHT_SCALE + i))),
                  nl.compare(GT, 0f));
      FloatVector redLeft =
          FloatVector.broadcast(FLOATS, 1f)
              .sub(
                  blocked
                      .mul(red)
                      .div(FloatVector.fromArray(FLOATS, p, DIFFUSE_LIGHT + i).add(TINY)));
      redLeft = FloatVector.broadcast(FLOATS, 0f).blend(redLeft, redLeft.compare(GT, 0f));
      FloatVector.fromArray(FLOATS, p, DIFFUSE_LIGHT + i)
          .mul(redLeft)
          .intoArray(p, DIFFUSE_LIGHT + i);
      FloatVector.fromArray(FLOATS, p, SPECULAR_LIGHT + i)
          .mul(redLeft)
          .intoArray(p, SPECULAR_LIGHT + i);
      FloatVector greenLeft =
          FloatVector.broadcast(FLOATS, 1f)
              .sub(
                  blocked
                      .mul(green)
                      .div(FloatVector.fromArray(FLOATS, p, DIFFUSE_LIGHT + GREEN + i).add(TINY)));
      greenLeft = FloatVector.broadcast(FLOATS, 0f).blend(greenLeft, greenLeft.compare(GT, 0f));
      FloatVector.fromArray(FLOATS, p, DIFFUSE_LIGHT + GREEN + i)
          .mul(greenLeft)
          .intoArray(p, DIFFUSE_LIGHT + GREEN + i);
      FloatVector.fromArray(FLOATS, p, SPECULAR_LIGHT + GREEN + i)
          .mul(greenLeft)
          .intoArray(p, SPECULAR_LIGHT + GREEN + i);
      FloatVector blueLeft =
          FloatVector.broadcast(FLOATS, 1f)
              .sub(
                  blocked
                      .mul(blue)
                      .div(FloatVector.fromArray(FLOATS, p, DIFFUSE_LIGHT + BLUE + i).add(TINY)));
      blueLeft = FloatVector.broadcast(FLOATS, 0f).blend(blueLeft, blueLeft.compare(GT, 0f));
      FloatVector.fromArray(FLOATS, p, DIFFUSE_LIGHT + BLUE + i)
          .mul(blueLeft)
          .intoArray(p, DIFFUSE_LIGHT + BLUE + i);
      FloatVector.fromArray(FLOATS, p, SPECULAR_LIGHT + BLUE + i)
          .mul(blueLeft)
          .intoArray(p, SPECULAR_LIGHT + BLUE + i);
    }
  }

  @Override
  public void addEnvironment(SampleBatch batch, int to, int unoccluded) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector fraction = FloatVector.fromArray(FLOATS, p, unoccluded + i);
      FloatVector.fromArray(FLOATS, p, to + i)
          .add(
              FloatVector.fromArray(FLOATS, p, DIFFUSE_ALBEDO + i)
                  .mul(FloatVector.fromArray(FLOATS, p, DIFFUSE_LIGHT + i))
                  .add(
                      FloatVector.fromArray(FLOATS, p, SPECULAR_ALBEDO + i)
                          .mul(FloatVector.fromArray(FLOATS, p, SPECULAR_LIGHT + i)))
                  .mul(fraction))
          .intoArray(p, to + i);
      FloatVector.fromArray(FLOATS, p, to + GREEN + i)
          .add(
              FloatVector.fromArray(FLOATS, p, DIFFUSE_ALBEDO + GREEN + i)
                  .mul(FloatVector.fromArray(FLOATS, p, DIFFUSE_LIGHT + GREEN + i))
                  .add(
                      FloatVector.fromArray(FLOATS, p, SPECULAR_ALBEDO + GREEN + i)
                          .mul(FloatVector.fromArray(FLOATS, p, SPECULAR_LIGHT + GREEN + i)))
                  .mul(fraction))
          .intoArray(p, to + GREEN + i);
      FloatVector.fromArray(FLOATS, p, to + BLUE + i)
          .add(
              FloatVector.fromArray(FLOATS, p, DIFFUSE_ALBEDO + BLUE + i)
                  .mul(FloatVector.fromArray(FLOATS, p, DIFFUSE_LIGHT + BLUE + i))
                  .add(
                      FloatVector.fromArray(FLOATS, p, SPECULAR_ALBEDO + BLUE + i)
                          .mul(FloatVector.fromArray(FLOATS, p, SPECULAR_LIGHT + BLUE + i)))
                  .mul(fraction))
          .intoArray(p, to + BLUE + i);
    }
  }
}
