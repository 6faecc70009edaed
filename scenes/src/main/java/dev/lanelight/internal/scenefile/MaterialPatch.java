package dev.lanelight.internal.scenefile;

import dev.lanelight.model.Color;
import dev.lanelight.model.Highlight;
import dev.lanelight.model.Material;
import dev.lanelight.model.Texture;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The keys that a scene file names in a material, which override a mesh's own or the default.
 *
 * @param settings what each named key does
 * @param textures what goes into each named slot, once the images are decoded
 */
record MaterialPatch(
    Map<String, Consumer<Material.Builder>> settings, Map<Texture.Slot, DeferredTexture> textures) {
  static final MaterialPatch NONE = new MaterialPatch(Map.of(), Map.of());

  private static final Set<String> CLASSICAL_KEYS =
      Set.of("kd", "ks", "shininess", "metallic", "angle-dependent", "normalized", "reflect");

  /** Gives a texture, or {@code null} to empty the slot. */
  @FunctionalInterface
  interface DeferredTexture {
    @Nullable Texture get();
  }

  /** Returns both patches in one. Where both name a key, {@code later} wins. */
  MaterialPatch then(MaterialPatch later) {
    if (equals(NONE) || later.equals(NONE)) {
      return equals(NONE) ? later : this;
    }
    return new MaterialPatch(merge(settings, later.settings), merge(textures, later.textures));
  }

  Material applyTo(Material material) {
    if (equals(NONE)) {
      return material;
    }
    Material.Builder builder = reflectanceChoice().applyTo(material);
    if (settings.containsKey("opacity")) {
      builder.transmission(0);
    }
    textures.forEach(
        (slot, deferred) -> {
          Texture texture = deferred.get();
          builder.texture(slot, texture);
          if (texture != null
              && !(slot == Texture.Slot.TRANSMISSION && settings.containsKey("transmission"))) {
            resetFactor(slot, builder);
          }
        });
    settings.values().forEach(setting -> setting.accept(builder));
    return builder.build();
  }

  /** {@code roughness} chooses no model, since Torrance-Sparrow has one too. */
  private ReflectanceChoice reflectanceChoice() {
    Highlight named = null;
    Consumer<Material.Builder> specular = settings.get("specular");
    if (specular != null) {
      Material.Builder probe = Material.builder();
      specular.accept(probe);
      named = probe.build().highlight();
    }
    return new ReflectanceChoice(
        named,
        settings.containsKey("metalness")
            || fills(Texture.Slot.METALNESS)
            || fills(Texture.Slot.ROUGHNESS),
        !Collections.disjoint(settings.keySet(), CLASSICAL_KEYS)
            || fills(Texture.Slot.SPECULAR)
            || fills(Texture.Slot.REFLECTION));
  }

  private boolean fills(Texture.Slot slot) {
    DeferredTexture texture = textures.get(slot);
    return texture != null && texture.get() != null;
  }

  /** A texture multiplies a factor whose default would dim or hide it. A named key still wins. */
  private static void resetFactor(Texture.Slot slot, Material.Builder builder) {
    switch (slot) {
      case COLOR -> builder.color(Color.WHITE);
      case EMISSION -> builder.emission(Color.WHITE);
      case REFLECTION -> builder.reflect(Color.WHITE);
      case TRANSMISSION -> builder.opacity(0).transmission(0);
      case ROUGHNESS -> builder.roughness(1);
      case METALNESS -> builder.metalness(1);
      case F0 -> builder.f0(Color.WHITE);
      default -> {}
    }
  }

  private static <K, V> Map<K, V> merge(Map<K, V> earlier, Map<K, V> later) {
    Map<K, V> merged = new HashMap<>(earlier);
    merged.putAll(later);
    return merged;
  }
}
