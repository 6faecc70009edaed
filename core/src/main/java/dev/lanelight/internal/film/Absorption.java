package dev.lanelight.internal.film;

import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.CUTOUT;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RESULT;
import static dev.lanelight.internal.kernel.Planes.TRANSMITTANCE;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import java.util.Arrays;

/**
 * What tinted glass takes from the light behind it beyond a sample's alpha, in three planes like a
 * {@link FilmTile}'s. Most tiles have none, and do not touch these.
 */
public final class Absorption {
  private float[] planes = new float[0];
  private boolean used;

  /** Returns the planes, which are cleared on their first use in a tile. */
  public float[] planes() {
    if (planes.length == 0) {
      planes = new float[3 * Tile.AREA];
    } else if (!used) {
      Arrays.fill(planes, 0);
    }
    used = true;
    return planes;
  }

  boolean isUsed() {
    return used;
  }

  void clear() {
    used = false;
  }

  /** Blends a batch behind what a film tile's samples hold, channel by channel. */
  void blendBehind(SampleBatch batch, float[] film, boolean isGlass) {
    float[] absorbed = planes();
    float[] p = batch.planes;
    for (int i = 0; i < batch.count; i++) {
      int pixelIndex = batch.pixelIndices[i];
      float alpha = p[ALPHA + i];
      float clear = 1 - film[FilmTile.ALPHA_PLANE + pixelIndex];
      film[FilmTile.ALPHA_PLANE + pixelIndex] += clear * alpha;
      for (int channel = 0; channel < 3; channel++) {
        int at = channel * Tile.AREA + pixelIndex;
        float reaching = clear - absorbed[at];
        float passed =
            isGlass ? 1 - p[CUTOUT + i] * (1 - p[TRANSMITTANCE + channel * PLANE + i]) : 1 - alpha;
        film[at] += reaching * alpha * p[RESULT + channel * PLANE + i];
        absorbed[at] = clear * (1 - alpha) - reaching * passed;
      }
    }
  }
}
