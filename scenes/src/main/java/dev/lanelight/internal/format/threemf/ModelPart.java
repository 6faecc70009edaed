package dev.lanelight.internal.format.threemf;

import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** One parsed model part: its objects, the properties that they use, and its build. */
final class ModelPart {
  /**
   * A component or a build item.
   *
   * @param path the part that holds the object
   * @param transform with its translation in millimetres
   */
  record Reference(String path, int objectId, Transform transform) {}

  /** A mesh, or else components. */
  record ModelObject(Optional<MeshElement> mesh, List<Reference> components) {}

  /** The namespaces of the extensions that are read, and of those that leave meshes as they are. */
  private static final String HARMLESS_EXTENSIONS =
      "(?i).*(/core/|/material/|/production/|/trianglesets/|/slice/|/toolpath/|slic3r|bambu).*";

  private final String name;
  private final MeshInput input;
  private final PropertyGroups properties;
  private final Map<Integer, ModelObject> objects = new LinkedHashMap<>();
  private final List<Reference> build = new ArrayList<>();
  private final double millimetresPerUnit;

  ModelPart(XmlCursor xml, String name, MeshInput input) {
    this.name = name;
    this.input = input;
    properties = new PropertyGroups(input);
    if (!xml.nextChild() || !xml.name().equals("model")) {
      throw xml.damage("this is not a 3MF <model>");
    }
    checkRequiredExtensions(xml);
    millimetresPerUnit = unit(xml);
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "resources" -> readResources(xml);
        case "build" -> xml.forEachChild("item", () -> build.add(readReference(xml)));
        default -> xml.skip();
      }
    }
    // Only the end of the part shows whether its checksum is right.
    xml.nextChild();
  }

  String name() {
    return name;
  }

  PropertyGroups properties() {
    return properties;
  }

  List<Reference> build() {
    return build;
  }

  /** Returns the build's items and the components of all objects. */
  List<Reference> references() {
    List<Reference> all = new ArrayList<>(build);
    objects.values().forEach(object -> all.addAll(object.components()));
    return all;
  }

  /** Returns the transform from this part's unit to millimetres. */
  Transform toMillimetres() {
    return Transform.scaling(new Vec3(1, 1, 1).times(millimetresPerUnit));
  }

  ModelObject object(int id) {
    ModelObject object = objects.get(id);
    if (object == null) {
      throw MeshParseException.damaged(name + " has no object " + id);
    }
    return object;
  }

  private static void checkRequiredExtensions(XmlCursor xml) {
    for (String prefix : xml.words("requiredextensions")) {
      if (!xml.namespace(prefix).matches(HARMLESS_EXTENSIONS)) {
        throw MeshParseException.of(
            "it requires the extension "
                + xml.namespace(prefix)
                + ", which is not supported; export the model as plain meshes");
      }
    }
  }

  private static double unit(XmlCursor xml) {
    return switch (xml.text("unit", "").strip().toLowerCase(Locale.ROOT)) {
      case "micron" -> 0.001;
      case "", "millimeter" -> 1;
      case "centimeter" -> 10;
      case "inch" -> 25.4;
      case "foot" -> 304.8;
      case "meter" -> 1000;
      default ->
          throw xml.wrongValue("unit", "micron, millimeter, centimeter, inch, foot or meter");
    };
  }

  private void readResources(XmlCursor xml) {
    while (xml.nextChild()) {
      if (xml.name().equals("object")) {
        readObject(xml);
      } else {
        properties.read(xml);
      }
    }
  }

  private void readObject(XmlCursor xml) {
    int id = xml.index("id");
    int group = xml.index("pid", MeshElement.NO_GROUP);
    int property = xml.index("pindex", 0);
    Optional<MeshElement> mesh = Optional.empty();
    List<Reference> components = new ArrayList<>();
    // Slicers keep their modifier volumes and cut-outs as objects of this type.
    boolean drawn = !xml.text("type", "").equals("other");
    while (xml.nextChild()) {
      switch (drawn ? xml.name() : "") {
        case "mesh" -> mesh = Optional.of(new MeshElement(xml, group, property, input));
        case "components" ->
            xml.forEachChild("component", () -> components.add(readReference(xml)));
        default -> xml.skip();
      }
    }
    if (mesh.isEmpty() && components.isEmpty()) {
      input.warn(
          "skipped object " + id + (drawn ? ", which has no mesh" : ", whose type is 'other'"));
    }
    objects.put(id, new ModelObject(mesh, components));
  }

  private Reference readReference(XmlCursor xml) {
    String path = xml.text("path", "");
    return new Reference(path.isEmpty() ? name : path, xml.index("objectid"), readTransform(xml));
  }

  /** The twelve numbers are the images of the three axes, and then of the origin. */
  private Transform readTransform(XmlCursor xml) {
    double[] matrix = xml.numbers("transform");
    if (matrix.length == 0) {
      return Transform.IDENTITY;
    }
    if (matrix.length != 12 || !Arrays.stream(matrix).allMatch(Double::isFinite)) {
      throw xml.wrongValue("transform", "12 finite numbers");
    }
    IntFunction<Vec3> row = i -> new Vec3(matrix[3 * i], matrix[3 * i + 1], matrix[3 * i + 2]);
    return Transform.ofAxes(
        row.apply(0), row.apply(1), row.apply(2), row.apply(3).times(millimetresPerUnit));
  }
}
