package dev.lanelight.internal.geometry;

import dev.lanelight.model.Mesh;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Which planes a meshlet mesh keeps for its vertices: position, normal, then what else it has. */
public final class VertexLayout {
  public static final int NORMAL = 3;

  static final int FIRST_OPTIONAL = 6;

  /** Geometry further than this many radii from zero is moved there, to spare float precision. */
  private static final double FAR_RADII = 8;

  private final Map<Mesh.Attribute, Integer> firstPlanes = new EnumMap<>(Mesh.Attribute.class);
  private final List<float[]> optional = new ArrayList<>();
  private final Vec3 shift;

  VertexLayout(Mesh mesh) {
    for (Mesh.Attribute attribute : Mesh.Attribute.values()) {
      if (attribute != Mesh.Attribute.NORMAL && mesh.has(attribute)) {
        firstPlanes.put(attribute, planes());
        for (int i = 0; i < attribute.components(); i++) {
          optional.add(mesh.attribute(attribute, i));
        }
      }
    }
    Vec3 far = originFor(mesh.bounds().center().minus(mesh.origin()), mesh.bounds().radius());
    shift = new Vec3((float) far.x(), (float) far.y(), (float) far.z());
  }

  /** Returns zero for geometry near it, so that meshes which share an edge still share its bits. */
  static Vec3 originFor(Vec3 center, double radius) {
    return center.length() > FAR_RADII * radius ? center : Vec3.ZERO;
  }

  public int planes() {
    return FIRST_OPTIONAL + optional.size();
  }

  /** Returns the first plane of an optional attribute, or -1 if the mesh lacks it. */
  public int planeOf(Mesh.Attribute attribute) {
    return firstPlanes.getOrDefault(attribute, -1);
  }

  /** Returns what was subtracted from the mesh's positions. */
  Vec3 shift() {
    return shift;
  }

  float[] optional(int plane) {
    return optional.get(plane - FIRST_OPTIONAL);
  }
}
