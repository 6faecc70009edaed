package dev.lanelight.simd.material;

import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.DIFFUSE;
import static dev.lanelight.internal.kernel.Planes.DIFFUSE_ALBEDO;
import static dev.lanelight.internal.kernel.Planes.GREEN;
import static dev.lanelight.internal.kernel.Planes.L_DOT_V;
import static dev.lanelight.internal.kernel.Planes.N_DOT_L;
import static dev.lanelight.internal.kernel.Planes.N_DOT_V;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.SPECULAR;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_ALBEDO;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_LOBE;
import static dev.lanelight.internal.kernel.Planes.TINY;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.material.BrdfKernels;
import dev.lanelight.model.Color;
import dev.lanelight.model.Vec3;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;

/** {@link BrdfKernels} across lanes. */
public final class VectorBrdfKernels implements BrdfKernels {

  @Override
  public void reflectionCosine(SampleBatch batch) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector nl = FloatVector.fromArray(FLOATS, p, N_DOT_L + i);
      FloatVector.broadcast(FLOATS, 0f)
          .blend(
              nl.add(nl)
                  .mul(FloatVector.fromArray(FLOATS, p, N_DOT_V + i))
                  .sub(FloatVector.fromArray(FLOATS, p, L_DOT_V + i)),
              nl.compare(GT, 0f))
          .intoArray(p, SPECULAR_LOBE + i);
    }
  }

  @Override
  public void halfwayCosine(SampleBatch batch) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector nl = FloatVector.fromArray(FLOATS, p, N_DOT_L + i);
      FloatVector cosine =
          nl.add(FloatVector.fromArray(FLOATS, p, N_DOT_V + i))
              .div(
                  FloatVector.fromArray(FLOATS, p, L_DOT_V + i)
                      .mul(2f)
                      .add(2f)
                      .abs()
                      .add(TINY)
                      .sqrt());
      cosine = cosine.blend(1f, cosine.compare(GT, 1f));
      FloatVector.broadcast(FLOATS, 0f)
          .blend(cosine, nl.compare(GT, 0f))
          .intoArray(p, SPECULAR_LOBE + i);
    }
  }

  @Override
  public void microfacetGeometry(SampleBatch batch, int geometry, int viewDotHalf) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector nv = FloatVector.fromArray(FLOATS, p, N_DOT_V + i);
      nv = FloatVector.broadcast(FLOATS, MIN_N_DOT_V).blend(nv, nv.compare(GT, MIN_N_DOT_V));
      FloatVector vh =
          FloatVector.fromArray(FLOATS, p, L_DOT_V + i).mul(0.5f).add(0.5f).abs().add(TINY).sqrt();
      FloatVector nl = FloatVector.fromArray(FLOATS, p, N_DOT_L + i);
      FloatVector g =
          FloatVector.fromArray(FLOATS, p, SPECULAR_LOBE + i)
              .mul(nv.blend(nl, nl.compare(LT, nv)))
              .mul(2f)
              .div(vh);
      g = FloatVector.broadcast(FLOATS, 0f).blend(g, g.compare(GT, 0f));
      FloatVector.broadcast(FLOATS, 1f)
          .blend(g, g.compare(LT, 1f))
          .div(nv)
          .intoArray(p, geometry + i);
      vh.intoArray(p, viewDotHalf + i);
    }
  }

  @Override
  public void squaredAngle(SampleBatch batch, int plane) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector x =
          FloatVector.broadcast(FLOATS, 1f).sub(FloatVector.fromArray(FLOATS, p, plane + i));
      FloatVector tail = x.mul(0.01688206f).sub(0.00927631f).mul(x).add(0.04046445f);
      tail.mul(x)
          .add(0.08565143f)
          .mul(x)
          .add(0.3336765f)
          .mul(x)
          .add(1.9999915f)
          .mul(x)
          .intoArray(p, plane + i);
    }
  }

  @Override
  public void fresnel(SampleBatch batch, int plane, float ior) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector c = FloatVector.fromArray(FLOATS, p, plane + i);
      FloatVector squared = c.mul(c).add(ior * ior - 1);
      FloatVector g = squared.abs().sqrt();
      FloatVector perpendicular = g.sub(c).div(g.add(c).add(TINY));
      FloatVector ratio = c.mul(g.add(c)).sub(1f).div(c.mul(g.sub(c)).add(1f));
      FloatVector.broadcast(FLOATS, 1f)
          .blend(
              perpendicular.mul(perpendicular).mul(ratio.mul(ratio).add(1f)).mul(0.5f),
              squared.compare(GT, 0f))
          .intoArray(p, plane + i);
    }
  }

  @Override
  public void schlick(SampleBatch batch, int to, int ks) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector x =
          FloatVector.broadcast(FLOATS, 1f).sub(FloatVector.fromArray(FLOATS, p, N_DOT_L + i));
      FloatVector x2 = x.mul(x);
      FloatVector.fromArray(FLOATS, p, ks + i)
          .add(
              FloatVector.broadcast(FLOATS, 1f)
                  .sub(FloatVector.fromArray(FLOATS, p, ks + i))
                  .mul(x2.mul(x2).mul(x)))
          .intoArray(p, to + i);
    }
  }

  @Override
  public void addLight(SampleBatch batch, int to, int ks, float red, float green, float blue) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector nl = FloatVector.fromArray(FLOATS, p, N_DOT_L + i);
      VectorMask<Float> lit = nl.compare(GT, 0f);
      if (!lit.anyTrue()) {
        continue;
      }
      FloatVector diffuse = FloatVector.broadcast(FLOATS, 0f).blend(nl, lit);
      FloatVector highlight =
          FloatVector.broadcast(FLOATS, 0f)
              .blend(FloatVector.fromArray(FLOATS, p, SPECULAR_LOBE + i), lit);
      FloatVector.fromArray(FLOATS, p, to + i)
          .add(
              FloatVector.fromArray(FLOATS, p, DIFFUSE + i)
                  .mul(diffuse)
                  .add(FloatVector.fromArray(FLOATS, p, ks + i).mul(highlight))
                  .mul(red))
          .intoArray(p, to + i);
      FloatVector.fromArray(FLOATS, p, to + GREEN + i)
          .add(
              FloatVector.fromArray(FLOATS, p, DIFFUSE + GREEN + i)
                  .mul(diffuse)
                  .add(FloatVector.fromArray(FLOATS, p, ks + GREEN + i).mul(highlight))
                  .mul(green))
          .intoArray(p, to + GREEN + i);
      FloatVector.fromArray(FLOATS, p, to + BLUE + i)
          .add(
              FloatVector.fromArray(FLOATS, p, DIFFUSE + BLUE + i)
                  .mul(diffuse)
                  .add(FloatVector.fromArray(FLOATS, p, ks + BLUE + i).mul(highlight))
                  .mul(blue))
          .intoArray(p, to + BLUE + i);
    }
  }

  @Override
  public void addPhongLight(
      SampleBatch batch,
      int to,
      int position,
      int normal,
      int view,
      Vec3 light,
      float w,
      Color intensity,
      int shininess,
      float cutoff) {
    float[] p = batch.planes;
    int count = batch.count;
    float x = (float) light.x();
    float y = (float) light.y();
    float z = (float) light.z();
    float red = (float) intensity.red();
    float green = (float) intensity.green();
    float blue = (float) intensity.blue();
    int topBit = Integer.highestOneBit(shininess);
    boolean isSun = w == 0;
    float sunScale = 1f / (float) Math.sqrt(x * x + y * y + z * z + TINY);
    for (int i = 0; i < count; i += LANES) {
      FloatVector lx = FloatVector.broadcast(FLOATS, x);
      FloatVector ly = FloatVector.broadcast(FLOATS, y);
      FloatVector lz = FloatVector.broadcast(FLOATS, z);
      if (!isSun) {
        lx = lx.sub(FloatVector.fromArray(FLOATS, p, position + i));
        ly = ly.sub(FloatVector.fromArray(FLOATS, p, position + Y + i));
        lz = lz.sub(FloatVector.fromArray(FLOATS, p, position + Z + i));
      }
      FloatVector facing =
          lx.mul(FloatVector.fromArray(FLOATS, p, normal + i))
              .add(ly.mul(FloatVector.fromArray(FLOATS, p, normal + Y + i)))
              .add(lz.mul(FloatVector.fromArray(FLOATS, p, normal + Z + i)));
      if (!facing.compare(GT, 0f).anyTrue()) {
        continue;
      }
      FloatVector scale =
          isSun
              ? FloatVector.broadcast(FLOATS, sunScale)
              : FloatVector.broadcast(FLOATS, 1f)
                  .div(lx.mul(lx).add(ly.mul(ly)).add(lz.mul(lz)).add(TINY).sqrt());
      FloatVector nl = facing.mul(scale);
      VectorMask<Float> lit = nl.compare(GT, 0f);
      FloatVector diffuse = FloatVector.broadcast(FLOATS, 0f).blend(nl, lit);
      FloatVector lv =
          lx.mul(FloatVector.fromArray(FLOATS, p, view + i))
              .add(ly.mul(FloatVector.fromArray(FLOATS, p, view + Y + i)))
              .add(lz.mul(FloatVector.fromArray(FLOATS, p, view + Z + i)))
              .mul(scale);
      FloatVector cosine = nl.add(nl).mul(FloatVector.fromArray(FLOATS, p, N_DOT_V + i)).sub(lv);
      VectorMask<Float> shines = cosine.compare(GT, cutoff).and(lit);
      FloatVector base = FloatVector.broadcast(FLOATS, 0f).blend(cosine, shines);
      FloatVector highlight = base;
      for (int bit = shines.anyTrue() ? topBit >> 1 : 0; bit != 0; bit >>= 1) {
        highlight = highlight.mul(highlight);
        if ((shininess & bit) != 0) {
          highlight = highlight.mul(base);
        }
      }
      FloatVector.fromArray(FLOATS, p, to + i)
          .add(
              FloatVector.fromArray(FLOATS, p, DIFFUSE + i)
                  .mul(diffuse)
                  .add(FloatVector.fromArray(FLOATS, p, SPECULAR + i).mul(highlight))
                  .mul(red))
          .intoArray(p, to + i);
      FloatVector.fromArray(FLOATS, p, to + GREEN + i)
          .add(
              FloatVector.fromArray(FLOATS, p, DIFFUSE + GREEN + i)
                  .mul(diffuse)
                  .add(FloatVector.fromArray(FLOATS, p, SPECULAR + GREEN + i).mul(highlight))
                  .mul(green))
          .intoArray(p, to + GREEN + i);
      FloatVector.fromArray(FLOATS, p, to + BLUE + i)
          .add(
              FloatVector.fromArray(FLOATS, p, DIFFUSE + BLUE + i)
                  .mul(diffuse)
                  .add(FloatVector.fromArray(FLOATS, p, SPECULAR + BLUE + i).mul(highlight))
                  .mul(blue))
          .intoArray(p, to + BLUE + i);
    }
  }

  @Override
  public void grazingGain(SampleBatch batch, int to, float base, float gain) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector x =
          FloatVector.broadcast(FLOATS, 1f).sub(FloatVector.fromArray(FLOATS, p, N_DOT_V + i));
      x = FloatVector.broadcast(FLOATS, 1f).blend(x, x.compare(LT, 1f));
      x.mul(x).mul(x.mul(x)).mul(x).mul(gain).add(base).intoArray(p, to + i);
    }
  }

  @Override
  public void albedos(
      SampleBatch batch, int f0, int scale, int bias, int diffuseScale, float limit) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      for (int channel = 0; channel < VECTOR; channel += PLANE) {
        FloatVector specular =
            FloatVector.fromArray(FLOATS, p, f0 + channel + i)
                .mul(FloatVector.fromArray(FLOATS, p, scale + i))
                .add(FloatVector.fromArray(FLOATS, p, bias + i));
        specular = specular.blend(limit, specular.compare(GT, limit));
        FloatVector diffuse =
            FloatVector.fromArray(FLOATS, p, DIFFUSE + channel + i)
                .mul(FloatVector.fromArray(FLOATS, p, diffuseScale + i));
        FloatVector rest = FloatVector.broadcast(FLOATS, limit).sub(specular);
        specular.intoArray(p, SPECULAR_ALBEDO + channel + i);
        rest.blend(diffuse, diffuse.compare(LT, rest)).intoArray(p, DIFFUSE_ALBEDO + channel + i);
      }
    }
  }
}
