package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.model.Mesh;
import dev.lanelight.model.Vec3;

/** One thread's room for a batch of primitives and what is read or computed for them. */
public final class BatchScratch {
  /** The planes of the face normals, after the positions of the three corners. */
  public static final int FACE_NORMAL = 3 * VECTOR;

  public final PrimitiveBatch batch = new PrimitiveBatch();

  /** The position of corner c starts at {@code c * VECTOR}. */
  public final float[] planes = new float[4 * VECTOR];

  /** A number for each corner, laid out as the batch's vertices are. */
  public final int[] slots = new int[3 * PLANE];

  /** A list of entries, or whatever else one step needs for a moment. */
  final int[] kept = new int[PLANE];

  /** Where the probing of a hash table starts, for each listed entry. */
  final int[] homes = new int[PLANE];

  /** Reads the positions of all corners of the batch. */
  void readPositions(MeshSource source) {
    source.readCorners(batch, planes);
  }

  /** Returns whether a source's normals at one corner all have a direction. It uses the planes. */
  boolean hasNormals(MeshSource source, int corner) {
    source.readAttribute(Mesh.Attribute.NORMAL, batch, corner, planes, 0);
    boolean all = true;
    for (int i = 0; i < batch.count; i++) {
      all &= UnitVectors.hasDirection(planes[i], planes[Y + i], planes[Z + i]);
    }
    return all;
  }

  Vec3 position(int entry, int corner) {
    int at = corner * VECTOR + entry;
    return new Vec3(planes[at], planes[at + Y], planes[at + Z]);
  }

  /** Returns whether the position that starts at an index of the planes is finite. */
  public boolean isFinite(int at) {
    return Float.isFinite(planes[at])
        && Float.isFinite(planes[at + Y])
        && Float.isFinite(planes[at + Z]);
  }

  /** Removes the entries with a corner that is not finite. Such primitives are never drawn. */
  void keepFinite(int corners) {
    int kept = 0;
    for (int i = 0; i < batch.count; i++) {
      boolean finite = true;
      for (int corner = 0; corner < corners; corner++) {
        finite &= isFinite(corner * VECTOR + i);
      }
      if (finite) {
        move(i, kept++, corners);
      }
    }
    batch.count = kept;
  }

  /** Copies an entry with its slots and positions. */
  void move(int from, int to, int corners) {
    batch.primitives[to] = batch.primitives[from];
    for (int corner = 0; corner < corners; corner++) {
      batch.vertices[corner * PLANE + to] = batch.vertices[corner * PLANE + from];
      slots[corner * PLANE + to] = slots[corner * PLANE + from];
      int at = corner * VECTOR;
      planes[at + to] = planes[at + from];
      planes[at + Y + to] = planes[at + Y + from];
      planes[at + Z + to] = planes[at + Z + from];
    }
  }
}
