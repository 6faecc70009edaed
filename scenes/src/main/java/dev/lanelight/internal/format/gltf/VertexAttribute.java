package dev.lanelight.internal.format.gltf;

import dev.lanelight.model.Mesh;

/** The attributes of a glTF primitive that become attributes of its mesh. */
enum VertexAttribute {
  NORMAL(Mesh.Attribute.NORMAL),
  /** glTF's bitangent points up the image, as ours does, so the sign stays. */
  TANGENT(Mesh.Attribute.TANGENT),
  TEXCOORD_0(Mesh.Attribute.UV0),
  TEXCOORD_1(Mesh.Attribute.UV1),
  /** Its fourth component, if it has one that is not 1 everywhere, is the opacity. */
  COLOR_0(Mesh.Attribute.COLOR);

  private final Mesh.Attribute target;

  VertexAttribute(Mesh.Attribute target) {
    this.target = target;
  }

  /** glTF's v grows downwards, and ours upwards. */
  static void flipV(float[] v, int from, int count) {
    for (int i = from; i < from + count; i++) {
      v[i] = 1 - v[i];
    }
  }

  Mesh.Attribute target() {
    return target;
  }

  boolean isTextureCoordinate() {
    return this == TEXCOORD_0 || this == TEXCOORD_1;
  }
}
