package dev.lanelight.internal.assembly;

import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Material;

/** A colour space's decoding to linear light, as an interpolated table. */
public final class ColorCurve {
  /** A multiple of 255, so that 8-bit values need no interpolation. */
  private static final int STEPS = 255 * 8;

  private final float[] table = new float[STEPS + 1];
  private final float plain = (float) Material.builder().build().color().green();

  public ColorCurve(ColorSpace space) {
    for (int i = 0; i <= STEPS; i++) {
      table[i] = (float) space.decode((double) i / STEPS);
    }
  }

  /** Decodes a value from 0 to 1. One that is not a number becomes the plain surface's grey. */
  public float decode(float encoded) {
    float position = Math.clamp(encoded, 0, 1) * STEPS;
    int step = Math.min((int) position, STEPS - 1);
    float linear = table[step] + (table[step + 1] - table[step]) * (position - step);
    return Float.isNaN(linear) ? plain : linear;
  }
}
