package dev.lanelight.internal.assembly;

import dev.lanelight.model.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The polygons, polylines or points that one worker found in one piece of a file. Add the corners
 * of one, and then {@link #end} it.
 */
public final class PrimitiveList {
  private final Mesh.Primitive primitive;
  private final IntList corners;
  private final IntList keys;

  /** The corners of each polygon; empty as long as all are triangles. */
  private final IntList sizes = new IntList();

  /** Pairs of a first primitive and its material. */
  private final IntList runs = new IntList();

  private int ended;
  private int primitives;

  public PrimitiveList(Mesh.Primitive primitive, int expectedCorners) {
    this(primitive, new IntList(expectedCorners), new IntList());
  }

  private PrimitiveList(Mesh.Primitive primitive, IntList corners, IntList keys) {
    this.primitive = primitive;
    this.corners = corners;
    this.keys = keys;
  }

  /**
   * Returns a list of polygons for each chunk of a file, all in one array. The collector never
   * copies an array that large, and if every chunk holds just the triangles expected of it, {@link
   * MeshAssembler#join} does not either.
   *
   * @param keyed whether the corners will have keys
   */
  public static List<PrimitiveList> forChunks(int[] expectedCorners, boolean keyed) {
    List<IntList> corners = IntList.inOneArray(expectedCorners, 1);
    List<IntList> keys = IntList.inOneArray(expectedCorners, keyed ? 3 : 0);
    List<PrimitiveList> lists = new ArrayList<>();
    for (int i = 0; i < expectedCorners.length; i++) {
      lists.add(new PrimitiveList(Mesh.Primitive.TRIANGLES, corners.get(i), keys.get(i)));
    }
    return lists;
  }

  public void add(int vertex) {
    corners.add(vertex);
  }

  /** Adds whole triangles without keys, three indices each. No corner may be pending. */
  public void addTriangles(int[] indices, int count) {
    corners.addAll(indices, 3 * count);
    for (int i = 0; sizes.size() > 0 && i < count; i++) {
      sizes.add(3);
    }
    primitives += count;
    ended = corners.size();
  }

  /** Gives the next corner the values that {@link VertexSplitter} tells corners apart by. */
  public void addKey(int first, int second, int third) {
    keys.add(first);
    keys.add(second);
    keys.add(third);
  }

  /** Gives one key to all corners since the last {@link #end}, and zeros to any before without. */
  public void setPendingKeys(int first, int second, int third) {
    padKeys(ended);
    for (int i = pendingCorners(); i > 0; i--) {
      addKey(first, second, third);
    }
  }

  /** Gives a key of zeros to the last corners, if they have none. */
  public void padKeys() {
    padKeys(corners.size());
  }

  /** Replaces each corner's vertex by the entry of {@code numbers} at that position. */
  public void remapIndices(int[] numbers) {
    for (int i = 0; i < corners.size(); i++) {
      corners.set(i, numbers[corners.get(i)]);
    }
  }

  /** Returns the number of corners added since the last {@link #end}. */
  public int pendingCorners() {
    return corners.size() - ended;
  }

  /** Ends a polygon, a polyline or some points. One with too few corners is dropped. */
  public void end() {
    int count = pendingCorners();
    switch (primitive) {
      case TRIANGLES -> endPolygon(count);
      case LINES -> endPolyline(count);
      case POINTS -> primitives += count;
    }
    ended = corners.size();
  }

  /** Sets the material of what ends from now on. It is 0 at first. */
  public void useMaterial(int material) {
    if (material != (runs.size() == 0 ? 0 : runs.get(runs.size() - 1))) {
      runs.add(primitives);
      runs.add(material);
    }
  }

  /** Returns the number of triangles, lines or points. */
  public int primitiveCount() {
    return primitives;
  }

  IntList corners() {
    return corners;
  }

  IntList keys() {
    return keys;
  }

  IntList runs() {
    return runs;
  }

  /** Returns the lists' corners, if they already lie in one array as a mesh needs them. */
  static Optional<int[]> finishedCorners(List<PrimitiveList> lists) {
    List<IntList> corners = new ArrayList<>();
    for (PrimitiveList list : lists) {
      if (list.sizes.size() > 0) {
        return Optional.empty();
      }
      corners.add(list.corners);
    }
    return IntList.sharedArray(corners);
  }

  /** Writes the corners of every primitive, cutting polygons into triangles. */
  void write(Vertices vertices, int[] target, int offset) {
    if (sizes.size() == 0) {
      corners.copyTo(target, offset);
      return;
    }
    Triangulator triangulator = new Triangulator(vertices.positions(), target, offset);
    int start = 0;
    for (int polygon = 0; polygon < sizes.size(); polygon++) {
      triangulator.add(corners, start, sizes.get(polygon));
      start += sizes.get(polygon);
    }
  }

  private void padKeys(int cornerCount) {
    while (keys.size() / 3 < cornerCount) {
      addKey(0, 0, 0);
    }
  }

  private void endPolygon(int count) {
    if (count < 3) {
      corners.truncate(ended);
      keys.truncate(Math.min(keys.size(), 3 * ended));
      return;
    }
    if (count > 3 && sizes.size() == 0) {
      for (int i = 0; i < primitives; i++) {
        sizes.add(3);
      }
    }
    if (count > 3 || sizes.size() > 0) {
      sizes.add(count);
    }
    primitives += count - 2;
  }

  private void endPolyline(int count) {
    int[] path = new int[count];
    Arrays.setAll(path, i -> corners.get(ended + i));
    corners.truncate(ended);
    for (int i = 1; i < count; i++) {
      corners.add(path[i - 1]);
      corners.add(path[i]);
      primitives++;
    }
  }
}
