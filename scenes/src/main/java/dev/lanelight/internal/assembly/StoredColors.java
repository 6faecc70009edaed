package dev.lanelight.internal.assembly;

import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;

/** Turns vertex colours as files store them into linear light. */
public final class StoredColors {
  /** Stands for a face without a colour: it is black with no alpha, which nobody could see. */
  public static final int NONE = 0;

  /** A multiple of 255, so that 8-bit values need no interpolation. */
  private static final int STEPS = 255 * 8;

  private static final int BLOCK = 1 << 14;

  /** Colours meant as 0 to 1 overshoot a little at times; above this they are 0 to 255. */
  private static final float MAX_FRACTION = 2;

  private StoredColors() {}

  /** Packs fractions, or values up to 255, as {@code 0xaarrggbb}. An alpha of 0 means opaque. */
  public static int pack(double red, double green, double blue, double alpha) {
    double scale = Math.max(red, Math.max(green, blue)) > MAX_FRACTION ? 1 : 255;
    int opacity = toByte(alpha > MAX_FRACTION ? alpha : alpha * 255);
    return (opacity == 0 ? 255 : opacity) << 24
        | toByte(red * scale) << 16
        | toByte(green * scale) << 8
        | toByte(blue * scale);
  }

  /**
   * Decodes colours in place. Values that are not numbers become the plain surface's grey, and an
   * opacity that is 1 everywhere, or 0 everywhere as scanners leave it, is dropped.
   */
  public static void decode(Vertices vertices, MeshInput input) {
    if (vertices.has(Mesh.Attribute.COLOR)) {
      float[][] channels = vertices.attribute(Mesh.Attribute.COLOR, 0);
      float scale = scaleOf(channels);
      float[] curve = curve(input.colorSpace());
      int blocks = Math.ceilDiv(vertices.count(), BLOCK);
      input
          .workers()
          .forEach(
              3 * blocks,
              (worker, task) -> decode(channels[task % 3], task / 3 * BLOCK, scale, curve));
    }
    if (vertices.has(Mesh.Attribute.OPACITY) && !scaleOpacity(vertices)) {
      vertices.remove(Mesh.Attribute.OPACITY);
    }
  }

  /** Puts a packed colour, not yet decoded, in place of a vertex's own. */
  static void store(int argb, float[][] color, float[] opacity, int vertex) {
    color[0][vertex] = (argb >> 16 & 255) / 255f;
    color[1][vertex] = (argb >> 8 & 255) / 255f;
    color[2][vertex] = (argb & 255) / 255f;
    opacity[vertex] = (argb >>> 24) / 255f;
  }

  /** Returns whether the vertices have colours, and not all the same one. */
  static boolean vary(Vertices vertices) {
    if (vertices.has(Mesh.Attribute.COLOR)) {
      for (float[] channel : vertices.attribute(Mesh.Attribute.COLOR, 0)) {
        for (float value : channel) {
          if (Float.compare(value, channel[0]) != 0) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static void decode(float[] channel, int start, float scale, float[] curve) {
    float plain = (float) Material.builder().build().color().green();
    for (int i = start; i < Math.min(channel.length, start + BLOCK); i++) {
      float position = Math.clamp(channel[i] * scale, 0, 1) * STEPS;
      int step = Math.min((int) position, STEPS - 1);
      float linear = curve[step] + (curve[step + 1] - curve[step]) * (position - step);
      channel[i] = Float.isNaN(linear) ? plain : linear;
    }
  }

  private static float[] curve(ColorSpace space) {
    float[] curve = new float[STEPS + 1];
    for (int i = 0; i <= STEPS; i++) {
      curve[i] = (float) space.decode((double) i / STEPS);
    }
    return curve;
  }

  private static boolean scaleOpacity(Vertices vertices) {
    float[] opacity = vertices.attribute(Mesh.Attribute.OPACITY, 0)[0];
    float scale = scaleOf(opacity);
    boolean anySeen = false;
    boolean anyClear = false;
    for (int i = 0; i < opacity.length; i++) {
      opacity[i] = Float.isNaN(opacity[i]) ? 1 : Math.clamp(opacity[i] * scale, 0, 1);
      anySeen |= opacity[i] > 1.5f / 255;
      anyClear |= opacity[i] < 0.999f;
    }
    return anySeen && anyClear;
  }

  private static float scaleOf(float[]... channels) {
    float greatest = 0;
    for (float[] channel : channels) {
      for (float value : channel) {
        greatest = value > greatest && Float.isFinite(value) ? value : greatest;
      }
    }
    if (greatest > MAX_FRACTION) {
      return 1 / 255f;
    }
    // Laser scanners often put 8-bit colours in 16-bit fields.
    return greatest < 255.5f / 65535 ? 65535 / 255f : 1;
  }

  private static int toByte(double value) {
    return Math.clamp(Math.round(value), 0, 255);
  }
}
