package dev.lanelight.internal.light;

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

import dev.lanelight.internal.kernel.SampleBatch;

/** The reference for {@link EnvironmentKernels}. */
final class ScalarEnvironmentKernels implements EnvironmentKernels {

  @Override
  public void lobeDirection(SampleBatch batch, int to, int normal, int view) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float alpha = p[ROUGHNESS + i] * p[ROUGHNESS + i];
      float mirror = 1f - alpha * alpha;
      float alongNormal = p[N_DOT_V + i] * 2f * mirror + alpha * alpha;
      p[to + i] = p[normal + i] * alongNormal - p[view + i] * mirror;
      p[to + Y + i] = p[normal + Y + i] * alongNormal - p[view + Y + i] * mirror;
      p[to + Z + i] = p[normal + Z + i] * alongNormal - p[view + Z + i] * mirror;
    }
  }

  @Override
  public void octahedral(SampleBatch batch, int to, int direction, float[] rows) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float dx = p[direction + i];
      float dy = p[direction + Y + i];
      float dz = p[direction + Z + i];
      float x = dx * rows[0] + dy * rows[1] + dz * rows[2];
      float y = dx * rows[4] + dy * rows[5] + dz * rows[6];
      float z = dx * rows[8] + dy * rows[9] + dz * rows[10];
      float scale = 0.5f / (Math.abs(x) + Math.abs(y) + Math.abs(z) + TINY);
      float fold = y < 0f ? y : 0f;
      float u = (x < 0f ? x + fold : x - fold) * scale + 0.5f;
      float v = (z < 0f ? z + fold : z - fold) * scale + 0.5f;
      p[to + i] = u > 0f ? u : 0f;
      p[to + Y + i] = v > 0f ? v : 0f;
    }
  }

  @Override
  public void roughnessLevel(SampleBatch batch, int to) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float r = p[ROUGHNESS + i] * PrefilteredEnvironment.STEPS;
      p[to + i] = r > 2f ? r - 1f : r * r * 0.25f;
    }
  }

  @Override
  public void mapTaps(
      SampleBatch batch, int weights, int uv, int level, float mapLevel, int cells, float scale) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float fraction = 1f - Math.abs(p[level + i] - mapLevel);
      fraction = fraction > 0f ? fraction * scale : 0f;
      float x = p[uv + i] * (float) cells;
      float y = p[uv + Y + i] * (float) cells;
      int column = Math.max(Math.min((int) x, cells - 1), 0);
      int row = Math.max(Math.min((int) y, cells - 1), 0);
      batch.upper[i] = row * (cells + 1) + column;
      float right = x - (float) column;
      float below = (y - (float) row) * fraction;
      float above = fraction - below;
      p[weights + i] = above - above * right;
      p[weights + PLANE + i] = above * right;
      p[weights + 2 * PLANE + i] = below - below * right;
      p[weights + 3 * PLANE + i] = below * right;
    }
  }

  @Override
  public void addRadiance(SampleBatch batch, int to, int[] texels, int offset, int weights) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float leftWeight = p[weights + i];
      float rightWeight = p[weights + PLANE + i];
      if (leftWeight == 0f && rightWeight == 0f) {
        continue;
      }
      int left = texels[batch.upper[i] + offset];
      int right = texels[batch.upper[i] + offset + 1];
      leftWeight *=
          Float.intBitsToFloat(
              ((left & Rgb9e5.EXPONENT) << Rgb9e5.EXPONENT_SHIFT) | Rgb9e5.UNIT_BITS);
      rightWeight *=
          Float.intBitsToFloat(
              ((right & Rgb9e5.EXPONENT) << Rgb9e5.EXPONENT_SHIFT) | Rgb9e5.UNIT_BITS);
      p[to + i] +=
          (float) (left >>> Rgb9e5.RED) * leftWeight + (float) (right >>> Rgb9e5.RED) * rightWeight;
      p[to + GREEN + i] +=
          (float) ((left >> Rgb9e5.GREEN) & Rgb9e5.MAX) * leftWeight
              + (float) ((right >> Rgb9e5.GREEN) & Rgb9e5.MAX) * rightWeight;
      p[to + BLUE + i] +=
          (float) ((left >> Rgb9e5.BLUE) & Rgb9e5.MAX) * leftWeight
              + (float) ((right >> Rgb9e5.BLUE) & Rgb9e5.MAX) * rightWeight;
    }
  }

  @Override
  public void subtractShadow(SampleBatch batch, float red, float green, float blue) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float nl = p[N_DOT_L + i];
      float blocked = nl > 0f ? nl * (1f - p[LIGHT_SCALE + i]) : 0f;
      float redLeft = 1f - blocked * red / (p[DIFFUSE_LIGHT + i] + TINY);
      redLeft = redLeft > 0f ? redLeft : 0f;
      p[DIFFUSE_LIGHT + i] *= redLeft;
      p[SPECULAR_LIGHT + i] *= redLeft;
      float greenLeft = 1f - blocked * green / (p[DIFFUSE_LIGHT + GREEN + i] + TINY);
      greenLeft = greenLeft > 0f ? greenLeft : 0f;
      p[DIFFUSE_LIGHT + GREEN + i] *= greenLeft;
      p[SPECULAR_LIGHT + GREEN + i] *= greenLeft;
      float blueLeft = 1f - blocked * blue / (p[DIFFUSE_LIGHT + BLUE + i] + TINY);
      blueLeft = blueLeft > 0f ? blueLeft : 0f;
      p[DIFFUSE_LIGHT + BLUE + i] *= blueLeft;
      p[SPECULAR_LIGHT + BLUE + i] *= blueLeft;
    }
  }

  @Override
  public void addEnvironment(SampleBatch batch, int to, int unoccluded) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float fraction = p[unoccluded + i];
      p[to + i] +=
          (p[DIFFUSE_ALBEDO + i] * p[DIFFUSE_LIGHT + i]
                  + p[SPECULAR_ALBEDO + i] * p[SPECULAR_LIGHT + i])
              * fraction;
      p[to + GREEN + i] +=
          (p[DIFFUSE_ALBEDO + GREEN + i] * p[DIFFUSE_LIGHT + GREEN + i]
                  + p[SPECULAR_ALBEDO + GREEN + i] * p[SPECULAR_LIGHT + GREEN + i])
              * fraction;
      p[to + BLUE + i] +=
          (p[DIFFUSE_ALBEDO + BLUE + i] * p[DIFFUSE_LIGHT + BLUE + i]
                  + p[SPECULAR_ALBEDO + BLUE + i] * p[SPECULAR_LIGHT + BLUE + i])
              * fraction;
    }
  }
}
