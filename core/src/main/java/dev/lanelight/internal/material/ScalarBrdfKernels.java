package dev.lanelight.internal.material;

import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.DIFFUSE;
import static dev.lanelight.internal.kernel.Planes.GREEN;
import static dev.lanelight.internal.kernel.Planes.HIGHLIGHT;
import static dev.lanelight.internal.kernel.Planes.L_DOT_V;
import static dev.lanelight.internal.kernel.Planes.N_DOT_L;
import static dev.lanelight.internal.kernel.Planes.N_DOT_V;
import static dev.lanelight.internal.kernel.Planes.STRENGTH;
import static dev.lanelight.internal.kernel.Planes.TINY;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.kernel.SampleBatch;

/** The reference for {@link BrdfKernels}. */
final class ScalarBrdfKernels implements BrdfKernels {

  @Override
  public void aim(
      SampleBatch batch, int position, int normal, int view, float x, float y, float z, float w) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float lx = x - p[position + i] * w;
      float ly = y - p[position + Y + i] * w;
      float lz = z - p[position + Z + i] * w;
      float scale = 1f / (float) Math.sqrt(lx * lx + ly * ly + lz * lz + TINY);
      p[N_DOT_L + i] =
          (lx * p[normal + i] + ly * p[normal + Y + i] + lz * p[normal + Z + i]) * scale;
      p[L_DOT_V + i] = (lx * p[view + i] + ly * p[view + Y + i] + lz * p[view + Z + i]) * scale;
    }
  }

  @Override
  public void attenuate(
      SampleBatch batch, int position, float x, float y, float z, float c0, float c1, float c2) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float lx = x - p[position + i];
      float ly = y - p[position + Y + i];
      float lz = z - p[position + Z + i];
      float squared = lx * lx + ly * ly + lz * lz;
      float divisor = (float) Math.sqrt(squared) * c1 + squared * c2 + c0;
      p[STRENGTH + i] = divisor > 1f ? 1f / divisor : 1f;
    }
  }

  @Override
  public void reflectionCosine(SampleBatch batch) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float nl = p[N_DOT_L + i];
      p[HIGHLIGHT + i] = nl > 0f ? (nl + nl) * p[N_DOT_V + i] - p[L_DOT_V + i] : 0f;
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
      p[HIGHLIGHT + i] = nl > 0f ? cosine : 0f;
    }
  }

  @Override
  public void facetGeometry(SampleBatch batch, int geometry, int viewDotHalf) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float nv = p[N_DOT_V + i];
      nv = nv > GRAZING ? nv : GRAZING;
      float vh = (float) Math.sqrt(Math.abs(p[L_DOT_V + i] * 0.5f + 0.5f) + TINY);
      float nl = p[N_DOT_L + i];
      float g = p[HIGHLIGHT + i] * (nl < nv ? nl : nv) * 2f / vh;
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
      float across = (g - c) / (g + c + TINY);
      float ratio = (c * (g + c) - 1f) / (c * (g - c) + 1f);
      p[plane + i] = squared > 0f ? across * across * (ratio * ratio + 1f) * 0.5f : 1f;
    }
  }

  @Override
  public void growAtGrazing(SampleBatch batch, int to, int ks) {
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
      float highlight = lit ? p[HIGHLIGHT + i] : 0f;
      p[to + i] += (p[DIFFUSE + i] * diffuse + p[ks + i] * highlight) * red;
      p[to + GREEN + i] +=
          (p[DIFFUSE + GREEN + i] * diffuse + p[ks + GREEN + i] * highlight) * green;
      p[to + BLUE + i] += (p[DIFFUSE + BLUE + i] * diffuse + p[ks + BLUE + i] * highlight) * blue;
    }
  }
}
