package dev.lanelight.simd.texture;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.C;
import static dev.lanelight.internal.kernel.Planes.GEOMETRIC_NORMAL;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.HIT_WIDTH;
import static dev.lanelight.internal.kernel.Planes.ORIGIN;
import static dev.lanelight.internal.kernel.Planes.ORIGIN_WIDTH;
import static dev.lanelight.internal.kernel.Planes.TINY;
import static dev.lanelight.internal.kernel.Planes.VIEW;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.GT;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.texture.GradientKernels;
import jdk.incubator.vector.FloatVector;

/** {@link GradientKernels} across lanes. */
public final class VectorGradientKernels implements GradientKernels {
  @Override
  public void gradient(SampleBatch batch, int to, int atA, int atB, int atC) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector abx =
          FloatVector.fromArray(FLOATS, p, B + i).sub(FloatVector.fromArray(FLOATS, p, A + i));
      FloatVector aby =
          FloatVector.fromArray(FLOATS, p, B + Y + i)
              .sub(FloatVector.fromArray(FLOATS, p, A + Y + i));
      FloatVector abz =
          FloatVector.fromArray(FLOATS, p, B + Z + i)
              .sub(FloatVector.fromArray(FLOATS, p, A + Z + i));
      FloatVector acx =
          FloatVector.fromArray(FLOATS, p, C + i).sub(FloatVector.fromArray(FLOATS, p, A + i));
      FloatVector acy =
          FloatVector.fromArray(FLOATS, p, C + Y + i)
              .sub(FloatVector.fromArray(FLOATS, p, A + Y + i));
      FloatVector acz =
          FloatVector.fromArray(FLOATS, p, C + Z + i)
              .sub(FloatVector.fromArray(FLOATS, p, A + Z + i));
      FloatVector nx = aby.mul(acz).sub(abz.mul(acy));
      FloatVector ny = abz.mul(acx).sub(abx.mul(acz));
      FloatVector nz = abx.mul(acy).sub(aby.mul(acx));
      FloatVector inverse =
          FloatVector.broadcast(FLOATS, 1f)
              .div(nx.mul(nx).add(ny.mul(ny)).add(nz.mul(nz)).add(TINY));
      FloatVector toB =
          FloatVector.fromArray(FLOATS, p, atB + i)
              .sub(FloatVector.fromArray(FLOATS, p, atA + i))
              .mul(inverse);
      FloatVector toC =
          FloatVector.fromArray(FLOATS, p, atC + i)
              .sub(FloatVector.fromArray(FLOATS, p, atA + i))
              .mul(inverse);
      // The gradient is n × (toC·ab - toB·ac).
      FloatVector ex = abx.mul(toC).sub(acx.mul(toB));
      FloatVector ey = aby.mul(toC).sub(acy.mul(toB));
      FloatVector ez = abz.mul(toC).sub(acz.mul(toB));
      ny.mul(ez).sub(nz.mul(ey)).intoArray(p, to + i);
      nz.mul(ex).sub(nx.mul(ez)).intoArray(p, to + Y + i);
      nx.mul(ey).sub(ny.mul(ex)).intoArray(p, to + Z + i);
    }
  }

  @Override
  public void projectOntoPlane(SampleBatch batch, int vector, int normal) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector nx = FloatVector.fromArray(FLOATS, p, normal + i);
      FloatVector ny = FloatVector.fromArray(FLOATS, p, normal + Y + i);
      FloatVector nz = FloatVector.fromArray(FLOATS, p, normal + Z + i);
      FloatVector along =
          FloatVector.fromArray(FLOATS, p, vector + i)
              .mul(nx)
              .add(FloatVector.fromArray(FLOATS, p, vector + Y + i).mul(ny))
              .add(FloatVector.fromArray(FLOATS, p, vector + Z + i).mul(nz));
      FloatVector.fromArray(FLOATS, p, vector + i).sub(nx.mul(along)).intoArray(p, vector + i);
      FloatVector.fromArray(FLOATS, p, vector + Y + i)
          .sub(ny.mul(along))
          .intoArray(p, vector + Y + i);
      FloatVector.fromArray(FLOATS, p, vector + Z + i)
          .sub(nz.mul(along))
          .intoArray(p, vector + Z + i);
    }
  }

  @Override
  public void widenCone(SampleBatch batch, float spread) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector x =
          FloatVector.fromArray(FLOATS, p, HIT + i)
              .sub(FloatVector.fromArray(FLOATS, p, ORIGIN + i));
      FloatVector y =
          FloatVector.fromArray(FLOATS, p, HIT + Y + i)
              .sub(FloatVector.fromArray(FLOATS, p, ORIGIN + Y + i));
      FloatVector z =
          FloatVector.fromArray(FLOATS, p, HIT + Z + i)
              .sub(FloatVector.fromArray(FLOATS, p, ORIGIN + Z + i));
      FloatVector.fromArray(FLOATS, p, ORIGIN_WIDTH + i)
          .add(x.mul(x).add(y.mul(y)).add(z.mul(z)).sqrt().mul(spread))
          .intoArray(p, HIT_WIDTH + i);
    }
  }

  @Override
  public void footprint(SampleBatch batch, int to, int gradient) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector gx = FloatVector.fromArray(FLOATS, p, gradient + i);
      FloatVector gy = FloatVector.fromArray(FLOATS, p, gradient + Y + i);
      FloatVector gz = FloatVector.fromArray(FLOATS, p, gradient + Z + i);
      FloatVector along =
          gx.mul(FloatVector.fromArray(FLOATS, p, VIEW + i))
              .add(gy.mul(FloatVector.fromArray(FLOATS, p, VIEW + Y + i)))
              .add(gz.mul(FloatVector.fromArray(FLOATS, p, VIEW + Z + i)));
      FloatVector cosine =
          FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + i)
              .mul(FloatVector.fromArray(FLOATS, p, VIEW + i))
              .add(
                  FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + Y + i)
                      .mul(FloatVector.fromArray(FLOATS, p, VIEW + Y + i)))
              .add(
                  FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + Z + i)
                      .mul(FloatVector.fromArray(FLOATS, p, VIEW + Z + i)));
      gx.mul(gx)
          .add(gy.mul(gy))
          .add(gz.mul(gz))
          .add(along.mul(along).div(cosine.mul(cosine).add(MIN_COSINE_SQUARED)))
          .sqrt()
          .mul(FloatVector.fromArray(FLOATS, p, HIT_WIDTH + i))
          .intoArray(p, to + i);
    }
  }

  @Override
  public void edgeCoverage(SampleBatch batch, int to, int weight, int footprint, float radius) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector coverage =
          FloatVector.broadcast(FLOATS, radius)
              .sub(
                  FloatVector.fromArray(FLOATS, p, weight + i)
                      .div(FloatVector.fromArray(FLOATS, p, footprint + i)));
      FloatVector.fromArray(FLOATS, p, to + i)
          .blend(coverage, coverage.compare(GT, FloatVector.fromArray(FLOATS, p, to + i)))
          .intoArray(p, to + i);
    }
  }
}
