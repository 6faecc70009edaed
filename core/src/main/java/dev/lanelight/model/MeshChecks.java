package dev.lanelight.model;

/** The passes over a new mesh's arrays that validate and measure it. */
final class MeshChecks {
  private MeshChecks() {}

  static void check(Mesh mesh, int cornersEach) {
    int vertices = mesh.vertexCount();
    checkLength("y", mesh.y().length, vertices);
    checkLength("z", mesh.z().length, vertices);
    for (Mesh.Attribute attribute : Mesh.Attribute.values()) {
      for (int i = 0; mesh.has(attribute) && i < attribute.components(); i++) {
        checkLength(attribute.name(), mesh.attribute(attribute, i).length, vertices);
      }
    }
    if (mesh.corners().length % cornersEach != 0) {
      throw new IllegalArgumentException(
          "the number of corners, "
              + mesh.corners().length
              + ", is not a multiple of "
              + cornersEach);
    }
    int[] welds = mesh.welds();
    if (welds != null) {
      checkLength("welds", welds.length, vertices);
      for (int weld : welds) {
        checkIndex(weld, vertices);
      }
    }
    boolean ascending = mesh.partCount() > 0 && mesh.partStart(0) == 0;
    for (int part = 0; part < mesh.partCount(); part++) {
      ascending &= mesh.partStart(part) <= mesh.partStart(part + 1);
    }
    if (!ascending) {
      throw new IllegalArgumentException("parts must ascend from 0 to at most the primitive count");
    }
  }

  /** Checks the corners on the way, since both jobs read all of them. */
  static Bounds bounds(Mesh mesh) {
    int vertices = mesh.vertexCount();
    long[] used = new long[Math.ceilDiv(vertices, Long.SIZE)];
    for (int corner : mesh.corners()) {
      checkIndex(corner, vertices);
      used[corner >>> 6] |= 1L << corner;
    }
    float[] x = mesh.x();
    float[] y = mesh.y();
    float[] z = mesh.z();
    float[] box = {
      Float.MAX_VALUE,
      Float.MAX_VALUE,
      Float.MAX_VALUE,
      -Float.MAX_VALUE,
      -Float.MAX_VALUE,
      -Float.MAX_VALUE
    };
    for (int i = 0; i < vertices; i++) {
      if ((used[i >>> 6] & (1L << i)) != 0
          && Float.isFinite(x[i])
          && Float.isFinite(y[i])
          && Float.isFinite(z[i])) {
        grow(box, 0, x[i]);
        grow(box, 1, y[i]);
        grow(box, 2, z[i]);
      }
    }
    return box[0] > box[3]
        ? Bounds.EMPTY
        : new Bounds(
            mesh.origin().plus(new Vec3(box[0], box[1], box[2])),
            mesh.origin().plus(new Vec3(box[3], box[4], box[5])));
  }

  private static void grow(float[] box, int axis, float value) {
    if (value < box[axis]) {
      box[axis] = value;
    }
    if (value > box[axis + 3]) {
      box[axis + 3] = value;
    }
  }

  private static void checkLength(String name, int length, int vertices) {
    if (length != vertices) {
      throw new IllegalArgumentException(
          name + " has " + length + " values for " + vertices + " vertices");
    }
  }

  private static void checkIndex(int index, int vertices) {
    if (index < 0 || index >= vertices) {
      throw new IllegalArgumentException(
          "vertex " + index + " is out of range: there are " + vertices + " vertices");
    }
  }
}
