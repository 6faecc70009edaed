package dev.lanelight.simd.light;

import static dev.lanelight.internal.kernel.Planes.LIGHT_SCALE;
import static dev.lanelight.internal.kernel.Planes.L_DOT_V;
import static dev.lanelight.internal.kernel.Planes.N_DOT_L;
import static dev.lanelight.internal.kernel.Planes.TINY;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.GT;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.light.LightKernels;
import jdk.incubator.vector.FloatVector;

/** {@link LightKernels} across lanes. */
public final class VectorLightKernels implements LightKernels {
  @Override
  public void lightCosines(
      SampleBatch batch, int position, int normal, int view, float x, float y, float z, float w) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector lx =
          FloatVector.broadcast(FLOATS, x)
              .sub(FloatVector.fromArray(FLOATS, p, position + i).mul(w));
      FloatVector ly =
          FloatVector.broadcast(FLOATS, y)
              .sub(FloatVector.fromArray(FLOATS, p, position + Y + i).mul(w));
      FloatVector lz =
          FloatVector.broadcast(FLOATS, z)
              .sub(FloatVector.fromArray(FLOATS, p, position + Z + i).mul(w));
      FloatVector scale =
          FloatVector.broadcast(FLOATS, 1f)
              .div(lx.mul(lx).add(ly.mul(ly)).add(lz.mul(lz)).add(TINY).sqrt());
      lx.mul(FloatVector.fromArray(FLOATS, p, normal + i))
          .add(ly.mul(FloatVector.fromArray(FLOATS, p, normal + Y + i)))
          .add(lz.mul(FloatVector.fromArray(FLOATS, p, normal + Z + i)))
          .mul(scale)
          .intoArray(p, N_DOT_L + i);
      lx.mul(FloatVector.fromArray(FLOATS, p, view + i))
          .add(ly.mul(FloatVector.fromArray(FLOATS, p, view + Y + i)))
          .add(lz.mul(FloatVector.fromArray(FLOATS, p, view + Z + i)))
          .mul(scale)
          .intoArray(p, L_DOT_V + i);
    }
  }

  @Override
  public void attenuate(
      SampleBatch batch, int position, float x, float y, float z, float c0, float c1, float c2) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector lx =
          FloatVector.broadcast(FLOATS, x).sub(FloatVector.fromArray(FLOATS, p, position + i));
      FloatVector ly =
          FloatVector.broadcast(FLOATS, y).sub(FloatVector.fromArray(FLOATS, p, position + Y + i));
      FloatVector lz =
          FloatVector.broadcast(FLOATS, z).sub(FloatVector.fromArray(FLOATS, p, position + Z + i));
      FloatVector squared = lx.mul(lx).add(ly.mul(ly)).add(lz.mul(lz));
      FloatVector divisor = squared.sqrt().mul(c1).add(squared.mul(c2)).add(c0);
      FloatVector.broadcast(FLOATS, 1f)
          .blend(FloatVector.broadcast(FLOATS, 1f).div(divisor), divisor.compare(GT, 1f))
          .intoArray(p, LIGHT_SCALE + i);
    }
  }
}
