package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.assembly.InstanceLimits;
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
import java.util.List;
import java.util.Map;

/** Reads glTF 2.0 and GLB. Nodes that share a mesh become objects that share its arrays. */
public final class GltfReader {
  private GltfReader() {}

  /** Returns whether the file starts as GLB does. */
  public static boolean isBinary(FileBytes bytes) {
    return Container.isBinary(bytes);
  }

  public static List<SceneObject> read(MeshInput input) throws IOException {
    Container container = Container.read(input.bytes());
    Json root = container.root();
    checkVersion(root);
    Extensions.checkRequired(root, input);
    try (Buffers buffers = new Buffers(input, container)) {
      try {
        return readScene(input, root, buffers);
      } finally {
        // A buffer that has changed explains any other failure.
        buffers.checkUnchanged();
      }
    }
  }

  private static List<SceneObject> readScene(MeshInput input, Json root, Buffers buffers) {
    Accessors accessors = new Accessors(root, buffers, input.workers());
    NodeTree tree = new NodeTree(root, accessors);
    List<NodeTree.Instance> instances = tree.instances();
    GltfMeshes meshes = new GltfMeshes(input, root, buffers, accessors, tree);
    meshes.read(instances);
    return objects(instances, meshes, materials(input, root, buffers, meshes));
  }

  private static void checkVersion(Json root) {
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
  }

  private static List<SceneObject> objects(
      List<NodeTree.Instance> instances, GltfMeshes meshes, Map<Integer, Material> materials) {
    Material plain = Material.builder().build();
    // The default material is opaque, whatever alpha the vertices have.
    Material white =
        Material.builder().color(Color.WHITE).alphaMode(Material.AlphaMode.OPAQUE).build();
    List<SceneObject> objects = new ArrayList<>();
    for (NodeTree.Instance instance : instances) {
      for (GltfMeshes.Part part : meshes.of(instance.node())) {
        Mesh mesh = part.mesh();
        Material fallback = mesh.has(Mesh.Attribute.COLOR) ? white : plain;
        SceneObject.Builder object =
            SceneObject.builder()
                .geometry(mesh)
                .materials(List.of(materials.getOrDefault(part.primitive().material(), fallback)))
                // The joints alone place a skinned mesh.
                .transform(
                    part.primitive().isSkinned() ? Transform.IDENTITY : instance.transform());
        // The specification asks for flat shading where there are no normals.
        objects.add((mesh.has(Mesh.Attribute.NORMAL) ? object : object.creaseAngle(0)).build());
      }
    }
    InstanceLimits.checkTriangles(objects);
    return objects;
  }

  /** Returns the materials that are in use, by index. */
  private static Map<Integer, Material> materials(
      MeshInput input, Json root, Buffers buffers, GltfMeshes meshes) {
    GltfTextures textures = new GltfTextures(input, root, buffers);
    Map<Integer, GltfMaterial> used = new HashMap<>();
    for (GltfMeshes.Part part : meshes.all()) {
      int index = part.primitive().material();
      if (index >= 0) {
        used.computeIfAbsent(index, i -> new GltfMaterial(root.get("materials").get(i), textures));
      }
    }
    textures.decodeAll();
    Map<Integer, Material> materials = new HashMap<>();
    used.forEach((index, source) -> materials.put(index, source.toMaterial(input.colorSpace())));
    return materials;
  }
}
