package dev.lanelight.simd.material;

import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.BSDF;
import static dev.lanelight.internal.kernel.Planes.BSDF_DENSITY;
import static dev.lanelight.internal.kernel.Planes.DIFFUSE_ALBEDO;
import static dev.lanelight.internal.kernel.Planes.GEOMETRIC_NORMAL;
import static dev.lanelight.internal.kernel.Planes.GREEN;
import static dev.lanelight.internal.kernel.Planes.NORMAL;
import static dev.lanelight.internal.kernel.Planes.N_DOT_L;
import static dev.lanelight.internal.kernel.Planes.N_DOT_V;
import static dev.lanelight.internal.kernel.Planes.ROUGHNESS;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_CHANCE;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_LOBE;
import static dev.lanelight.internal.kernel.Planes.TINY;
import static dev.lanelight.internal.kernel.Planes.VIEW;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.material.BsdfKernels;
import dev.lanelight.internal.material.GgxKernels;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;

/** {@link BsdfKernels} across lanes. */
public final class VectorBsdfKernels implements BsdfKernels {
  @Override
  public void faceForward(SampleBatch batch) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector nx = FloatVector.fromArray(FLOATS, p, NORMAL + i);
      FloatVector ny = FloatVector.fromArray(FLOATS, p, NORMAL + Y + i);
      FloatVector nz = FloatVector.fromArray(FLOATS, p, NORMAL + Z + i);
      FloatVector vx = FloatVector.fromArray(FLOATS, p, VIEW + i);
      FloatVector vy = FloatVector.fromArray(FLOATS, p, VIEW + Y + i);
      FloatVector vz = FloatVector.fromArray(FLOATS, p, VIEW + Z + i);
      VectorMask<Float> usable =
          nx.mul(vx).add(ny.mul(vy)).add(nz.mul(vz)).compare(GT, MIN_N_DOT_V);
      nx = FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + i).blend(nx, usable);
      ny = FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + Y + i).blend(ny, usable);
      nz = FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + Z + i).blend(nz, usable);
      nx.intoArray(p, NORMAL + i);
      ny.intoArray(p, NORMAL + Y + i);
      nz.intoArray(p, NORMAL + Z + i);
      nx.mul(vx).add(ny.mul(vy)).add(nz.mul(vz)).intoArray(p, N_DOT_V + i);
    }
  }

  @Override
  public void liftReflection(SampleBatch batch) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector twice = FloatVector.fromArray(FLOATS, p, N_DOT_V + i).mul(2f);
      FloatVector x = FloatVector.fromArray(FLOATS, p, NORMAL + i).mul(twice);
      FloatVector y = FloatVector.fromArray(FLOATS, p, NORMAL + Y + i).mul(twice);
      FloatVector z = FloatVector.fromArray(FLOATS, p, NORMAL + Z + i).mul(twice);
      FloatVector lift =
          FloatVector.broadcast(FLOATS, MIN_ELEVATION)
              .sub(
                  x.sub(FloatVector.fromArray(FLOATS, p, VIEW + i))
                      .mul(FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + i))
                      .add(
                          y.sub(FloatVector.fromArray(FLOATS, p, VIEW + Y + i))
                              .mul(FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + Y + i)))
                      .add(
                          z.sub(FloatVector.fromArray(FLOATS, p, VIEW + Z + i))
                              .mul(FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + Z + i))));
      lift = FloatVector.broadcast(FLOATS, 0f).blend(lift, lift.compare(GT, 0f));
      x.add(FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + i).mul(lift))
          .intoArray(p, NORMAL + i);
      y.add(FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + Y + i).mul(lift))
          .intoArray(p, NORMAL + Y + i);
      z.add(FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + Z + i).mul(lift))
          .intoArray(p, NORMAL + Z + i);
    }
  }

  @Override
  public void sampleCap(SampleBatch batch, int to, int vector, int u, int circle) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector nx = FloatVector.fromArray(FLOATS, p, NORMAL + i);
      FloatVector ny = FloatVector.fromArray(FLOATS, p, NORMAL + Y + i);
      FloatVector nz = FloatVector.fromArray(FLOATS, p, NORMAL + Z + i);
      FloatVector height =
          nx.mul(FloatVector.fromArray(FLOATS, p, vector + i))
              .add(ny.mul(FloatVector.fromArray(FLOATS, p, vector + Y + i)))
              .add(nz.mul(FloatVector.fromArray(FLOATS, p, vector + Z + i)));
      FloatVector z =
          FloatVector.broadcast(FLOATS, 1f)
              .sub(FloatVector.fromArray(FLOATS, p, u + i).mul(height.add(1f)));
      FloatVector radius = FloatVector.broadcast(FLOATS, 1f).sub(z.mul(z)).abs().sqrt();
      FloatVector x = FloatVector.fromArray(FLOATS, p, circle + i).mul(radius);
      FloatVector y = FloatVector.fromArray(FLOATS, p, circle + Y + i).mul(radius);
      FloatVector sign =
          FloatVector.broadcast(FLOATS, 1f)
              .blend(FloatVector.broadcast(FLOATS, -1f), nz.compare(LT, 0f));
      FloatVector along = z.sub(x.mul(nx).add(y.mul(ny)).div(nz.abs().add(1f)));
      FloatVector.fromArray(FLOATS, p, vector + i).add(x).add(nx.mul(along)).intoArray(p, to + i);
      FloatVector.fromArray(FLOATS, p, vector + Y + i)
          .add(y)
          .add(ny.mul(along))
          .intoArray(p, to + Y + i);
      FloatVector.fromArray(FLOATS, p, vector + Z + i)
          .add(nz.add(sign).mul(along))
          .sub(sign.mul(z))
          .intoArray(p, to + Z + i);
    }
  }

  @Override
  public void stretchByAlpha(SampleBatch batch, int to, int vector) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector alpha =
          FloatVector.fromArray(FLOATS, p, ROUGHNESS + i)
              .mul(FloatVector.fromArray(FLOATS, p, ROUGHNESS + i));
      alpha =
          FloatVector.broadcast(FLOATS, GgxKernels.MIN_ALPHA)
              .blend(alpha, alpha.compare(GT, GgxKernels.MIN_ALPHA));
      FloatVector nx = FloatVector.fromArray(FLOATS, p, NORMAL + i);
      FloatVector ny = FloatVector.fromArray(FLOATS, p, NORMAL + Y + i);
      FloatVector nz = FloatVector.fromArray(FLOATS, p, NORMAL + Z + i);
      FloatVector x = FloatVector.fromArray(FLOATS, p, vector + i);
      FloatVector y = FloatVector.fromArray(FLOATS, p, vector + Y + i);
      FloatVector z = FloatVector.fromArray(FLOATS, p, vector + Z + i);
      FloatVector along =
          nx.mul(x).add(ny.mul(y)).add(nz.mul(z)).mul(FloatVector.broadcast(FLOATS, 1f).sub(alpha));
      x = x.mul(alpha).add(nx.mul(along));
      y = y.mul(alpha).add(ny.mul(along));
      z = z.mul(alpha).add(nz.mul(along));
      FloatVector scale =
          FloatVector.broadcast(FLOATS, 1f)
              .div(x.mul(x).add(y.mul(y)).add(z.mul(z)).add(TINY).sqrt());
      x.mul(scale).intoArray(p, to + i);
      y.mul(scale).intoArray(p, to + Y + i);
      z.mul(scale).intoArray(p, to + Z + i);
    }
  }

  @Override
  public void reflectIfChosen(SampleBatch batch, int to, int halfway, int u) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, p, halfway + i);
      FloatVector y = FloatVector.fromArray(FLOATS, p, halfway + Y + i);
      FloatVector z = FloatVector.fromArray(FLOATS, p, halfway + Z + i);
      FloatVector twice =
          x.mul(FloatVector.fromArray(FLOATS, p, VIEW + i))
              .add(y.mul(FloatVector.fromArray(FLOATS, p, VIEW + Y + i)))
              .add(z.mul(FloatVector.fromArray(FLOATS, p, VIEW + Z + i)))
              .mul(2f);
      VectorMask<Float> chosen =
          FloatVector.fromArray(FLOATS, p, u + i)
              .compare(LT, FloatVector.fromArray(FLOATS, p, SPECULAR_CHANCE + i));
      FloatVector.fromArray(FLOATS, p, to + i)
          .blend(x.mul(twice).sub(FloatVector.fromArray(FLOATS, p, VIEW + i)), chosen)
          .intoArray(p, to + i);
      FloatVector.fromArray(FLOATS, p, to + Y + i)
          .blend(y.mul(twice).sub(FloatVector.fromArray(FLOATS, p, VIEW + Y + i)), chosen)
          .intoArray(p, to + Y + i);
      FloatVector.fromArray(FLOATS, p, to + Z + i)
          .blend(z.mul(twice).sub(FloatVector.fromArray(FLOATS, p, VIEW + Z + i)), chosen)
          .intoArray(p, to + Z + i);
    }
  }

  @Override
  public void diffuseLobe(SampleBatch batch, int direction) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector lx = FloatVector.fromArray(FLOATS, p, direction + i);
      FloatVector ly = FloatVector.fromArray(FLOATS, p, direction + Y + i);
      FloatVector lz = FloatVector.fromArray(FLOATS, p, direction + Z + i);
      FloatVector nl =
          lx.mul(FloatVector.fromArray(FLOATS, p, NORMAL + i))
              .add(ly.mul(FloatVector.fromArray(FLOATS, p, NORMAL + Y + i)))
              .add(lz.mul(FloatVector.fromArray(FLOATS, p, NORMAL + Z + i)));
      nl =
          FloatVector.broadcast(FLOATS, 0f)
              .blend(
                  nl,
                  nl.compare(GT, 0f)
                      .and(
                          lx.mul(FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + i))
                              .add(
                                  ly.mul(
                                      FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + Y + i)))
                              .add(
                                  lz.mul(
                                      FloatVector.fromArray(FLOATS, p, GEOMETRIC_NORMAL + Z + i)))
                              .compare(GT, 0f)));
      nl.intoArray(p, N_DOT_L + i);
      FloatVector density = nl.mul(INVERSE_PI);
      FloatVector.fromArray(FLOATS, p, DIFFUSE_ALBEDO + i).mul(density).intoArray(p, BSDF + i);
      FloatVector.fromArray(FLOATS, p, DIFFUSE_ALBEDO + GREEN + i)
          .mul(density)
          .intoArray(p, BSDF + GREEN + i);
      FloatVector.fromArray(FLOATS, p, DIFFUSE_ALBEDO + BLUE + i)
          .mul(density)
          .intoArray(p, BSDF + BLUE + i);
      density
          .mul(
              FloatVector.broadcast(FLOATS, 1f)
                  .sub(FloatVector.fromArray(FLOATS, p, SPECULAR_CHANCE + i)))
          .intoArray(p, BSDF_DENSITY + i);
    }
  }

  @Override
  public void halfAngles(SampleBatch batch, int viewDotHalf, int sineSquared, int direction) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector x =
          FloatVector.fromArray(FLOATS, p, direction + i)
              .add(FloatVector.fromArray(FLOATS, p, VIEW + i));
      FloatVector y =
          FloatVector.fromArray(FLOATS, p, direction + Y + i)
              .add(FloatVector.fromArray(FLOATS, p, VIEW + Y + i));
      FloatVector z =
          FloatVector.fromArray(FLOATS, p, direction + Z + i)
              .add(FloatVector.fromArray(FLOATS, p, VIEW + Z + i));
      FloatVector squared = x.mul(x).add(y.mul(y)).add(z.mul(z));
      FloatVector along =
          FloatVector.fromArray(FLOATS, p, N_DOT_L + i)
              .add(FloatVector.fromArray(FLOATS, p, N_DOT_V + i));
      x = x.sub(FloatVector.fromArray(FLOATS, p, NORMAL + i).mul(along));
      y = y.sub(FloatVector.fromArray(FLOATS, p, NORMAL + Y + i).mul(along));
      z = z.sub(FloatVector.fromArray(FLOATS, p, NORMAL + Z + i).mul(along));
      squared.sqrt().mul(0.5f).intoArray(p, viewDotHalf + i);
      x.mul(x).add(y.mul(y)).add(z.mul(z)).div(squared.add(TINY)).intoArray(p, sineSquared + i);
    }
  }

  @Override
  public void microfacetLobe(SampleBatch batch, int sineSquared) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector alpha =
          FloatVector.fromArray(FLOATS, p, ROUGHNESS + i)
              .mul(FloatVector.fromArray(FLOATS, p, ROUGHNESS + i));
      alpha =
          FloatVector.broadcast(FLOATS, GgxKernels.MIN_ALPHA)
              .blend(alpha, alpha.compare(GT, GgxKernels.MIN_ALPHA));
      FloatVector a2 = alpha.mul(alpha);
      FloatVector nl = FloatVector.fromArray(FLOATS, p, N_DOT_L + i);
      FloatVector nv = FloatVector.fromArray(FLOATS, p, N_DOT_V + i);
      FloatVector spread =
          FloatVector.fromArray(FLOATS, p, sineSquared + i)
              .mul(FloatVector.broadcast(FLOATS, 1f).sub(a2))
              .add(a2);
      FloatVector d =
          FloatVector.broadcast(FLOATS, 0f)
              .blend(a2.mul(0.5f * INVERSE_PI).div(spread.mul(spread)), nl.compare(GT, 0f));
      FloatVector viewRoot =
          nv.mul(nv).mul(FloatVector.broadcast(FLOATS, 1f).sub(a2)).add(a2).sqrt();
      d.mul(nl)
          .div(
              nl.mul(viewRoot)
                  .add(
                      nv.mul(
                          nl.mul(nl).mul(FloatVector.broadcast(FLOATS, 1f).sub(a2)).add(a2).sqrt()))
                  .add(TINY))
          .intoArray(p, SPECULAR_LOBE + i);
      FloatVector.fromArray(FLOATS, p, BSDF_DENSITY + i)
          .add(d.div(nv.add(viewRoot)).mul(FloatVector.fromArray(FLOATS, p, SPECULAR_CHANCE + i)))
          .intoArray(p, BSDF_DENSITY + i);
    }
  }

  @Override
  public void addSpecular(SampleBatch batch, int f0, int viewDotHalf, float grazing) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector x =
          FloatVector.broadcast(FLOATS, 1f).sub(FloatVector.fromArray(FLOATS, p, viewDotHalf + i));
      FloatVector white =
          x.mul(x)
              .mul(x.mul(x))
              .mul(x)
              .mul(grazing)
              .mul(FloatVector.fromArray(FLOATS, p, SPECULAR_LOBE + i));
      FloatVector tinted = FloatVector.fromArray(FLOATS, p, SPECULAR_LOBE + i).sub(white);
      FloatVector.fromArray(FLOATS, p, BSDF + i)
          .add(FloatVector.fromArray(FLOATS, p, f0 + i).mul(tinted).add(white))
          .intoArray(p, BSDF + i);
      FloatVector.fromArray(FLOATS, p, BSDF + GREEN + i)
          .add(FloatVector.fromArray(FLOATS, p, f0 + GREEN + i).mul(tinted).add(white))
          .intoArray(p, BSDF + GREEN + i);
      FloatVector.fromArray(FLOATS, p, BSDF + BLUE + i)
          .add(FloatVector.fromArray(FLOATS, p, f0 + BLUE + i).mul(tinted).add(white))
          .intoArray(p, BSDF + BLUE + i);
    }
  }
}
