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
      Fields.join(
          Fields.join(KINDS, List.of("material", "crease-angle", "repeat", "bound")),
          Fields.join(TransformReader.KEYS, ShapeReader.KEYS));
  static final List<String> REPEAT_KEYS = Fields.join(List.of("count"), TransformReader.KEYS);

  private final Source file;
  private final Fields top;
  private final Assets assets;
  private final MaterialReader materials;
  private final Definitions<Node> definitions;

  ObjectReader(Source file, Fields top, Assets assets) {
    this.file = file;
    this.top = top;
    this.assets = assets;
    materials = new MaterialReader(top, new TextureReader(file, assets), assets.colorSpace());
    definitions = new Definitions<>("definition", top.get("definitions", Value::entries, Map.of()));
  }

  /** Returns all objects as one group. Definitions are checked whether they are used or not. */
  Node all() {
    Node.Look look = new Node.Look(materials.sceneWide(top), creaseAngle(top));
    definitions.all().forEach(this::read);
    Value objects = top.required("objects");
    return new Node(objects, group(objects), look, Node.Placement.NONE);
  }

  private Node read(Value value) {
    return definitions.once(
        value,
        () -> {
          Fields fields = new Fields(value, "an object", KEYS);
          MaterialPatch material = fields.get("material", materials::read, MaterialPatch.NONE);
          Node.Look look = new Node.Look(material, creaseAngle(fields));
          Node.Placement placement = placement(fields);
          return new Node(value, contents(fields), look, placement);
        });
  }

  private Node.Contents contents(Fields fields) {
    String kind = fields.oneOf(KINDS);
    fields.exclude(kind, kind.equals("shape") ? List.of() : ShapeReader.KEYS);
    fields.exclude(kind, kind.equals("equation") ? List.of() : List.of("bound"));
    Value value = fields.required(kind);
    return switch (kind) {
      case "mesh" -> Node.Contents.of(assets.mesh(file, value));
      case "shape" -> plain(assets.shapes().shape(fields));
      case "equation" -> plain(assets.shapes().surface(fields));
      case "group" -> group(value);
      case "use" -> Node.Contents.instance(read(definitions.named(value)));
      default -> Node.Contents.instance(assets.included(file, value));
    };
  }

  private static Node.Contents plain(Geometry geometry) {
    return Node.Contents.of(List.of(SceneObject.builder().geometry(geometry).build()));
  }

  private Node.Contents group(Value list) {
    List<Node> members = new ArrayList<>();
    for (Value member : list.list("a list of objects, each on a line that starts with '- '")) {
      members.add(read(member));
    }
    return Node.Contents.group(members);
  }

  private static Node.Placement placement(Fields fields) {
    if (!fields.has("repeat")) {
      return new Node.Placement(TransformReader.read(fields), 1, Transform.IDENTITY);
    }
    Fields repeat = new Fields(fields.required("repeat"), "repeat", REPEAT_KEYS);
    return new Node.Placement(
        TransformReader.read(fields),
        repeat.required("count").integer(1, 1_000_000),
        TransformReader.read(repeat));
  }

  private static OptionalDouble creaseAngle(Fields fields) {
    return fields.get(
        "crease-angle",
        v -> OptionalDouble.of(SceneObject.builder().creaseAngle(v.number()).build().creaseAngle()),
        OptionalDouble.empty());
  }
}
