package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.model.Mesh;
import dev.lanelight.model.Vec3;

/** Which planes the renderer has for a mesh's vertices: position, normal, then what else it has. */
public final class VertexLayout {
  public static final int NORMAL = 3;
  static final int FIRST_OPTIONAL = 6;

  /** Geometry further than this many radii from zero is moved there, to spare float precision. */
  private static final double FAR_RADII = 8;

  private static final Mesh.Attribute[] ATTRIBUTES = Mesh.Attribute.values();

  private final int[] firstPlanes = new int[ATTRIBUTES.length];
  private final int planes;
  private final Vec3 shift;

  VertexLayout(Mesh mesh) {
    int next = FIRST_OPTIONAL;
    for (Mesh.Attribute attribute : ATTRIBUTES) {
      boolean optional = attribute != Mesh.Attribute.NORMAL && mesh.has(attribute);
      firstPlanes[index(attribute)] = optional ? next : -1;
      next += optional ? attribute.components() : 0;
    }
    planes = next;
    Vec3 far = originFor(mesh.bounds().center().minus(mesh.origin()), mesh.bounds().radius());
    shift = new Vec3((float) far.x(), (float) far.y(), (float) far.z());
  }

  /** Returns zero for geometry near it, so that meshes which share an edge still share its bits. */
  static Vec3 originFor(Vec3 center, double radius) {
    return center.length() > FAR_RADII * radius ? center : Vec3.ZERO;
  }

  public int planes() {
    return planes;
  }

  /** Returns the first plane of an optional attribute, or -1 if the mesh lacks it. */
  public int planeOf(Mesh.Attribute attribute) {
    return firstPlanes[index(attribute)];
  }

  /** Returns what is subtracted from the mesh's positions. */
  Vec3 shift() {
    return shift;
  }

  /** Subtracts the shift from planes of positions. */
  void applyShift(float[] positions, int from, int count) {
    subtract(positions, from, count, (float) shift.x());
    subtract(positions, from + Y, count, (float) shift.y());
    subtract(positions, from + Z, count, (float) shift.z());
  }

  /** Returns the array of each optional plane, from a mesh that holds arrays. */
  float[][] optionalArrays(Mesh arrays) {
    float[][] optional = new float[planes - FIRST_OPTIONAL][];
    for (Mesh.Attribute attribute : ATTRIBUTES) {
      for (int i = 0; planeOf(attribute) >= 0 && i < attribute.components(); i++) {
        optional[planeOf(attribute) - FIRST_OPTIONAL + i] = arrays.attribute(attribute, i);
      }
    }
    return optional;
  }

  @SuppressWarnings("EnumOrdinal") // An index into an array of this class alone.
  private static int index(Mesh.Attribute attribute) {
    return attribute.ordinal();
  }

  private static void subtract(float[] values, int from, int count, float offset) {
    for (int i = from; Float.floatToRawIntBits(offset) != 0 && i < from + count; i++) {
      values[i] -= offset;
    }
  }
}
