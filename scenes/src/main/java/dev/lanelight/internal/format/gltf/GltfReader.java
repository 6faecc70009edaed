package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.model.Color;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Transform;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads glTF 2.0 and GLB. Nodes that share a mesh become objects that share its arrays. */
public final class GltfReader {
  private static final long MAX_TRIANGLES = 2_000_000_000;
  private static final Set<String> EXTENSIONS =
      Set.of(
          GltfLook.UNLIT,
          GltfLook.GLOSSINESS,
          GltfLook.EMISSIVE_STRENGTH,
          GltfLook.IOR,
          GltfLook.TRANSMISSION,
          GltfTextures.TRANSFORM,
          NodeTree.INSTANCING,
          "KHR_mesh_quantization");

  /**
   * What makes the meshes of two nodes differ. A node's number counts if it has its own weights.
   */
  private record Pose(int mesh, int skin, String morphedNode) {}

  /** A primitive's mesh, and its material's number or -1. */
  private record Piece(Mesh mesh, int material, boolean skinned) {}

  private final MeshInput input;
  private final Json root;
  private final Buffers buffers;
  private final Accessors accessors;
  private final NodeTree tree;
  private final Map<Pose, List<Piece>> pieces = new LinkedHashMap<>();
  private final Map<Integer, Skin> skins = new HashMap<>();

  private GltfReader(MeshInput input, Json root, Buffers buffers) {
    this.input = input;
    this.root = root;
    this.buffers = buffers;
    accessors = new Accessors(root, buffers, input.workers());
    tree = new NodeTree(root, accessors);
  }

  /** Returns whether the file starts as GLB does. */
  public static boolean isBinary(FileBytes bytes) {
    return Container.isBinary(bytes);
  }

  public static List<SceneObject> read(MeshInput input) throws IOException {
    Container container = Container.read(input.bytes());
    checkRequirements(container.root());
    try (Buffers buffers = new Buffers(input, container)) {
      return new GltfReader(input, container.root(), buffers).read();
    }
  }

  private static void checkRequirements(Json root) {
    if (!root.get("asset").exists()) {
      throw MeshParseException.of(
          "this JSON is not glTF, since it has no 'asset'; export the model as glTF 2.0");
    }
    String version = root.get("asset").get("version").text("2.0");
    if (!version.startsWith("2")) {
      throw MeshParseException.of(
          "glTF version "
              + MeshParseException.quote(version)
              + " is not supported; export it as glTF 2.0");
    }
    List<String> lacking =
        root.get("extensionsRequired").elements().stream()
            .map(name -> name.text(""))
            .filter(name -> !EXTENSIONS.contains(name))
            .toList();
    if (!lacking.isEmpty()) {
      throw MeshParseException.of(
          "it requires the extension "
              + String.join(" and ", lacking)
              + ", which is not supported; export the model without it");
    }
  }

  private List<SceneObject> read() {
    List<NodeTree.Placement> placements = tree.placements();
    long triangles = 0;
    for (NodeTree.Placement placement : placements) {
      for (Piece piece : piecesOf(placement.node())) {
        triangles += piece.mesh.triangleCount();
      }
    }
    if (triangles > MAX_TRIANGLES) {
      throw MeshParseException.of(
          "its instances make "
              + triangles
              + " triangles, more than the limit of "
              + MAX_TRIANGLES
              + "; remove some");
    }
    Map<Integer, Material> materials = materials();
    Material plain = Material.builder().build();
    Material white = Material.builder().color(Color.WHITE).build();
    List<SceneObject> objects = new ArrayList<>();
    for (NodeTree.Placement placement : placements) {
      for (Piece piece : piecesOf(placement.node())) {
        Material fallback = piece.mesh.has(Mesh.Attribute.COLOR) ? white : plain;
        SceneObject.Builder object =
            SceneObject.builder()
                .geometry(piece.mesh)
                .materials(List.of(materials.getOrDefault(piece.material, fallback)))
                // The joints alone place a skinned mesh.
                .transform(piece.skinned ? Transform.IDENTITY : placement.transform());
        // The specification asks for flat shading where there are no normals.
        objects.add(
            (piece.mesh.has(Mesh.Attribute.NORMAL) ? object : object.creaseAngle(0)).build());
      }
    }
    return objects;
  }

  private List<Piece> piecesOf(Json node) {
    int mesh = node.get("mesh").indexInto(root.get("meshes"));
    int skin = node.get("skin").exists() ? node.get("skin").indexInto(root.get("skins")) : -1;
    Pose pose = new Pose(mesh, skin, node.get("weights").exists() ? node.path() : "");
    return pieces.computeIfAbsent(pose, key -> readMesh(root.get("meshes").get(mesh), node, skin));
  }

  private List<Piece> readMesh(Json mesh, Json node, int skinNumber) {
    Json weights = node.get("weights").exists() ? node.get("weights") : mesh.get("weights");
    Optional<Skin> skin =
        skinNumber < 0
            ? Optional.empty()
            : Optional.of(
                skins.computeIfAbsent(
                    skinNumber, i -> new Skin(root.get("skins").get(i), tree, accessors)));
    List<Piece> found = new ArrayList<>();
    for (Json primitive : mesh.get("primitives").elements()) {
      Json attributes = primitive.get("attributes");
      if (!attributes.get("POSITION").exists()) {
        input.warn("skipped " + primitive.path() + ", which has no positions");
        continue;
      }
      Json material = primitive.get("material");
      found.add(
          new Piece(
              new PrimitiveReader(primitive, accessors, buffers).read(weights, skin),
              material.exists() ? material.indexInto(root.get("materials")) : -1,
              skin.isPresent() && attributes.get("JOINTS_0").exists()));
    }
    return found;
  }

  /** Returns the materials that are in use. */
  private Map<Integer, Material> materials() {
    GltfTextures textures = new GltfTextures(input, root, buffers);
    Map<Integer, GltfLook> looks = new HashMap<>();
    for (Piece piece : pieces.values().stream().flatMap(List::stream).toList()) {
      if (piece.material >= 0) {
        looks.computeIfAbsent(
            piece.material, i -> new GltfLook(root.get("materials").get(i), textures));
      }
    }
    textures.decodeAll();
    Map<Integer, Material> materials = new HashMap<>();
    looks.forEach((number, look) -> materials.put(number, look.toMaterial(input.colorSpace())));
    return materials;
  }
}
