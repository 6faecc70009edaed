package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.assembly.TextureLoader;
import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Highlight;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Material;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Texture;
import dev.lanelight.model.Vec3;
import java.util.Locale;
import java.util.Optional;

/**
 * Converts one glTF material. It also gets the values of a similar classical one, which show if
 * another highlight is chosen.
 */
final class GltfMaterial {

  private final Json source;
  private final GltfTextures textures;
  private final boolean unlit;
  private final boolean glossiness;
  private final Json surface;
  private final Json colorTexture;
  private final Json reflectanceTexture;
  private final Json transmission;

  /** Asks for the images that the material needs. */
  GltfMaterial(Json source, GltfTextures textures) {
    this.source = source;
    this.textures = textures;
    unlit = source.extension(Extensions.UNLIT).exists();
    glossiness = source.extension(Extensions.GLOSSINESS).exists();
    surface =
        glossiness ? source.extension(Extensions.GLOSSINESS) : source.get("pbrMetallicRoughness");
    colorTexture = surface.get(glossiness ? "diffuseTexture" : "baseColorTexture");
    reflectanceTexture =
        surface.get(glossiness ? "specularGlossinessTexture" : "metallicRoughnessTexture");
    transmission = source.extension(Extensions.TRANSMISSION);
    textures.request(colorTexture);
    if (!unlit) {
      textures.request(reflectanceTexture);
      textures.request(source.get("occlusionTexture"));
      textures.request(transmission.get("transmissionTexture"));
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
      setSpecularGlossiness(material, colorSpace);
    } else {
      setMetalRough(material);
    }
    setOcclusion(material);
    setTransmission(material);
    Json emissive = source.get("emissiveTexture");
    Optional<ImageTexture> emissiveMap = textures.get(emissive, colorSpace);
    if (emissiveMap.isPresent() || !emissive.exists()) {
      double strength =
          source.extension(Extensions.EMISSIVE_STRENGTH).get("emissiveStrength").number(1);
      material.emission(color(source.get("emissiveFactor"), 0).times(Math.max(0, strength)));
    }
    Json normals = source.get("normalTexture");
    return material
        .highlight(Highlight.GGX)
        .texture(Texture.Slot.EMISSION, emissiveMap.orElse(null))
        .texture(Texture.Slot.NORMAL, textures.get(normals, ColorSpace.LINEAR).orElse(null))
        .bump(normals.get("scale").number(1))
        .ior(Math.clamp(source.extension(Extensions.IOR).get("ior").number(1.5), 1, 1000))
        .build();
  }

  private void setMetalRough(Material.Builder material) {
    double metalness = surface.get("metallicFactor").fraction(1);
    double roughness = surface.get("roughnessFactor").fraction(1);
    ImageTexture map = textures.get(reflectanceTexture, ColorSpace.LINEAR).orElse(null);
    material.metalness(metalness).texture(Texture.Slot.METALNESS, map);
    material.roughness(roughness).texture(Texture.Slot.ROUGHNESS, map);
    // Phong has one exponent for a material, so the map counts by its mean.
    Color mean = map == null ? Color.WHITE : TextureLoader.mean(map.image());
    setClassicalLikeness(material, metalness * mean.blue(), roughness * mean.green());
  }

  /** This is exactly a dielectric whose f0 is the specular colour, even where that is a metal's. */
  private void setSpecularGlossiness(Material.Builder material, ColorSpace colorSpace) {
    double gloss = surface.get("glossinessFactor").fraction(1);
    ImageTexture map = textures.get(reflectanceTexture, colorSpace).orElse(null);
    material.f0(color(surface.get("specularFactor"), 1)).texture(Texture.Slot.F0, map);
    if (map == null || map.image().isOpaque()) {
      material.roughness(1 - gloss);
    } else {
      material
          .roughness(1)
          .texture(
              Texture.Slot.ROUGHNESS,
              TextureChannels.gray(map, TextureChannels.ALPHA, value -> 1 - gloss * value));
    }
    setClassicalLikeness(material, 0, 1 - gloss);
  }

  private void setOcclusion(Material.Builder material) {
    Json info = source.get("occlusionTexture");
    double strength = info.get("strength").fraction(1);
    Texture map;
    if (strength == 1 && !glossiness && GltfTextures.areSame(info, reflectanceTexture)) {
      // One texture in three slots is read once.
      map = material.build().textures().get(Texture.Slot.ROUGHNESS);
    } else {
      map =
          textures
              .get(info, ColorSpace.LINEAR)
              .map(
                  own ->
                      strength == 1
                          ? own
                          : TextureChannels.gray(
                              own, TextureChannels.RED, value -> 1 + strength * (value - 1)))
              .orElse(null);
    }
    material.texture(Texture.Slot.OCCLUSION, map);
  }

  private void setTransmission(Material.Builder material) {
    double factor = transmission.get("transmissionFactor").fraction(0);
    if (factor > 0) {
      material
          .transmission(factor)
          .thinWalled(source.extension(Extensions.VOLUME).get("thicknessFactor").number(0) <= 0)
          .texture(
              Texture.Slot.TRANSMISSION,
              textures
                  .get(transmission.get("transmissionTexture"), ColorSpace.LINEAR)
                  .map(map -> TextureChannels.gray(map, TextureChannels.RED, value -> value))
                  .orElse(null));
    }
  }

  private void setOpacity(Material.Builder material, double alpha) {
    Material.AlphaMode mode =
        switch (source.get("alphaMode").text("").toUpperCase(Locale.ROOT)) {
          case "BLEND" -> Material.AlphaMode.BLEND;
          case "MASK" -> Material.AlphaMode.MASK;
          default -> Material.AlphaMode.OPAQUE;
        };

    material
        .alphaMode(mode)
        .opacity(mode == Material.AlphaMode.OPAQUE ? 1 : alpha)
        .alphaCutoff(Math.max(0, source.get("alphaCutoff").number(0.5)));
  }

  /**
   * A Blinn lobe of exponent 2/α² - 2, with α the square of the roughness, is as wide as glTF's,
   * and Phong's needs a quarter of that. A real metal has no diffuse term and shows its
   * surroundings; with only a few lights around it would be black, so it keeps at least half.
   */
  private static void setClassicalLikeness(
      Material.Builder material, double metal, double roughness) {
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
