package dev.lanelight.internal.format.gltf;

import java.util.ArrayList;
import java.util.List;

/**
 * What the JSON says of one primitive of a mesh, as some node uses it.
 *
 * @param weights the morph weights of the node, or else of the mesh
 * @param skin the node's reference to a skin, which may be absent
 */
record Primitive(Json root, Json json, Json weights, Json skin) {
  /** The displacements of some attributes, and how much of them is added. */
  record MorphTarget(Json attributes, float weight) {}

  /** Returns an attribute's reference to its accessor. */
  Json attribute(String name) {
    return json.get("attributes").get(name);
  }

  Json accessor(String attribute) {
    return attribute(attribute).lookUp(root.get("accessors"));
  }

  boolean has(String attribute) {
    return attribute(attribute).exists();
  }

  PrimitiveMode drawMode() {
    return PrimitiveMode.of(json.get("mode"));
  }

  /** Returns the material's index, or -1 for the default material. */
  int material() {
    return json.get("material").exists()
        ? json.get("material").indexInto(root.get("materials"))
        : -1;
  }

  boolean isSkinned() {
    return skin.exists() && has("JOINTS_0") && has("WEIGHTS_0");
  }

  /** Returns the attributes that the mesh gets, other than its positions. */
  List<VertexAttribute> attributes() {
    List<VertexAttribute> used = new ArrayList<>();
    for (VertexAttribute attribute : VertexAttribute.values()) {
      if (attribute == VertexAttribute.TANGENT ? usesTangents() : has(attribute.name())) {
        used.add(attribute);
      }
    }
    return used;
  }

  /** Tangents serve only normal maps, and the specification ignores them without normals. */
  private boolean usesTangents() {
    return has("TANGENT")
        && has("NORMAL")
        && material() >= 0
        && GltfMaterial.hasNormalMap(root.get("materials").get(material()))
        && accessor("TANGENT").get("type").text("").equals("VEC4");
  }

  /** A file that does not require Draco has the same data uncompressed, and often more exactly. */
  boolean needsDraco() {
    return json.extension(Extensions.DRACO).exists()
        && (Extensions.isRequired(root, Extensions.DRACO)
            || !accessor("POSITION").get("bufferView").exists());
  }

  /** Returns the morph targets whose weight is not 0. */
  List<MorphTarget> activeTargets() {
    Json targets = json.get("targets");
    List<MorphTarget> active = new ArrayList<>();
    for (int i = 0; i < Math.min(targets.size(), weights.size()); i++) {
      float weight = (float) weights.get(i).number(0);
      if (weight != 0) {
        active.add(new MorphTarget(targets.get(i), weight));
      }
    }
    return active;
  }
}
