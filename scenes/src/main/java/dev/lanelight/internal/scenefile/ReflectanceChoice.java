package dev.lanelight.internal.scenefile;

import dev.lanelight.model.Highlight;
import dev.lanelight.model.Material;
import org.jspecify.annotations.Nullable;

/**
 * What a scene file's keys or the command's options say about a material's reflectance model.
 *
 * @param named the model that was asked for by name, which wins
 * @param setsMetalRough whether a value was given that only the metal-rough model has
 * @param setsClassical whether one was given that only the classical models have
 */
public record ReflectanceChoice(
    @Nullable Highlight named, boolean setsMetalRough, boolean setsClassical) {
  /** Returns a builder of the material in the chosen model, for the given values to be set on. */
  public Material.Builder applyTo(Material material) {
    boolean wasMetalRough = material.highlight() == Highlight.GGX || material.prefersMetalRough();
    Highlight chosen = named;
    if (chosen == null && setsMetalRough) {
      chosen = Highlight.GGX;
    } else if (chosen == null && setsClassical && wasMetalRough) {
      chosen = Highlight.PHONG;
    }
    Material.Builder builder = material.toBuilder();
    if (chosen == Highlight.TORRANCE_SPARROW && wasMetalRough) {
      // The file's roughness is no slope.
      builder.roughness(Material.builder().build().roughness());
    }
    return chosen == null ? builder : builder.highlight(chosen);
  }
}
