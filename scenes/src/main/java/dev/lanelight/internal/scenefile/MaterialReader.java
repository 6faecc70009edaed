package dev.lanelight.internal.scenefile;

import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Highlight;
import dev.lanelight.model.Material;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Term;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads {@code materials}, and a {@code material} wherever it stands. */
final class MaterialReader {
  /** The keys of a material that may also stand at the top of the file. */
  private static final List<String> SCENE_WIDE = List.of("shading", "specular", "terms", "cull");

  static final List<String> KEYS =
      YamlFields.join(
          List.of(
              "base",
              "color",
              "ka",
              "kd",
              "ks",
              "shininess",
              "emission",
              "roughness",
              "metalness",
              "f0",
              "transmission",
              "thin-walled",
              "ior",
              "metallic",
              "angle-dependent",
              "normalized",
              "tinted-ambient",
              "centroid-vectors",
              "opacity",
              "alpha-mode",
              "alpha-cutoff",
              "reflect",
              "fresnel",
              "bump",
              "textures"),
          SCENE_WIDE);

  /** The values of {@code cull}. */
  enum Cull {
    NONE,
    BACK
  }

  private final Definitions<MaterialPatch> materials;
  private final TextureReader textures;
  private final ColorSpace colorSpace;

  MaterialReader(YamlFields top, TextureReader textures, ColorSpace colorSpace) {
    this.textures = textures;
    this.colorSpace = colorSpace;
    materials = new Definitions<>("material", top.get("materials", YamlValue::entries, Map.of()));
  }

  /** Checks every named material, used or not, and returns what the top level sets for all. */
  MaterialPatch readSceneWide(YamlFields top) {
    materials.all().forEach(this::read);
    MaterialPatch material = top.get("material", this::read, MaterialPatch.NONE);
    return material.then(new MaterialPatch(settings(top), Map.of()));
  }

  /** Reads a material's name or its keys. */
  MaterialPatch read(YamlValue value) {
    return materials.readOnce(
        value, () -> value.isMapping() ? keys(value) : read(materials.named(value)));
  }

  private MaterialPatch keys(YamlValue value) {
    YamlFields fields = new YamlFields(value, "a material", KEYS);
    MaterialPatch own =
        new MaterialPatch(settings(fields), fields.get("textures", textures::read, Map.of()));
    return fields.get("base", this::read, MaterialPatch.NONE).then(own);
  }

  private Map<String, Consumer<Material.Builder>> settings(YamlFields fields) {
    Function<YamlValue, Color> color = v -> v.color(colorSpace);
    Settings settings = new Settings(fields, new HashMap<>());
    settings.add("color", color, Material.Builder::color);
    settings.add("ka", color, Material.Builder::ka);
    settings.add("kd", color, Material.Builder::kd);
    settings.add("ks", color, Material.Builder::ks);
    settings.add("shininess", YamlValue::number, Material.Builder::shininess);
    settings.add("emission", color, Material.Builder::emission);
    settings.add("shading", v -> v.choice(Shading.values()), Material.Builder::shading);
    settings.add("specular", v -> v.choice(Highlight.values()), Material.Builder::highlight);
    settings.add("terms", MaterialReader::terms, Material.Builder::terms);
    settings.add("roughness", YamlValue::number, Material.Builder::roughness);
    settings.add("metalness", YamlValue::number, Material.Builder::metalness);
    settings.add("f0", color, Material.Builder::f0);
    settings.add("transmission", YamlValue::number, Material.Builder::transmission);
    settings.add("thin-walled", YamlValue::bool, Material.Builder::thinWalled);
    settings.add("ior", YamlValue::number, Material.Builder::ior);
    settings.add("metallic", YamlValue::bool, Material.Builder::metallic);
    settings.add("angle-dependent", YamlValue::bool, Material.Builder::angleDependent);
    settings.add("normalized", YamlValue::bool, Material.Builder::normalized);
    settings.add("tinted-ambient", YamlValue::bool, Material.Builder::tintedAmbient);
    settings.add("centroid-vectors", YamlValue::bool, Material.Builder::centroidVectors);
    settings.add("cull", v -> v.choice(Cull.values()) == Cull.BACK, Material.Builder::cullBack);
    settings.add("opacity", YamlValue::number, Material.Builder::opacity);
    settings.add(
        "alpha-mode", v -> v.choice(Material.AlphaMode.values()), Material.Builder::alphaMode);
    settings.add("alpha-cutoff", YamlValue::number, Material.Builder::alphaCutoff);
    settings.add("reflect", color, Material.Builder::reflect);
    settings.add("fresnel", YamlValue::bool, Material.Builder::fresnel);
    settings.add("bump", YamlValue::number, Material.Builder::bump);
    return settings.byKey;
  }

  private static Set<Term> terms(YamlValue value) {
    Set<Term> terms = EnumSet.noneOf(Term.class);
    for (YamlValue term : value.list("a list, as in [ambient, diffuse]")) {
      terms.add(term.choice(Term.values()));
    }
    return terms;
  }

  private record Settings(YamlFields fields, Map<String, Consumer<Material.Builder>> byKey) {
    <T> void add(
        String key, Function<YamlValue, T> reader, BiConsumer<Material.Builder, T> setter) {
      fields.with(
          key,
          value -> {
            T parsed = reader.apply(value);
            // A trial run, so that a value out of range is reported at its own line.
            setter.accept(Material.builder(), parsed);
            byKey.put(key, builder -> setter.accept(builder, parsed));
          });
    }
  }
}
