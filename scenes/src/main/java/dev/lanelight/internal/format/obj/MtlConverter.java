package dev.lanelight.internal.format.obj;

import dev.lanelight.internal.assembly.TextureLoader;
import dev.lanelight.internal.assembly.Vertices;
import dev.lanelight.internal.asset.AssetResolver;
import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Image;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Texture;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Converts an MTL entry to a material, allowing for exporters' habits as docs/formats.md lists
 * them.
 */
final class MtlConverter {
  /**
   * The ambient light is 1, so Ka, which exporters set to 0 or 1 at will, can only add a little.
   */
  private static final double AMBIENT = 0.1;

  /** Below this Ns a highlight is dimmed as it widens, or Ns 0 would turn a surface white. */
  private static final double FULL_HIGHLIGHT_SHININESS = 32;

  /** With {@code -bm 1}, white stands this many texels above black. */
  private static final double BUMP_TEXELS = 2;

  /** With {@link Material#bump} 1, white stands this part of the image's side above black. */
  private static final double UNIT_BUMP = 1.0 / 50;

  private static final int ILLUM_UNLIT = 0;
  private static final int ILLUM_MATTE = 1;
  private static final int ILLUM_HIGHLIGHT = 2;
  private static final Set<Integer> ILLUM_MIRROR = Set.of(3, 5, 8);
  private static final Set<Integer> ILLUM_GLASS = Set.of(4, 6, 7, 9);

  private final MtlEntry entry;
  private final boolean vertexColors;
  private final Map<Texture.Slot, TextureLoader.PendingImage> images =
      new EnumMap<>(Texture.Slot.class);

  /** Requests the entry's images, if the mesh has texture coordinates. */
  MtlConverter(MtlEntry entry, Vertices vertices, TextureLoader textures) {
    this.entry = entry;
    vertexColors = vertices.has(Mesh.Attribute.COLOR);
    if (vertices.has(Mesh.Attribute.UV0)) {
      entry
          .maps()
          .forEach((slot, map) -> images.put(slot, textures.request(entry.file(), path(map))));
    } else {
      entry.maps().values().forEach(map -> textures.locate(entry.file(), path(map)));
    }
  }

  /** Call this once the images are decoded. */
  Material toMaterial(ColorSpace colorSpace) {
    Material.Builder material = Material.builder();
    int illum = (int) entry.number("illum", ILLUM_HIGHLIGHT);
    Color ka = entry.color("ka", 0);
    material.ka(new Color(ambient(ka.red()), ambient(ka.green()), ambient(ka.blue())));
    if (entry.has("kd") || entry.maps().containsKey(Texture.Slot.COLOR) || vertexColors) {
      material.color(factor("kd", Texture.Slot.COLOR, vertexColors ? 1 : 0.7));
    }
    double shininess = Math.min(entry.number("ns", 40), 100_000);
    Color ks = factor("ks", Texture.Slot.SPECULAR, 0);
    double highlightScale = Math.min(1, shininess / FULL_HIGHLIGHT_SHININESS);
    material.shininess(shininess).ks(illum == ILLUM_MATTE ? Color.BLACK : ks.times(highlightScale));
    if (image(Texture.Slot.EMISSION).isPresent()
        || !entry.maps().containsKey(Texture.Slot.EMISSION)) {
      material.emission(factor("ke", Texture.Slot.EMISSION, 0));
    }
    material.opacity(opacity());
    setMetalRough(material);
    if (entry.number("ni", 0) >= 0.01) {
      material.ior(Math.min(entry.number("ni", 0), 1000));
    }
    if (illum == ILLUM_UNLIT) {
      material.shading(Shading.UNLIT);
    } else if (ILLUM_MIRROR.contains(illum)) {
      material.reflect(ks);
    }
    material.fresnel(ILLUM_GLASS.contains(illum) && opacity() < 1);
    entry
        .maps()
        .forEach(
            (slot, map) ->
                image(slot)
                    .ifPresent(image -> bindTexture(material, slot, map, image, colorSpace)));
    return material.build();
  }

  /** The classical values stay, for scenes without an environment. */
  private void setMetalRough(Material.Builder material) {
    boolean hasRoughness = entry.has("pr") || image(Texture.Slot.ROUGHNESS).isPresent();
    if (hasRoughness) {
      material.roughness(fraction("pr", Texture.Slot.ROUGHNESS));
    }
    if (hasRoughness || entry.has("pm") || image(Texture.Slot.METALNESS).isPresent()) {
      material.metalness(fraction("pm", Texture.Slot.METALNESS));
    }
  }

  private double fraction(String keyword, Texture.Slot slot) {
    return Math.min(1, factor(keyword, slot, 0).red());
  }

  private void bindTexture(
      Material.Builder material, Texture.Slot slot, MtlMap map, Image image, ColorSpace colors) {
    switch (slot) {
      case COLOR, EMISSION -> material.texture(slot, map.toTexture(image, colors));
      case HEIGHT, NORMAL -> {
        // Blender writes its normal maps as map_Bump.
        boolean normals = slot == Texture.Slot.NORMAL || isNormalMap(image);
        double scale = BUMP_TEXELS / (UNIT_BUMP * Math.max(image.width(), image.height()));
        if (slot == Texture.Slot.NORMAL || image(Texture.Slot.NORMAL).isEmpty()) {
          material
              .texture(
                  normals ? Texture.Slot.NORMAL : slot, map.toTexture(image, ColorSpace.LINEAR))
              .bump(map.strength() * (normals ? 1 : scale));
        }
      }
      default -> {
        // The colour map's alpha counts already.
        if (slot != Texture.Slot.OPACITY || !image(slot).equals(image(Texture.Slot.COLOR))) {
          material.texture(slot, map.toTexture(image, ColorSpace.LINEAR));
        }
      }
    }
  }

  /** Several exporters write a black factor, or none, beside a map that is meant to show. */
  private Color factor(String keyword, Texture.Slot slot, double otherwise) {
    Color written = entry.color(keyword, 0);
    if (entry.maps().containsKey(slot) && written.isBlack()) {
      return Color.gray(image(slot).isPresent() ? 1 : otherwise);
    }
    return entry.color(keyword, otherwise);
  }

  /** Tr is 1 - d to most programs and d to others. Both sorts write Tr 1 only for opaque things. */
  private double opacity() {
    double transparency = entry.number("tr", 0);
    return Math.min(1, entry.number("d", transparency >= 1 ? 1 : 1 - transparency));
  }

  private Optional<Image> image(Texture.Slot slot) {
    return Optional.ofNullable(images.get(slot)).flatMap(TextureLoader.PendingImage::image);
  }

  private String path(MtlMap map) {
    String bare = MtlEntry.withoutComment(map.path());
    return bare.equals(map.path()) || AssetResolver.find(entry.file(), bare).isEmpty()
        ? map.path()
        : bare;
  }

  private static double ambient(double ka) {
    return AMBIENT * (1 + Math.min(ka, 1));
  }

  /** Normals point out of the surface on the whole, which is stored as light blue. */
  private static boolean isNormalMap(Image image) {
    Color mean = TextureLoader.mean(image);
    return mean.blue() > 0.75
        && Math.abs(mean.red() - 0.5) < 0.15
        && Math.abs(mean.green() - 0.5) < 0.15;
  }
}
