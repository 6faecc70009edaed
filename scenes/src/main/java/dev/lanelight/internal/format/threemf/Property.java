package dev.lanelight.internal.format.threemf;

import dev.lanelight.model.Color;
import dev.lanelight.model.Material;
import org.jspecify.annotations.Nullable;

/**
 * What a property gives one corner: a colour, which multiplies the texture if there is one.
 *
 * @param color in linear light
 */
record Property(Color color, float opacity, @Nullable Texture2d texture, float u, float v) {
  /** Stands for no property at all, and for one that cannot be found. */
  static final Property PLAIN = of(Material.builder().build().color(), 1);

  static Property of(Color color, float opacity) {
    return new Property(color, opacity, null, 0, 0);
  }

  Property opaque() {
    return new Property(color, 1, texture, u, v);
  }

  /** Lays another property over this one, by the blend method {@code mix} or {@code multiply}. */
  Property under(Property layer, boolean multiply) {
    if (layer.texture != null) {
      return multiply
          ? new Property(color, opacity, layer.texture, layer.u, layer.v)
          : new Property(Color.WHITE, 1, layer.texture.over(color), layer.u, layer.v);
    }
    if (multiply) {
      return new Property(color.times(layer.color), opacity, texture, u, v);
    }
    return layer.opacity == 1
        ? layer
        : new Property(
            mix(color, layer.color, layer.opacity),
            layer.opacity + opacity * (1 - layer.opacity),
            texture,
            u,
            v);
  }

  /** Returns the colour that lies a fraction of the way from one to another. */
  static Color mix(Color from, Color to, double fraction) {
    return new Color(
        from.red() * (1 - fraction) + to.red() * fraction,
        from.green() * (1 - fraction) + to.green() * fraction,
        from.blue() * (1 - fraction) + to.blue() * fraction);
  }
}
