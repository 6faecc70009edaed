package dev.lanelight.internal.scenefile;

import dev.lanelight.internal.asset.Source;
import dev.lanelight.model.Geometry;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Reads one file's {@code objects} and {@code definitions}. */
final class ObjectReader {
  private static final List<String> KINDS =
      List.of("mesh", "shape", "equation", "group", "use", "include");
  static final List<String> KEYS =
      YamlFields.join(
          YamlFields.join(KINDS, List.of("material", "crease-angle", "repeat", "bound")),
          YamlFields.join(TransformReader.KEYS, ShapeReader.KEYS));
  static final List<String> REPEAT_KEYS = YamlFields.join(List.of("count"), TransformReader.KEYS);

  private final Source file;
  private final YamlFields top;
  private final AssetCache assets;
  private final MaterialReader materials;
  private final Definitions<SceneNode> definitions;

  ObjectReader(Source file, YamlFields top, AssetCache assets) {
    this.file = file;
    this.top = top;
    this.assets = assets;
    materials = new MaterialReader(top, new TextureReader(file, assets), assets.colorSpace());
    definitions =
        new Definitions<>("definition", top.get("definitions", YamlValue::entries, Map.of()));
  }

  /** Returns all objects as one group. Definitions are checked whether they are used or not. */
  SceneNode all() {
    SceneNode.Overrides overrides =
        new SceneNode.Overrides(materials.readSceneWide(top), creaseAngle(top));
    definitions.all().forEach(this::read);
    YamlValue objects = top.required("objects");
    return new SceneNode(objects, group(objects), overrides, SceneNode.Placement.NONE);
  }

  private SceneNode read(YamlValue value) {
    return definitions.readOnce(
        value,
        () -> {
          YamlFields fields = new YamlFields(value, "an object", KEYS);
          MaterialPatch material = fields.get("material", materials::read, MaterialPatch.NONE);
          SceneNode.Overrides overrides = new SceneNode.Overrides(material, creaseAngle(fields));
          SceneNode.Placement placement = placement(fields);
          return new SceneNode(value, contents(fields), overrides, placement);
        });
  }

  private SceneNode.Contents contents(YamlFields fields) {
    String kind = fields.oneOf(KINDS);
    fields.exclude(kind, kind.equals("shape") ? List.of() : ShapeReader.KEYS);
    fields.exclude(kind, kind.equals("equation") ? List.of() : List.of("bound"));
    YamlValue value = fields.required(kind);
    return switch (kind) {
      case "mesh" -> SceneNode.Contents.of(assets.mesh(file, value));
      case "shape" -> plain(assets.shapes().shape(fields));
      case "equation" -> plain(assets.shapes().surface(fields));
      case "group" -> group(value);
      case "use" -> SceneNode.Contents.instance(read(definitions.named(value)));
      default -> SceneNode.Contents.instance(assets.included(file, value));
    };
  }

  private static SceneNode.Contents plain(Geometry geometry) {
    return SceneNode.Contents.of(List.of(SceneObject.builder().geometry(geometry).build()));
  }

  private SceneNode.Contents group(YamlValue list) {
    List<SceneNode> members = new ArrayList<>();
    for (YamlValue member : list.list("a list of objects, each on a line that starts with '- '")) {
      members.add(read(member));
    }
    return SceneNode.Contents.group(members);
  }

  private static SceneNode.Placement placement(YamlFields fields) {
    if (!fields.has("repeat")) {
      return new SceneNode.Placement(TransformReader.read(fields), 1, Transform.IDENTITY);
    }
    YamlFields repeat = new YamlFields(fields.required("repeat"), "repeat", REPEAT_KEYS);
    return new SceneNode.Placement(
        TransformReader.read(fields),
        repeat.required("count").integer(1, 1_000_000),
        TransformReader.read(repeat));
  }

  private static OptionalDouble creaseAngle(YamlFields fields) {
    return fields.get(
        "crease-angle",
        v -> OptionalDouble.of(SceneObject.builder().creaseAngle(v.number()).build().creaseAngle()),
        OptionalDouble.empty());
  }
}
