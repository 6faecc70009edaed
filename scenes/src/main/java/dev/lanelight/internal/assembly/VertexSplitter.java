package dev.lanelight.internal.assembly;

import dev.lanelight.model.Mesh;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives every vertex one set of attributes, by duplicating those whose corners have different keys:
 * UVs, normals or colours. The first key met keeps the original, so only the vertices on a seam go
 * through a hash table.
 */
public final class VertexSplitter {
  private final int originals;
  private final boolean[] used;
  private final int[] firstKeys;
  private final TupleTable copies = new TupleTable();
  private final Vertices vertices;

  /** Remaps the corners of the lists, which all have keys, in place. */
  public VertexSplitter(Vertices shared, List<PrimitiveList> lists) {
    originals = shared.count();
    used = new boolean[originals];
    firstKeys = new int[3 * originals];
    for (PrimitiveList list : lists) {
      IntList corners = list.corners();
      IntList keys = list.keys();
      for (int i = 0; i < corners.size(); i++) {
        corners.set(
            i,
            vertexFor(corners.get(i), keys.get(3 * i), keys.get(3 * i + 1), keys.get(3 * i + 2)));
      }
    }
    IntList copied = new IntList(copies.size());
    for (int copy = 0; copy < copies.size(); copy++) {
      copied.add(copies.get(copy, 0));
    }
    vertices = shared.withCopies(copied);
  }

  /** Returns the original vertices, followed by the copies. */
  public Vertices vertices() {
    return vertices;
  }

  /** Returns whether some corner uses the vertex; if not, it has no key. */
  public boolean isUsed(int vertex) {
    return vertex >= originals || used[vertex];
  }

  /** Returns one of the three values of a vertex's key. */
  public int key(int vertex, int component) {
    return vertex < originals
        ? firstKeys[3 * vertex + component]
        : copies.get(vertex - originals, component + 1);
  }

  /** Returns welds that join every copy to its original, or null if nothing was copied. */
  public int @Nullable [] welds() {
    if (copies.size() == 0) {
      return null;
    }
    int[] welds = new int[vertices.count()];
    Arrays.setAll(welds, vertex -> vertex < originals ? vertex : copies.get(vertex - originals, 0));
    return welds;
  }

  /** Returns welds that join only those copies that agree in one value of their keys. */
  public int @Nullable [] weldsWithin(int component) {
    int[] welds = welds();
    TupleTable groups = new TupleTable();
    IntList representatives = new IntList();
    for (int vertex = originals; welds != null && vertex < welds.length; vertex++) {
      if (key(vertex, component) != key(welds[vertex], component)) {
        int group = groups.intern(welds[vertex], key(vertex, component), 0, 0);
        if (group == representatives.size()) {
          representatives.add(vertex);
        }
        welds[vertex] = representatives.get(group);
      }
    }
    return welds;
  }

  /**
   * Colours the vertices by one value of their keys, a {@linkplain StoredColors#pack packed} face
   * colour. Vertex colours that vary take precedence.
   */
  public void applyFaceColors(int component) {
    if (StoredColors.vary(vertices)) {
      return;
    }
    float[][] color = vertices.attribute(Mesh.Attribute.COLOR, Float.NaN);
    float[] opacity = vertices.attribute(Mesh.Attribute.OPACITY, 1)[0];
    for (int vertex = 0; vertex < vertices.count(); vertex++) {
      if (key(vertex, component) != StoredColors.NONE) {
        StoredColors.store(key(vertex, component), color, opacity, vertex);
      }
    }
  }

  private int vertexFor(int original, int a, int b, int c) {
    int at = 3 * original;
    if (!used[original]) {
      used[original] = true;
      firstKeys[at] = a;
      firstKeys[at + 1] = b;
      firstKeys[at + 2] = c;
    }
    return firstKeys[at] == a && firstKeys[at + 1] == b && firstKeys[at + 2] == c
        ? original
        : originals + copies.intern(original, a, b, c);
  }
}
