package dev.lanelight.prepare;

import dev.lanelight.model.Mesh;
import java.util.Arrays;

/** Cuts pages into clusters and copies out their vertices. One thread's scratch for one mesh. */
final class ClusterBuilder {
  /** One page's clusters, laid out as in {@link ClusteredMesh}, with six numbers for each box. */
  @SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
  record Built(float[] vertices, int[] headers, float[] boxes) {}

  private static final int SLOT_BITS = 9;
  private static final int SLOTS = 1 << SLOT_BITS;

  /** Boxes grow by this share of their coordinates: more than projection can round them by. */
  private static final float BOX_SLACK = 0x1p-20f;

  private final Mesh mesh;
  private final MortonGrid grid;
  private final Normals normals;
  private final VertexLayout layout;
  private final PageSorter sorter = new PageSorter();

  /** An open hash table from a vertex and its fan to 1 + its number in the cluster. */
  private final byte[] slots = new byte[SLOTS];

  private final int[] vertexOf = new int[ClusteredMesh.MAX_VERTICES + 3];
  private final int[] fanOf = new int[vertexOf.length];
  private final int[] firstUser = new int[vertexOf.length];
  private final int[] verticesAfter = new int[ClusteredMesh.MAX_TRIANGLES];
  private final float[] normal = new float[3];
  private int vertexCount;
  private float[] vertices = new float[0];
  private int[] headers = new int[0];
  private float[] boxes = new float[0];

  ClusterBuilder(Mesh mesh, MortonGrid grid, Normals normals, VertexLayout layout) {
    this.mesh = mesh;
    this.grid = grid;
    this.normals = normals;
    this.layout = layout;
  }

  /** Clusters a page, and overwrites its stretch of the order with packed triangles. */
  Built build(int pageNumber, Pages.Page page, int[] order) {
    int count = sorter.sort(grid, order, page.from(), page.to());
    int clusters = 0;
    int floats = 0;
    for (int done = 0; done < count; clusters++) {
      int triangles = take(done, count, order, page.from() + done);
      reserve(clusters + 1, floats + vertexCount * layout.planes());
      ClusteredMesh.writeHeader(
          headers,
          clusters,
          pageNumber,
          floats,
          vertexCount,
          page.from() + done,
          triangles,
          page.part());
      copyVertices(floats);
      for (int axis = 0; axis < 3; axis++) {
        measure(floats + axis * vertexCount, 6 * clusters + axis);
      }
      floats += vertexCount * layout.planes();
      done += triangles;
    }
    float[] padded = new float[floats + 3 * ClusteredMesh.MAX_VERTICES];
    System.arraycopy(vertices, 0, padded, 0, floats);
    return new Built(
        padded,
        Arrays.copyOf(headers, clusters * ClusteredMesh.HEADER),
        Arrays.copyOf(boxes, 6 * clusters));
  }

  /** Fills a cluster, then backs up to where the curve jumps furthest, which keeps boxes tight. */
  private int take(int from, int end, int[] packed, int at) {
    Arrays.fill(slots, (byte) 0);
    vertexCount = 0;
    int taken = 0;
    int most = Math.min(ClusteredMesh.MAX_TRIANGLES, end - from);
    while (taken < most) {
      int primitive = sorter.primitive(from + taken);
      int corners = local(primitive, 0) | (local(primitive, 1) << 8) | (local(primitive, 2) << 16);
      if (vertexCount > ClusteredMesh.MAX_VERTICES) {
        break;
      }
      packed[at + taken] = corners;
      verticesAfter[taken++] = vertexCount;
    }
    int best = taken;
    if (from + taken < end) {
      for (int cut = taken - 1; cut > taken / 2; cut--) {
        if (sorter.jumpBefore(from + cut) > sorter.jumpBefore(from + best)) {
          best = cut;
        }
      }
    }
    vertexCount = verticesAfter[best - 1];
    return best;
  }

  /** Returns the number in the cluster of a corner's vertex, adding it if it is new. */
  private int local(int primitive, int which) {
    int corner = grid.corner(primitive, which);
    int vertex = mesh.corners()[corner];
    int fan = normals.fan(corner, vertex);
    int slot = ((vertex + 31 * fan) * 0x9E3779B1) >>> (Integer.SIZE - SLOT_BITS);
    for (; slots[slot] != 0; slot = (slot + 1) & (SLOTS - 1)) {
      int known = slots[slot] - 1;
      if (vertexOf[known] == vertex && fanOf[known] == fan) {
        return known;
      }
    }
    vertexOf[vertexCount] = vertex;
    fanOf[vertexCount] = fan;
    firstUser[vertexCount] = primitive;
    slots[slot] = (byte) (vertexCount + 1);
    return vertexCount++;
  }

  private void copyVertices(int at) {
    int count = vertexCount;
    copyPlane(mesh.x(), layout.shift().x(), at);
    copyPlane(mesh.y(), layout.shift().y(), at + count);
    copyPlane(mesh.z(), layout.shift().z(), at + 2 * count);
    for (int i = 0; i < count; i++) {
      normals.get(vertexOf[i], fanOf[i], firstUser[i], normal);
      vertices[at + 3 * count + i] = normal[0];
      vertices[at + 4 * count + i] = normal[1];
      vertices[at + 5 * count + i] = normal[2];
    }
    for (int plane = VertexLayout.FIRST_OPTIONAL; plane < layout.planes(); plane++) {
      copyPlane(layout.optional(plane), 0, at + plane * count);
    }
  }

  private void copyPlane(float[] values, double shift, int at) {
    float offset = (float) shift;
    for (int i = 0; i < vertexCount; i++) {
      vertices[at + i] = values[vertexOf[i]] - offset;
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
    boxes[box + 3] = max / 2 - min / 2 + BOX_SLACK * Math.max(-min, max);
  }

  private void reserve(int clusters, int floats) {
    if (vertices.length < floats) {
      vertices = Arrays.copyOf(vertices, 2 * floats);
    }
    if (boxes.length < 6 * clusters) {
      boxes = Arrays.copyOf(boxes, 12 * clusters);
      headers = Arrays.copyOf(headers, 2 * clusters * ClusteredMesh.HEADER);
    }
  }
}
