package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.model.Mesh;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The meshes that some nodes use. Each is read once for each pose that it has. */
final class GltfMeshes {
  /** A primitive and its geometry. */
  record Part(Primitive primitive, Mesh mesh) {}

  /** What makes the meshes of two nodes differ. A node's path counts if it has its own weights. */
  private record Pose(int mesh, int skin, String morphedNode) {}

  private final MeshInput input;
  private final Json root;
  private final Buffers buffers;
  private final Accessors accessors;
  private final NodeTree tree;
  private final InPlaceReader inPlace;
  private final Map<Pose, List<Part>> parts = new LinkedHashMap<>();
  private final Map<Integer, Skin> skins = new HashMap<>();

  GltfMeshes(MeshInput input, Json root, Buffers buffers, Accessors accessors, NodeTree tree) {
    this.input = input;
    this.root = root;
    this.buffers = buffers;
    this.accessors = accessors;
    this.tree = tree;
    inPlace = new InPlaceReader(input, accessors);
  }

  /** Reads the meshes of these nodes. */
  void read(List<NodeTree.Instance> instances) {
    Map<Pose, List<Primitive>> poses = new LinkedHashMap<>();
    for (NodeTree.Instance instance : instances) {
      poses.computeIfAbsent(poseOf(instance.node()), pose -> primitivesOf(instance.node()));
    }
    List<Primitive> primitives = new ArrayList<>();
    poses.values().forEach(primitives::addAll);
    @Nullable DracoGeometry[] decoded = decodeDraco(primitives);
    int next = 0;
    for (Map.Entry<Pose, List<Primitive>> pose : poses.entrySet()) {
      List<Part> found = new ArrayList<>();
      for (Primitive primitive : pose.getValue()) {
        found.add(new Part(primitive, read(primitive, Optional.ofNullable(decoded[next++]))));
      }
      parts.put(pose.getKey(), found);
    }
  }

  /** Returns the parts of a node that has been {@linkplain #read read}. */
  List<Part> of(Json node) {
    return parts.getOrDefault(poseOf(node), List.of());
  }

  List<Part> all() {
    return parts.values().stream().flatMap(List::stream).toList();
  }

  private Pose poseOf(Json node) {
    return new Pose(
        node.get("mesh").indexInto(root.get("meshes")),
        node.get("skin").exists() ? node.get("skin").indexInto(root.get("skins")) : -1,
        node.get("weights").exists() ? node.path() : "");
  }

  private List<Primitive> primitivesOf(Json node) {
    Json mesh = node.get("mesh").lookUp(root.get("meshes"));
    Json weights = node.get("weights").exists() ? node.get("weights") : mesh.get("weights");
    List<Primitive> primitives = new ArrayList<>();
    for (Json json : mesh.get("primitives").elements()) {
      Primitive primitive = new Primitive(root, json, weights, node.get("skin"));
      if (primitive.has("POSITION")) {
        primitives.add(primitive);
      } else {
        input.warn("skipped " + json.path() + ", which has no positions");
      }
    }
    return primitives;
  }

  /** One Draco stream cannot be divided, so the primitives are decoded side by side. */
  private @Nullable DracoGeometry[] decodeDraco(List<Primitive> primitives) {
    @Nullable DracoGeometry[] decoded = new DracoGeometry[primitives.size()];
    if (primitives.stream().anyMatch(Primitive::needsDraco)) {
      input
          .workers()
          .forEach(
              decoded.length,
              (worker, i) -> {
                if (primitives.get(i).needsDraco()) {
                  decoded[i] = new DracoGeometry(primitives.get(i), buffers);
                }
              });
    }
    return decoded;
  }

  private Mesh read(Primitive primitive, Optional<DracoGeometry> draco) {
    return inPlace
        .read(primitive)
        .orElseGet(
            () ->
                new PrimitiveReader(primitive, draco, accessors, buffers.budget())
                    .read(skinOf(primitive)));
  }

  private Optional<Skin> skinOf(Primitive primitive) {
    if (!primitive.isSkinned()) {
      return Optional.empty();
    }
    Json all = root.get("skins");
    return Optional.of(
        skins.computeIfAbsent(
            primitive.skin().indexInto(all), i -> new Skin(all.get(i), tree, accessors)));
  }
}
