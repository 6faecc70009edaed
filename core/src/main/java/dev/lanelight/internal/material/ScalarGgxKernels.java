package dev.lanelight.internal.material;

import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.COLOR;
import static dev.lanelight.internal.kernel.Planes.DIELECTRIC_F0;
import static dev.lanelight.internal.kernel.Planes.DIFFUSE;
import static dev.lanelight.internal.kernel.Planes.GREEN;
import static dev.lanelight.internal.kernel.Planes.L_DOT_V;
import static dev.lanelight.internal.kernel.Planes.N_DOT_L;
import static dev.lanelight.internal.kernel.Planes.N_DOT_V;
import static dev.lanelight.internal.kernel.Planes.ROUGHNESS;
import static dev.lanelight.internal.kernel.Planes.SPECULAR;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_LOBE;
import static dev.lanelight.internal.kernel.Planes.TINY;
import static dev.lanelight.internal.kernel.Planes.Y;

import dev.lanelight.internal.kernel.SampleBatch;

/** The reference for {@link GgxKernels}. */
final class ScalarGgxKernels implements GgxKernels {

  @Override
  public void mixMetal(SampleBatch batch, int metalness) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float m = p[metalness + i];
      float dielectric = 1f - m;
      float red = p[SPECULAR + i];
      float green = p[SPECULAR + GREEN + i];
      float blue = p[SPECULAR + BLUE + i];
      float most = red > green ? red : green;
      p[DIELECTRIC_F0 + i] = blue > most ? blue : most;
      p[DIFFUSE + i] = p[COLOR + i] * dielectric;
      p[DIFFUSE + GREEN + i] = p[COLOR + GREEN + i] * dielectric;
      p[DIFFUSE + BLUE + i] = p[COLOR + BLUE + i] * dielectric;
      p[SPECULAR + i] = red * dielectric + p[COLOR + i] * m;
      p[SPECULAR + GREEN + i] = green * dielectric + p[COLOR + GREEN + i] * m;
      p[SPECULAR + BLUE + i] = blue * dielectric + p[COLOR + BLUE + i] * m;
    }
  }

  @Override
  public void specularLobe(SampleBatch batch) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float nl = p[N_DOT_L + i];
      float nv = p[N_DOT_V + i];
      float alpha = p[ROUGHNESS + i] * p[ROUGHNESS + i];
      alpha = alpha > MIN_ALPHA ? alpha : MIN_ALPHA;
      float a2 = alpha * alpha;
      float nh2 = (nl + nv) * (nl + nv) / (Math.abs(p[L_DOT_V + i] * 2f + 2f) + TINY);
      nh2 = nh2 < 1f ? nh2 : 1f;
      float d = 1f - nh2 + nh2 * a2;
      nv = nv > MIN_COSINE ? nv : MIN_COSINE;
      float masking =
          nl * (float) Math.sqrt(nv * nv * (1f - a2) + a2)
              + nv * (float) Math.sqrt(nl * nl * (1f - a2) + a2);
      p[SPECULAR_LOBE + i] = nl > 0f ? a2 * nl * 0.5f / (d * d * masking) : 0f;
    }
  }

  @Override
  public void addGgxLight(SampleBatch batch, int to, float red, float green, float blue) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float nl = p[N_DOT_L + i];
      boolean lit = nl > 0f;
      if (!lit) {
        continue;
      }
      float x = 1f - (float) Math.sqrt(Math.abs(p[L_DOT_V + i] * 0.5f + 0.5f));
      float w = x * x * (x * x) * x;
      float diffuse = lit ? nl * (1f - w) * (1f - p[DIELECTRIC_F0 + i]) : 0f;
      float highlight = lit ? p[SPECULAR_LOBE + i] : 0f;
      float grazing = highlight * w;
      float tinted = highlight - grazing;
      p[to + i] += (p[DIFFUSE + i] * diffuse + p[SPECULAR + i] * tinted + grazing) * red;
      p[to + GREEN + i] +=
          (p[DIFFUSE + GREEN + i] * diffuse + p[SPECULAR + GREEN + i] * tinted + grazing) * green;
      p[to + BLUE + i] +=
          (p[DIFFUSE + BLUE + i] * diffuse + p[SPECULAR + BLUE + i] * tinted + grazing) * blue;
    }
  }

  @Override
  public void splitSumCell(SampleBatch batch, int position) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float nv = p[N_DOT_V + i];
      nv = nv > 0f ? nv : 0f;
      float x = (float) Math.sqrt(nv) * SplitSumTable.CELLS;
      float y = p[ROUGHNESS + i] * SplitSumTable.CELLS;
      int column = Math.max(Math.min((int) x, SplitSumTable.CELLS - 1), 0);
      int row = Math.max(Math.min((int) y, SplitSumTable.CELLS - 1), 0);
      batch.upper[i] = row * SplitSumTable.STRIDE + column;
      p[position + i] = x - (float) column;
      p[position + Y + i] = y - (float) row;
    }
  }

  @Override
  public void splitSum(SampleBatch batch, int position, int[] table) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      int a = table[batch.upper[i]];
      int b = table[batch.upper[i] + 1];
      int c = table[batch.upper[i] + SplitSumTable.STRIDE];
      int d = table[batch.upper[i] + SplitSumTable.STRIDE + 1];
      float right = p[position + i];
      float left = 1f - right;
      float below = p[position + Y + i] * (1f / SplitSumTable.MAX);
      float above = 1f / SplitSumTable.MAX - below;
      p[position + i] =
          ((float) (a >>> 16) * left + (float) (b >>> 16) * right) * above
              + ((float) (c >>> 16) * left + (float) (d >>> 16) * right) * below;
      p[position + Y + i] =
          ((float) (a & SplitSumTable.MAX) * left + (float) (b & SplitSumTable.MAX) * right) * above
              + ((float) (c & SplitSumTable.MAX) * left + (float) (d & SplitSumTable.MAX) * right)
                  * below;
    }
  }
}
