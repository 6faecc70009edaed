package dev.lanelight.internal.assembly;

import dev.lanelight.model.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The polygons, polylines or points that were parsed from one chunk of a file. Add the corners of
 * one, and then {@link #end} it.
 */
public final class PrimitiveList {
  private final Mesh.Primitive primitive;
  private final IntList corners;
  private final IntList keys;

  /** The number of corners of each polygon; empty as long as all are triangles. */
  private final IntList polygonSizes = new IntList();

  /** Pairs of a first primitive and its material. */
  private final IntList materialRuns = new IntList();

  private int finishedCorners;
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
    for (int i = 0; polygonSizes.size() > 0 && i < count; i++) {
      polygonSizes.add(3);
    }
    primitives += count;
    finishedCorners = corners.size();
  }

  /**
   * Adds the next corner's key: its attributes, by which {@link VertexSplitter} splits vertices.
   */
  public void addKey(int first, int second, int third) {
    keys.add(first);
    keys.add(second);
    keys.add(third);
  }

  /** Gives all pending corners one key. Earlier corners that have none get zeros. */
  public void setPendingKeys(int first, int second, int third) {
    padKeys(finishedCorners);
    for (int i = pendingCorners(); i > 0; i--) {
      addKey(first, second, third);
    }
  }

  /** Gives a key of zeros to the last corners, if they have none. */
  public void padKeys() {
    padKeys(corners.size());
  }

  /** Replaces each corner's vertex by the entry of {@code newIndices} at that position. */
  public void remapIndices(int[] newIndices) {
    for (int i = 0; i < corners.size(); i++) {
      corners.set(i, newIndices[corners.get(i)]);
    }
  }

  /** Returns the number of corners added since the last {@link #end}. */
  public int pendingCorners() {
    return corners.size() - finishedCorners;
  }

  /** Ends a polygon, a polyline or some points. One with too few corners is dropped. */
  public void end() {
    int count = pendingCorners();
    switch (primitive) {
      case TRIANGLES -> endPolygon(count);
      case LINES -> endPolyline(count);
      case POINTS -> primitives += count;
    }
    finishedCorners = corners.size();
  }

  /** Sets the material of the primitives that follow. It is 0 at first. */
  public void useMaterial(int material) {
    if (material != (materialRuns.size() == 0 ? 0 : materialRuns.get(materialRuns.size() - 1))) {
      materialRuns.add(primitives);
      materialRuns.add(material);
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

  IntList materialRuns() {
    return materialRuns;
  }

  /** Returns the lists' corners, if they already lie in one array as a mesh needs them. */
  static Optional<int[]> sharedIndexArray(List<PrimitiveList> lists) {
    List<IntList> corners = new ArrayList<>();
    for (PrimitiveList list : lists) {
      if (list.polygonSizes.size() > 0) {
        return Optional.empty();
      }
      corners.add(list.corners);
    }
    return IntList.sharedArray(corners);
  }

  /** Writes the corners of every primitive, triangulating polygons. */
  void write(Vertices vertices, int[] target, int offset) {
    if (polygonSizes.size() == 0) {
      corners.copyTo(target, offset);
      return;
    }
    Triangulator triangulator = new Triangulator(vertices.positions(), target, offset);
    int start = 0;
    for (int polygon = 0; polygon < polygonSizes.size(); polygon++) {
      triangulator.add(corners, start, polygonSizes.get(polygon));
      start += polygonSizes.get(polygon);
    }
  }

  private void padKeys(int cornerCount) {
    while (keys.size() / 3 < cornerCount) {
      addKey(0, 0, 0);
    }
  }

  private void endPolygon(int count) {
    if (count < 3) {
      corners.truncate(finishedCorners);
      keys.truncate(Math.min(keys.size(), 3 * finishedCorners));
      return;
    }
    if (count > 3 && polygonSizes.size() == 0) {
      for (int i = 0; i < primitives; i++) {
        polygonSizes.add(3);
      }
    }
    if (count > 3 || polygonSizes.size() > 0) {
      polygonSizes.add(count);
    }
    primitives += count - 2;
  }

  private void endPolyline(int count) {
    int[] polyline = new int[count];
    Arrays.setAll(polyline, i -> corners.get(finishedCorners + i));
    corners.truncate(finishedCorners);
    for (int i = 1; i < count; i++) {
      corners.add(polyline[i - 1]);
      corners.add(polyline[i]);
      primitives++;
    }
  }
}
