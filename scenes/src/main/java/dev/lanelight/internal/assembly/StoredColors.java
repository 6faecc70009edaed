package dev.lanelight.internal.assembly;

import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.model.Color;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;

/** Turns vertex colours as files store them into linear light. */
public final class StoredColors {
  /** The values of some channels, in arrays or in a file. */
  @FunctionalInterface
  public interface Values {
    /** Returns whether any is from low to high. */
    boolean anyWithin(float low, float high);
  }

  /** Stands for a face without a colour: it is black with no alpha, which nobody could see. */
  public static final int NONE = 0;

  private static final int BLOCK = 1 << 14;

  /** Colours meant as 0 to 1 overshoot a little at times; above this they are 0 to 255. */
  public static final float MAX_FRACTION = 2;

  private StoredColors() {}

  /** Packs fractions as {@code 0xaarrggbb}. An alpha of 0 means opaque. */
  public static int pack(double red, double green, double blue, double alpha) {
    int opacity = toByte(alpha);
    return (opacity == 0 ? 255 : opacity) << 24
        | toByte(red) << 16
        | toByte(green) << 8
        | toByte(blue);
  }

  /**
   * Decodes colours in place. Values that are not numbers become the plain surface's grey, and an
   * opacity that is 1 everywhere, or 0 everywhere as scanners leave it, is dropped.
   */
  public static void decode(Vertices vertices, MeshInput input) {
    if (vertices.has(Mesh.Attribute.COLOR)) {
      float[][] channels = vertices.attribute(Mesh.Attribute.COLOR, 0);
      float scale = scaleOf(values(channels));
      ColorCurve curve = new ColorCurve(input.colorSpace());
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

  /** Returns the factor that brings stored values to the range from 0 to 1. */
  public static float scaleOf(Values stored) {
    if (stored.anyWithin(Math.nextUp(MAX_FRACTION), Float.MAX_VALUE)) {
      return 1 / 255f;
    }
    // Laser scanners often put 8-bit colours in 16-bit fields.
    return stored.anyWithin(255.5f / 65535, Float.MAX_VALUE) ? 1 : 65535 / 255f;
  }

  /** Returns the opacity for a scaled alpha. */
  public static float opacity(float alpha) {
    return Float.isNaN(alpha) ? 1 : Math.clamp(alpha, 0, 1);
  }

  /** Returns whether opacities are neither all 1 nor all 0. */
  public static boolean isUseful(Values opacities) {
    return opacities.anyWithin(0, Math.nextDown(0.999f))
        && opacities.anyWithin(Math.nextUp(1.5f / 255), 1);
  }

  /** Returns whether any of an array's first values is from low to high. */
  public static boolean anyWithin(float[] values, int count, float low, float high) {
    for (int i = 0; i < count; i++) {
      if (values[i] >= low && values[i] <= high) {
        return true;
      }
    }
    return false;
  }

  /** Returns the material of a file that names none: white, if there are vertex colours to show. */
  public static Material plainMaterial(boolean hasColors) {
    Material.Builder material = Material.builder();
    return (hasColors ? material.color(Color.WHITE) : material).build();
  }

  /** Puts a packed colour, not yet decoded, in place of a vertex's own. */
  public static void store(int argb, float[][] color, float[] opacity, int vertex) {
    color[0][vertex] = (argb >> 16 & 255) / 255f;
    color[1][vertex] = (argb >> 8 & 255) / 255f;
    color[2][vertex] = (argb & 255) / 255f;
    opacity[vertex] = (argb >>> 24) / 255f;
  }

  /** Returns whether the vertices have colours, and not all the same one. */
  public static boolean vary(Vertices vertices) {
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

  private static void decode(float[] channel, int start, float scale, ColorCurve curve) {
    for (int i = start; i < Math.min(channel.length, start + BLOCK); i++) {
      channel[i] = curve.decode(channel[i] * scale);
    }
  }

  private static boolean scaleOpacity(Vertices vertices) {
    float[] opacity = vertices.attribute(Mesh.Attribute.OPACITY, 0)[0];
    float scale = scaleOf(values(opacity));
    for (int i = 0; i < opacity.length; i++) {
      opacity[i] = opacity(opacity[i] * scale);
    }
    return isUseful(values(opacity));
  }

  private static Values values(float[]... channels) {
    return (low, high) -> {
      for (float[] channel : channels) {
        if (anyWithin(channel, channel.length, low, high)) {
          return true;
        }
      }
      return false;
    };
  }

  private static int toByte(double fraction) {
    return Math.clamp(Math.round(fraction * 255), 0, 255);
  }
}
