package dev.lanelight.internal.material;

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

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.model.Color;
import dev.lanelight.model.Vec3;

/** The reference for {@link BrdfKernels}. */
final class ScalarBrdfKernels implements BrdfKernels {

  @Override
  public void reflectionCosine(SampleBatch batch) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float nl = p[N_DOT_L + i];
      p[SPECULAR_LOBE + i] = nl > 0f ? (nl + nl) * p[N_DOT_V + i] - p[L_DOT_V + i] : 0f;
    }
  }

  @Override
  public void halfwayCosine(SampleBatch batch) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float nl = p[N_DOT_L + i];
      float cosine =
          (nl + p[N_DOT_V + i]) / (float) Math.sqrt(Math.abs(p[L_DOT_V + i] * 2f + 2f) + TINY);
      cosine = cosine > 1f ? 1f : cosine;
      p[SPECULAR_LOBE + i] = nl > 0f ? cosine : 0f;
    }
  }

  @Override
  public void microfacetGeometry(SampleBatch batch, int geometry, int viewDotHalf) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float nv = p[N_DOT_V + i];
      nv = nv > MIN_N_DOT_V ? nv : MIN_N_DOT_V;
      float vh = (float) Math.sqrt(Math.abs(p[L_DOT_V + i] * 0.5f + 0.5f) + TINY);
      float nl = p[N_DOT_L + i];
      float g = p[SPECULAR_LOBE + i] * (nl < nv ? nl : nv) * 2f / vh;
      g = g > 0f ? g : 0f;
      p[geometry + i] = (g < 1f ? g : 1f) / nv;
      p[viewDotHalf + i] = vh;
    }
  }

  @Override
  public void squaredAngle(SampleBatch batch, int plane) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float x = 1f - p[plane + i];
      float tail = (x * 0.01688206f - 0.00927631f) * x + 0.04046445f;
      p[plane + i] = (((tail * x + 0.08565143f) * x + 0.3336765f) * x + 1.9999915f) * x;
    }
  }

  @Override
  public void fresnel(SampleBatch batch, int plane, float ior) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float c = p[plane + i];
      float squared = c * c + (ior * ior - 1);
      float g = (float) Math.sqrt(Math.abs(squared));
      float perpendicular = (g - c) / (g + c + TINY);
      float ratio = (c * (g + c) - 1f) / (c * (g - c) + 1f);
      p[plane + i] =
          squared > 0f ? perpendicular * perpendicular * (ratio * ratio + 1f) * 0.5f : 1f;
    }
  }

  @Override
  public void schlick(SampleBatch batch, int to, int ks) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float x = 1f - p[N_DOT_L + i];
      float x2 = x * x;
      p[to + i] = p[ks + i] + (1f - p[ks + i]) * (x2 * x2 * x);
    }
  }

  @Override
  public void addLight(SampleBatch batch, int to, int ks, float red, float green, float blue) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float nl = p[N_DOT_L + i];
      boolean lit = nl > 0f;
      if (!lit) {
        continue;
      }
      float diffuse = lit ? nl : 0f;
      float highlight = lit ? p[SPECULAR_LOBE + i] : 0f;
      p[to + i] += (p[DIFFUSE + i] * diffuse + p[ks + i] * highlight) * red;
      p[to + GREEN + i] +=
          (p[DIFFUSE + GREEN + i] * diffuse + p[ks + GREEN + i] * highlight) * green;
      p[to + BLUE + i] += (p[DIFFUSE + BLUE + i] * diffuse + p[ks + BLUE + i] * highlight) * blue;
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
    for (int i = 0; i < count; i++) {
      float lx = isSun ? x : x - p[position + i];
      float ly = isSun ? y : y - p[position + Y + i];
      float lz = isSun ? z : z - p[position + Z + i];
      float facing = lx * p[normal + i] + ly * p[normal + Y + i] + lz * p[normal + Z + i];
      if (!(facing > 0f)) {
        continue;
      }
      float scale = isSun ? sunScale : 1f / (float) Math.sqrt(lx * lx + ly * ly + lz * lz + TINY);
      float nl = facing * scale;
      if (!(nl > 0f)) {
        continue;
      }
      float lv = (lx * p[view + i] + ly * p[view + Y + i] + lz * p[view + Z + i]) * scale;
      float cosine = (nl + nl) * p[N_DOT_V + i] - lv;
      float highlight = 0f;
      if (cosine > cutoff) {
        highlight = cosine;
        for (int bit = topBit >> 1; bit != 0; bit >>= 1) {
          highlight *= highlight;
          if ((shininess & bit) != 0) {
            highlight *= cosine;
          }
        }
      }
      p[to + i] += (p[DIFFUSE + i] * nl + p[SPECULAR + i] * highlight) * red;
      p[to + GREEN + i] +=
          (p[DIFFUSE + GREEN + i] * nl + p[SPECULAR + GREEN + i] * highlight) * green;
      p[to + BLUE + i] += (p[DIFFUSE + BLUE + i] * nl + p[SPECULAR + BLUE + i] * highlight) * blue;
    }
  }

  @Override
  public void grazingGain(SampleBatch batch, int to, float base, float gain) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float x = 1f - p[N_DOT_V + i];
      x = x < 1f ? x : 1f;
      p[to + i] = x * x * (x * x) * x * gain + base;
    }
  }

  @Override
  public void albedos(
      SampleBatch batch, int f0, int scale, int bias, int diffuseScale, float limit) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      for (int channel = 0; channel < VECTOR; channel += PLANE) {
        float specular = p[f0 + channel + i] * p[scale + i] + p[bias + i];
        specular = specular > limit ? limit : specular;
        float diffuse = p[DIFFUSE + channel + i] * p[diffuseScale + i];
        float rest = limit - specular;
        p[SPECULAR_ALBEDO + channel + i] = specular;
        p[DIFFUSE_ALBEDO + channel + i] = diffuse < rest ? diffuse : rest;
      }
    }
  }
}
