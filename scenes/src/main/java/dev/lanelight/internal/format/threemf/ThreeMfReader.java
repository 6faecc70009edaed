package dev.lanelight.internal.format.threemf;

import dev.lanelight.internal.assembly.InstanceLimits;
import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Transform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads the build of a 3MF file, in millimetres. Instances of one mesh share its arrays. */
public final class ThreeMfReader {
  /** An object with its components resolved, and how many nodes and levels it expands to. */
  private record Node(
      ModelPart part, ModelPart.ModelObject object, List<Child> children, long size, int height) {}

  private record Child(Node node, Transform transform) {}

  private record Key(ModelPart part, int objectId) {}

  private final MeshInput input;
  private final OpcPackage opc;
  private final PackageTextures textures;
  private final Map<ZipArchive.Entry, ModelPart> parts = new HashMap<>();
  private final Map<Key, Node> nodes = new HashMap<>();
  private final Set<Key> ancestors = new HashSet<>();
  private final Map<MeshElement, ObjectAssembler> assemblers = new LinkedHashMap<>();
  private final Map<MeshElement, SceneObject> prototypes = new HashMap<>();

  private ThreeMfReader(MeshInput input) {
    this.input = input;
    opc = new OpcPackage(input.bytes());
    textures = new PackageTextures(opc, input);
  }

  /** Returns whether the file starts as a zip archive does. */
  public static boolean isZip(FileBytes bytes) {
    return ZipArchive.isZip(bytes);
  }

  public static List<SceneObject> read(MeshInput input) {
    return new ThreeMfReader(input).readBuild();
  }

  private List<SceneObject> readBuild() {
    ZipArchive.Entry root = opc.rootModel();
    parse(List.of(root));
    ModelPart model = Objects.requireNonNull(parts.get(root));
    // Only the root should refer to other parts, so these are nearly always all of them.
    parse(model.references().stream().map(this::entryOf).distinct().toList());
    List<Child> items = resolve(model.build());
    InstanceLimits.requireRoom(size(items));
    textures.decodeAll();
    assemblers.forEach((mesh, assembler) -> prototypes.put(mesh, assembler.toObject(textures)));
    List<SceneObject> objects = new ArrayList<>();
    place(items, Transform.IDENTITY, objects);
    InstanceLimits.checkTriangles(objects);
    return objects;
  }

  /** Parses those of some parts that are new, side by side. */
  private void parse(List<ZipArchive.Entry> entries) {
    List<ZipArchive.Entry> wanted = entries.stream().filter(e -> !parts.containsKey(e)).toList();
    ModelPart[] parsed = new ModelPart[wanted.size()];
    input
        .workers()
        .forEach(
            parsed.length,
            (worker, i) -> {
              try (XmlCursor xml = opc.openXml(wanted.get(i))) {
                parsed[i] = new ModelPart(xml, wanted.get(i).name(), input);
              }
            });
    for (int i = 0; i < parsed.length; i++) {
      parts.put(wanted.get(i), parsed[i]);
    }
  }

  private ZipArchive.Entry entryOf(ModelPart.Reference reference) {
    return opc.find(reference.path())
        .orElseThrow(
            () -> MeshParseException.damaged("its part '" + reference.path() + "' is missing"));
  }

  private List<Child> resolve(List<ModelPart.Reference> references) {
    List<Child> children = new ArrayList<>();
    for (ModelPart.Reference reference : references) {
      ZipArchive.Entry entry = entryOf(reference);
      if (!parts.containsKey(entry)) {
        parse(List.of(entry));
      }
      Key key = new Key(Objects.requireNonNull(parts.get(entry)), reference.objectId());
      children.add(new Child(resolve(key), reference.transform()));
    }
    return children;
  }

  /** Visits each object once, so that a file of shared components is refused unexpanded. */
  private Node resolve(Key key) {
    Node known = nodes.get(key);
    if (known != null) {
      return known;
    }
    if (!ancestors.add(key)) {
      throw MeshParseException.damaged(
          key.part.name() + ": object " + key.objectId + " is a component of itself");
    }
    InstanceLimits.checkDepth(ancestors.size());
    ModelPart.ModelObject object = key.part.object(key.objectId);
    List<Child> children = resolve(object.components());
    ancestors.remove(key);
    int height = 1 + children.stream().mapToInt(child -> child.node.height).max().orElse(0);
    InstanceLimits.checkDepth(height);
    object
        .mesh()
        .filter(mesh -> mesh.triangleCount() > 0)
        .ifPresent(
            mesh ->
                assemblers.put(
                    mesh,
                    new ObjectAssembler(mesh, key.part.properties(), textures, input.workers())));
    long size = InstanceLimits.checkNodes((object.mesh().isPresent() ? 2 : 1) + size(children));
    Node node = new Node(key.part, object, children, size, height);
    nodes.put(key, node);
    return node;
  }

  private static long size(List<Child> children) {
    return children.stream().mapToLong(child -> child.node.size).sum();
  }

  private void place(List<Child> children, Transform parent, List<SceneObject> objects) {
    for (Child child : children) {
      Transform world = child.transform.then(parent);
      Transform scaled = child.node.part.toMillimetres().then(world);
      child
          .node
          .object
          .mesh()
          .map(prototypes::get)
          .ifPresent(prototype -> objects.add(prototype.toBuilder().transform(scaled).build()));
      place(child.node.children, world, objects);
    }
  }
}
