package dev.lanelight.internal.material;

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

import dev.lanelight.internal.kernel.SampleBatch;

/** The reference for {@link BsdfKernels}. */
final class ScalarBsdfKernels implements BsdfKernels {
  @Override
  public void faceForward(SampleBatch batch) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float nx = p[NORMAL + i];
      float ny = p[NORMAL + Y + i];
      float nz = p[NORMAL + Z + i];
      float vx = p[VIEW + i];
      float vy = p[VIEW + Y + i];
      float vz = p[VIEW + Z + i];
      boolean usable = nx * vx + ny * vy + nz * vz > MIN_N_DOT_V;
      nx = usable ? nx : p[GEOMETRIC_NORMAL + i];
      ny = usable ? ny : p[GEOMETRIC_NORMAL + Y + i];
      nz = usable ? nz : p[GEOMETRIC_NORMAL + Z + i];
      p[NORMAL + i] = nx;
      p[NORMAL + Y + i] = ny;
      p[NORMAL + Z + i] = nz;
      p[N_DOT_V + i] = nx * vx + ny * vy + nz * vz;
    }
  }

  @Override
  public void liftReflection(SampleBatch batch) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float twice = p[N_DOT_V + i] * 2f;
      float x = p[NORMAL + i] * twice;
      float y = p[NORMAL + Y + i] * twice;
      float z = p[NORMAL + Z + i] * twice;
      float lift =
          MIN_ELEVATION
              - ((x - p[VIEW + i]) * p[GEOMETRIC_NORMAL + i]
                  + (y - p[VIEW + Y + i]) * p[GEOMETRIC_NORMAL + Y + i]
                  + (z - p[VIEW + Z + i]) * p[GEOMETRIC_NORMAL + Z + i]);
      lift = lift > 0f ? lift : 0f;
      p[NORMAL + i] = x + p[GEOMETRIC_NORMAL + i] * lift;
      p[NORMAL + Y + i] = y + p[GEOMETRIC_NORMAL + Y + i] * lift;
      p[NORMAL + Z + i] = z + p[GEOMETRIC_NORMAL + Z + i] * lift;
    }
  }

  @Override
  public void sampleCap(SampleBatch batch, int to, int vector, int u, int circle) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float nx = p[NORMAL + i];
      float ny = p[NORMAL + Y + i];
      float nz = p[NORMAL + Z + i];
      float height = nx * p[vector + i] + ny * p[vector + Y + i] + nz * p[vector + Z + i];
      float z = 1f - p[u + i] * (height + 1f);
      float radius = (float) Math.sqrt(Math.abs(1f - z * z));
      float x = p[circle + i] * radius;
      float y = p[circle + Y + i] * radius;
      float sign = nz < 0f ? -1f : 1f;
      float along = z - (x * nx + y * ny) / (Math.abs(nz) + 1f);
      p[to + i] = p[vector + i] + x + nx * along;
      p[to + Y + i] = p[vector + Y + i] + y + ny * along;
      p[to + Z + i] = p[vector + Z + i] + (nz + sign) * along - sign * z;
    }
  }

  @Override
  public void stretchByAlpha(SampleBatch batch, int to, int vector) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float alpha = p[ROUGHNESS + i] * p[ROUGHNESS + i];
      alpha = alpha > GgxKernels.MIN_ALPHA ? alpha : GgxKernels.MIN_ALPHA;
      float nx = p[NORMAL + i];
      float ny = p[NORMAL + Y + i];
      float nz = p[NORMAL + Z + i];
      float x = p[vector + i];
      float y = p[vector + Y + i];
      float z = p[vector + Z + i];
      float along = (nx * x + ny * y + nz * z) * (1f - alpha);
      x = x * alpha + nx * along;
      y = y * alpha + ny * along;
      z = z * alpha + nz * along;
      float scale = 1f / (float) Math.sqrt(x * x + y * y + z * z + TINY);
      p[to + i] = x * scale;
      p[to + Y + i] = y * scale;
      p[to + Z + i] = z * scale;
    }
  }

  @Override
  public void reflectIfChosen(SampleBatch batch, int to, int halfway, int u) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float x = p[halfway + i];
      float y = p[halfway + Y + i];
      float z = p[halfway + Z + i];
      float twice = (x * p[VIEW + i] + y * p[VIEW + Y + i] + z * p[VIEW + Z + i]) * 2f;
      boolean chosen = p[u + i] < p[SPECULAR_CHANCE + i];
      p[to + i] = chosen ? x * twice - p[VIEW + i] : p[to + i];
      p[to + Y + i] = chosen ? y * twice - p[VIEW + Y + i] : p[to + Y + i];
      p[to + Z + i] = chosen ? z * twice - p[VIEW + Z + i] : p[to + Z + i];
    }
  }

  @Override
  public void diffuseLobe(SampleBatch batch, int direction) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float lx = p[direction + i];
      float ly = p[direction + Y + i];
      float lz = p[direction + Z + i];
      float nl = lx * p[NORMAL + i] + ly * p[NORMAL + Y + i] + lz * p[NORMAL + Z + i];
      nl =
          nl > 0f
                  && lx * p[GEOMETRIC_NORMAL + i]
                          + ly * p[GEOMETRIC_NORMAL + Y + i]
                          + lz * p[GEOMETRIC_NORMAL + Z + i]
                      > 0f
              ? nl
              : 0f;
      p[N_DOT_L + i] = nl;
      float density = nl * INVERSE_PI;
      p[BSDF + i] = p[DIFFUSE_ALBEDO + i] * density;
      p[BSDF + GREEN + i] = p[DIFFUSE_ALBEDO + GREEN + i] * density;
      p[BSDF + BLUE + i] = p[DIFFUSE_ALBEDO + BLUE + i] * density;
      p[BSDF_DENSITY + i] = density * (1f - p[SPECULAR_CHANCE + i]);
    }
  }

  @Override
  public void halfAngles(SampleBatch batch, int viewDotHalf, int sineSquared, int direction) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float x = p[direction + i] + p[VIEW + i];
      float y = p[direction + Y + i] + p[VIEW + Y + i];
      float z = p[direction + Z + i] + p[VIEW + Z + i];
      float squared = x * x + y * y + z * z;
      float along = p[N_DOT_L + i] + p[N_DOT_V + i];
      x = x - p[NORMAL + i] * along;
      y = y - p[NORMAL + Y + i] * along;
      z = z - p[NORMAL + Z + i] * along;
      p[viewDotHalf + i] = (float) Math.sqrt(squared) * 0.5f;
      p[sineSquared + i] = (x * x + y * y + z * z) / (squared + TINY);
    }
  }

  @Override
  public void microfacetLobe(SampleBatch batch, int sineSquared) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float alpha = p[ROUGHNESS + i] * p[ROUGHNESS + i];
      alpha = alpha > GgxKernels.MIN_ALPHA ? alpha : GgxKernels.MIN_ALPHA;
      float a2 = alpha * alpha;
      float nl = p[N_DOT_L + i];
      float nv = p[N_DOT_V + i];
      float spread = p[sineSquared + i] * (1f - a2) + a2;
      float d = nl > 0f ? a2 * (0.5f * INVERSE_PI) / (spread * spread) : 0f;
      float viewRoot = (float) Math.sqrt(nv * nv * (1f - a2) + a2);
      p[SPECULAR_LOBE + i] =
          d * nl / (nl * viewRoot + nv * (float) Math.sqrt(nl * nl * (1f - a2) + a2) + TINY);
      p[BSDF_DENSITY + i] = p[BSDF_DENSITY + i] + d / (nv + viewRoot) * p[SPECULAR_CHANCE + i];
    }
  }

  @Override
  public void addSpecular(SampleBatch batch, int f0, int viewDotHalf, float grazing) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float x = 1f - p[viewDotHalf + i];
      float white = x * x * (x * x) * x * grazing * p[SPECULAR_LOBE + i];
      float tinted = p[SPECULAR_LOBE + i] - white;
      p[BSDF + i] = p[BSDF + i] + (p[f0 + i] * tinted + white);
      p[BSDF + GREEN + i] = p[BSDF + GREEN + i] + (p[f0 + GREEN + i] * tinted + white);
      p[BSDF + BLUE + i] = p[BSDF + BLUE + i] + (p[f0 + BLUE + i] * tinted + white);
    }
  }
}
