package dev.lanelight.internal.geometry;

import dev.lanelight.model.Mesh;
import java.util.Arrays;

/** Cuts pages into meshlets and copies out their vertices. One thread's scratch for one mesh. */
final class MeshletBuilder {
  /** One page's meshlets, laid out as in {@link MeshletMesh}, with six numbers for each box. */
  @SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
  record Built(float[] vertices, int[] headers, float[] boxes) {}

  private static final int SLOT_BITS = 13;
  private static final int SLOTS = 1 << SLOT_BITS;

  /** The pages of a large mesh share arrays so large that the collector never copies them. */
  private static final int SLAB_FLOATS = 1 << 23;

  private final Mesh mesh;
  private final int threads;
  private final MortonGrid grid;
  private final CornerNormals normals;
  private final float[][] optional;
  private final VertexLayout layout;
  private final PageSorter sorter = new PageSorter();

  /**
   * The number in the meshlet of the last vertex and fan with each hash. An entry is checked when
   * it is read, so none is ever cleared, and the rare collision only stores a vertex twice.
   */
  private final byte[] slots = new byte[SLOTS];

  /** Each vertex of the meshlet: its fan above its number in the mesh. */
  private final long[] members = new long[MeshletMesh.MAX_VERTICES + 3];

  private final int[] verticesAfter = new int[MeshletMesh.MAX_TRIANGLES];

  private int vertexCount;
  private float[] slab = new float[0];
  private int slabUsed;
  private float[] vertices = new float[0];
  private int[] headers = new int[0];
  private float[] boxes = new float[0];

  MeshletBuilder(
      Mesh mesh, MortonGrid grid, CornerNormals normals, VertexLayout layout, int threads) {
    this.threads = threads;
    this.mesh = mesh;
    this.grid = grid;
    this.normals = normals;
    this.layout = layout;
    optional = layout.optionalArrays(mesh);
  }

  /** Cuts a page into meshlets: sorts its stretch of the order, and packs those triangles. */
  Built build(int pageNumber, Pages.Page page, int[] order, int[] packed) {
    int count = sorter.sort(grid, order, page.from(), page.to());
    int meshlets = 0;
    int floats = 0;
    for (int done = 0; done < count; meshlets++) {
      int triangles = take(done, count, order, packed, page.from() + done);
      reserve(meshlets + 1, floats + vertexCount * layout.planes());
      MeshletMesh.writeHeader(
          headers,
          meshlets,
          pageNumber,
          floats,
          vertexCount,
          page.from() + done,
          triangles,
          page.part());
      copyVertices(floats);
      for (int axis = 0; axis < 3; axis++) {
        measure(floats + axis * vertexCount, 6 * meshlets + axis);
      }
      floats += vertexCount * layout.planes();
      done += triangles;
    }
    int base = store(floats, page.to());
    for (int meshlet = 0; meshlet < meshlets; meshlet++) {
      MeshletMesh.moveVertices(headers, meshlet, base);
    }
    return new Built(
        slab,
        Arrays.copyOf(headers, meshlets * MeshletMesh.HEADER),
        Arrays.copyOf(boxes, 6 * meshlets));
  }

  /** Copies the page's vertices to where they stay, and returns their offset in the slab. */
  private int store(int floats, int primitivesDone) {
    int needed = floats + 3 * MeshletMesh.MAX_VERTICES;
    if (slab.length - slabUsed < needed) {
      // There is a vertex to every two triangles at least, so none is left half empty.
      long expected =
          (long) (mesh.primitiveCount() - primitivesDone) * layout.planes() / (2L * threads);
      slab = new float[expected >= SLAB_FLOATS ? Math.max(SLAB_FLOATS, needed) : needed];
      slabUsed = 0;
    }
    System.arraycopy(vertices, 0, slab, slabUsed, floats);
    slabUsed += floats;
    return slabUsed - floats;
  }

  /** Fills a meshlet, then backs up to where the curve jumps furthest, which keeps boxes tight. */
  private int take(int from, int end, int[] order, int[] packed, int at) {
    vertexCount = 0;
    int taken = 0;
    int most = Math.min(MeshletMesh.MAX_TRIANGLES, end - from);
    while (taken < most) {
      int index = from + taken;
      int corners = local(index, 0) | (local(index, 1) << 8) | (local(index, 2) << 16);
      if (vertexCount > MeshletMesh.MAX_VERTICES) {
        break;
      }
      packed[at + taken] = corners;
      order[at + taken] = sorter.primitive(index);
      verticesAfter[taken++] = vertexCount;
    }
    int best = from + taken < end ? widestJump(from, taken) : taken;
    vertexCount = verticesAfter[best - 1];
    return best;
  }

  private int widestJump(int from, int taken) {
    int best = taken;
    for (int cut = taken - 1; cut > taken / 2; cut--) {
      if (sorter.jumpBefore(from + cut) > sorter.jumpBefore(from + best)) {
        best = cut;
      }
    }
    return best;
  }

  /** Returns the number in the meshlet of a corner's vertex, adding it if it is new. */
  private int local(int index, int which) {
    int vertex = sorter.vertex(index, which);
    int fan =
        normals.isCreased(vertex)
            ? normals.fan(vertex, sorter.primitive(index))
            : VertexNormals.SMOOTH;
    int slot = ((vertex + 31 * fan) * 0x9E3779B1) >>> (Integer.SIZE - SLOT_BITS);
    long member = ((long) fan << Integer.SIZE) | vertex;
    // No branch could predict whether the vertex is new. So it goes after the last, and stays
    // unless it is known.
    int next = vertexCount;
    members[next] = member;

    int known = Math.min(slots[slot], next);
    long difference = members[known] ^ member;
    int number = Math.max(known, next & (int) ((difference | -difference) >> (Long.SIZE - 1)));
    slots[slot] = (byte) number;
    vertexCount = Math.max(next, number + 1);
    return number;
  }

  private void copyVertices(int at) {
    int count = vertexCount;
    copyPlane(mesh.x(), layout.shift().x(), at);
    copyPlane(mesh.y(), layout.shift().y(), at + count);
    copyPlane(mesh.z(), layout.shift().z(), at + 2 * count);
    for (int i = 0; i < count; i++) {
      normals.get(
          (int) members[i],
          (int) (members[i] >> Integer.SIZE),
          vertices,
          at + 3 * count + i,
          count);
    }

    for (int plane = VertexLayout.FIRST_OPTIONAL; plane < layout.planes(); plane++) {
      copyPlane(optional[plane - VertexLayout.FIRST_OPTIONAL], 0, at + plane * count);
    }
  }

  private void copyPlane(float[] values, double shift, int at) {
    float offset = (float) shift;
    for (int i = 0; i < vertexCount; i++) {
      vertices[at + i] = values[(int) members[i]] - offset;
    }
  }

  private void measure(int plane, int box) {
    float min = vertices[plane];
    float max = min;
    for (int i = 1; i < vertexCount; i++) {
      min = Math.min(min, vertices[plane + i]);
      max = Math.max(max, vertices[plane + i]);
    }
    boxes[box] = min / 2 + max / 2;
    boxes[box + 3] = max / 2 - min / 2 + BoundedVertexGroups.BOX_SLACK * Math.max(-min, max);
  }

  private void reserve(int meshlets, int floats) {
    if (vertices.length < floats) {
      vertices = Arrays.copyOf(vertices, 2 * floats);
    }
    if (boxes.length < 6 * meshlets) {
      boxes = Arrays.copyOf(boxes, 12 * meshlets);
      headers = Arrays.copyOf(headers, 2 * meshlets * MeshletMesh.HEADER);
    }
  }
}
