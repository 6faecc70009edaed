package dev.lanelight.internal.scenefile;

import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.scenefile.MaterialPatch.DeferredTexture;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Image;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.SolidTexture;
import dev.lanelight.model.Texture;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads a material's {@code textures}. */
final class TextureReader {
  private static final List<String> IMAGE_KEYS =
      List.of("image", "color-space", "wrap", "filter", "uv-set", "scale", "rotate", "translate");
  private static final List<String> SOLID_KEYS = List.of("solid", "colors", "size", "turbulence");
  static final List<String> KEYS = YamlFields.join(IMAGE_KEYS, SOLID_KEYS);

  /** The values of {@code filter}. */
  enum Filter {
    LINEAR,
    NEAREST
  }

  private final Source file;
  private final AssetCache assets;

  TextureReader(Source file, AssetCache assets) {
    this.file = file;
    this.assets = assets;
  }

  Map<Texture.Slot, DeferredTexture> read(YamlValue value) {
    Map<String, Texture.Slot> slots = Spelling.namesOf(Texture.Slot.values());
    Map<Texture.Slot, DeferredTexture> textures = new EnumMap<>(Texture.Slot.class);
    if (value.is("none")) {
      slots.values().forEach(slot -> textures.put(slot, () -> null));
    } else {
      YamlFields fields = new YamlFields(value, "textures", List.copyOf(slots.keySet()));
      slots.forEach((name, slot) -> fields.with(name, v -> textures.put(slot, texture(v, slot))));
    }
    return textures;
  }

  private DeferredTexture texture(YamlValue value, Texture.Slot slot) {
    if (value.is("none")) {
      return () -> null;
    }
    boolean isColorMap = slot == Texture.Slot.COLOR || slot == Texture.Slot.EMISSION;
    ImageTexture.Builder image =
        ImageTexture.builder().colorSpace(isColorMap ? assets.colorSpace() : ColorSpace.LINEAR);
    if (!value.isMapping()) {
      return withImage(image, value);
    }
    YamlFields fields = new YamlFields(value, "a texture", KEYS);
    fields.exclude("image", SOLID_KEYS);
    fields.exclude("solid", IMAGE_KEYS);
    if (fields.oneOf(List.of("image", "solid")).equals("image")) {
      sampling(fields, image);
      return withImage(image, fields.required("image"));
    }
    if (slot == Texture.Slot.NORMAL) {
      throw value.error("a normal map must be an image; use a solid texture as 'height'");
    }
    SolidTexture solid = solid(fields);
    return () -> solid;
  }

  private DeferredTexture withImage(ImageTexture.Builder texture, YamlValue path) {
    Supplier<Image> image = assets.image(file, path);
    return () -> texture.image(image.get()).build();
  }

  private static void sampling(YamlFields fields, ImageTexture.Builder image) {
    fields.with("color-space", v -> image.colorSpace(v.choice(ColorSpace.values())));
    fields.with("filter", v -> image.nearest(v.choice(Filter.values()) == Filter.NEAREST));
    fields.with("uv-set", v -> image.uvSet(v.integer(0, 1)));
    fields.with(
        "wrap",
        v -> {
          List<YamlValue> uv = pair(v, "one wrap mode, or one each for u and v");
          image.wrapU(uv.get(0).choice(ImageTexture.Wrap.values()));
          image.wrapV(uv.get(1).choice(ImageTexture.Wrap.values()));
        });
    image.transform(
        fields
            .get("scale", v -> Transform.scaling(uv(v, 1)), Transform.IDENTITY)
            .then(
                fields.get(
                    "rotate", v -> Transform.rotation(Vec3.Z, v.number()), Transform.IDENTITY))
            .then(
                fields.get("translate", v -> Transform.translation(uv(v, 0)), Transform.IDENTITY)));
  }

  private static Vec3 uv(YamlValue value, double z) {
    List<YamlValue> uv = pair(value, "one number, or [u, v]");
    return new Vec3(uv.get(0).number(), uv.get(1).number(), z);
  }

  private static List<YamlValue> pair(YamlValue value, String expected) {
    return value.isList() ? value.list(2, expected) : List.of(value, value);
  }

  private SolidTexture solid(YamlFields fields) {
    SolidTexture.Builder solid = SolidTexture.builder();
    solid.pattern(fields.required("solid").choice(SolidTexture.Pattern.values()));
    fields.with("size", v -> solid.size(v.number()));
    fields.with("turbulence", v -> solid.turbulence(v.number()));
    fields.with(
        "colors",
        v -> {
          List<YamlValue> colors = v.list(2, "a list of two colours");
          solid.first(colors.get(0).color(assets.colorSpace()));
          solid.second(colors.get(1).color(assets.colorSpace()));
        });
    return solid.build();
  }
}
