package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.assembly.TextureLoader;
import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Material;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Texture;
import dev.lanelight.model.Vec3;
import java.util.Locale;
import java.util.Optional;

/** Maps one physically based glTF material to a similar Phong material. */
final class GltfMaterial {
  /** Clear glass keeps this much opacity, or its highlights would vanish with it. */
  private static final double GLASS_OPACITY = 0.25;

  private final Json source;
  private final GltfTextures textures;
  private final boolean unlit;
  private final boolean glossiness;
  private final Json surface;
  private final Json colorTexture;
  private final Json metallicRoughnessTexture;

  /** Asks for the images that the material needs. */
  GltfMaterial(Json source, GltfTextures textures) {
    this.source = source;
    this.textures = textures;
    unlit = source.extension(Extensions.UNLIT).exists();
    glossiness = source.extension(Extensions.GLOSSINESS).exists();
    surface =
        glossiness ? source.extension(Extensions.GLOSSINESS) : source.get("pbrMetallicRoughness");
    colorTexture = surface.get(glossiness ? "diffuseTexture" : "baseColorTexture");
    metallicRoughnessTexture = surface.get("metallicRoughnessTexture");
    textures.request(colorTexture);
    if (!unlit) {
      textures.request(metallicRoughnessTexture);
      textures.request(source.get("normalTexture"));
      textures.request(source.get("emissiveTexture"));
    }
  }

  static boolean hasNormalMap(Json source) {
    return source.get("normalTexture").exists() && !source.extension(Extensions.UNLIT).exists();
  }

  /** Call this once the images are decoded. */
  Material toMaterial(ColorSpace colorSpace) {
    Json base = surface.get(glossiness ? "diffuseFactor" : "baseColorFactor");
    Material.Builder material =
        Material.builder()
            .color(color(base, 1))
            .texture(Texture.Slot.COLOR, textures.get(colorTexture, colorSpace).orElse(null))
            .cullBack(!source.get("doubleSided").isTrue());
    setOpacity(material, base.get(3).fraction(1));
    if (unlit) {
      return material.shading(Shading.UNLIT).build();
    }
    if (glossiness) {
      setReflectance(material, 0, 1 - surface.get("glossinessFactor").fraction(1));
    } else {
      // Phong has one exponent for a material, so the texture counts by its mean.
      Optional<Color> mean =
          textures
              .get(metallicRoughnessTexture, ColorSpace.LINEAR)
              .map(map -> TextureLoader.mean(map.image()));
      setReflectance(
          material,
          surface.get("metallicFactor").fraction(1) * mean.orElse(Color.WHITE).blue(),
          surface.get("roughnessFactor").fraction(1) * mean.orElse(Color.WHITE).green());
    }
    Json emissive = source.get("emissiveTexture");
    Optional<ImageTexture> emissiveMap = textures.get(emissive, colorSpace);
    if (emissiveMap.isPresent() || !emissive.exists()) {
      double strength =
          source.extension(Extensions.EMISSIVE_STRENGTH).get("emissiveStrength").number(1);
      material.emission(color(source.get("emissiveFactor"), 0).times(Math.max(0, strength)));
    }
    Json normals = source.get("normalTexture");
    return material
        .texture(Texture.Slot.EMISSION, emissiveMap.orElse(null))
        .texture(Texture.Slot.NORMAL, textures.get(normals, ColorSpace.LINEAR).orElse(null))
        .bump(normals.get("scale").number(1))
        .ior(Math.clamp(source.extension(Extensions.IOR).get("ior").number(1.5), 1, 1000))
        .build();
  }

  private void setOpacity(Material.Builder material, double alpha) {
    Material.AlphaMode mode =
        switch (source.get("alphaMode").text("").toUpperCase(Locale.ROOT)) {
          case "BLEND" -> Material.AlphaMode.BLEND;
          case "MASK" -> Material.AlphaMode.MASK;
          default -> Material.AlphaMode.OPAQUE;
        };
    double opacity = mode == Material.AlphaMode.OPAQUE ? 1 : alpha;
    double transmission =
        source.extension(Extensions.TRANSMISSION).get("transmissionFactor").fraction(0);
    if (transmission > 0) {
      mode = Material.AlphaMode.BLEND;
      opacity *= 1 - transmission * (1 - GLASS_OPACITY);
    }
    material
        .alphaMode(mode)
        .opacity(opacity)
        .alphaCutoff(Math.max(0, source.get("alphaCutoff").number(0.5)));
  }

  /**
   * A Blinn lobe of exponent 2/α² - 2, with α the square of the roughness, is as wide as glTF's,
   * and Phong's needs a quarter of that. A real metal has no diffuse term and shows its
   * surroundings; with only a few lights around it would be black, so it keeps at least half.
   */
  private static void setReflectance(Material.Builder material, double metal, double roughness) {
    double smoothness = 1 - roughness;
    double alpha = Math.max(roughness * roughness, 0.01);
    double dielectricHighlight = 0.03 + 0.5 * smoothness * smoothness;
    double metalHighlight = 0.15 + 0.75 * smoothness;
    material
        .shininess(Math.clamp((2 / (alpha * alpha) - 2) / 4, 2, 1000))
        .ks(Color.gray(dielectricHighlight + metal * (metalHighlight - dielectricHighlight)))
        .kd(Color.gray(0.8 - metal * (0.1 + 0.3 * smoothness)))
        .metallic(metal > 0.5)
        .reflect(Color.gray(metal > 0.5 && roughness < 0.3 ? 0.6 * metal * smoothness : 0));
  }

  private static Color color(Json rgb, double otherwise) {
    Vec3 values = rgb.vector(otherwise);
    return new Color(Math.max(0, values.x()), Math.max(0, values.y()), Math.max(0, values.z()));
  }
}
