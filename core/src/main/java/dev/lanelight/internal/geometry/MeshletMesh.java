package dev.lanelight.internal.geometry;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import java.util.List;

/**
 * A mesh cut into meshlets of nearby triangles, each with its own copy of its vertices. Immutable.
 *
 * <pre>
 * vertices(c)   from firstVertex(c): one plane after another, each vertexCount(c) floats long
 * triangles()   from firstTriangle(c): three vertex numbers in each int, a byte each
 * sourcePrimitive(i)  the number in the mesh of the triangle at index i of triangles()
 * boxes()       six planes of boxStride() floats: the centre's x, y, z, then the half-sizes
 * </pre>
 *
 * <p>Every array is padded, so that kernels may read a full-sized meshlet from any meshlet's start.
 * Lines and points are kept as triangles that repeat their last corner.
 */
public final class MeshletMesh extends RenderMesh implements BoundedVertexGroups {
  /** Four 16-lane vectors hold one plane, so corners are found by permuting and not gathering. */
  public static final int MAX_VERTICES = 64;

  public static final int TRIANGLE_BITS = 7;
  public static final int MAX_TRIANGLES = 1 << TRIANGLE_BITS;

  /** Ints for each meshlet: page, first vertex, first triangle, counts, part. */
  static final int HEADER = 5;

  private static final int MAX_LANES = 16;
  private static final int WORDS_A_CACHE_LINE = 16;

  private final int[] triangles;
  private final int[] sourcePrimitives;
  private final float[][] pages;
  private final int[] headers;
  private final float[] boxes;
  private final int meshletCount;

  /** Computes the normals that a mesh lacks, and cuts it into meshlets. */
  public MeshletMesh(Mesh mesh, double creaseAngle, Workers workers) {
    super(mesh);
    InPlaceMesh file = MeshAccess.fileOf(mesh);
    Mesh arrays = file == null ? mesh : file.loadOnce(workers);
    triangles = new int[arrays.primitiveCount() + MAX_TRIANGLES];
    sourcePrimitives = new int[arrays.primitiveCount()];
    MeshletBuilder.Built[] built = buildPages(arrays, creaseAngle, workers);
    int total = 0;
    for (MeshletBuilder.Built page : built) {
      total += page.headers().length / HEADER;
    }
    meshletCount = total;
    pages = new float[built.length][];
    headers = new int[HEADER * total];
    boxes = new float[6 * boxStride()];
    int meshlet = 0;
    for (int page = 0; page < built.length; page++) {
      pages[page] = built[page].vertices();
      append(built[page], meshlet);
      meshlet += built[page].headers().length / HEADER;
    }
  }

  private MeshletBuilder.Built[] buildPages(Mesh mesh, double creaseAngle, Workers workers) {
    CornerNormals normals = new CornerNormals(mesh, creaseAngle, workers);
    MortonGrid grid = new MortonGrid(mesh, workers);
    List<Pages.Page> pages = Pages.split(mesh, grid, sourcePrimitives, workers);
    MeshletBuilder[] builders = new MeshletBuilder[workers.threads()];
    MeshletBuilder.Built[] built = new MeshletBuilder.Built[pages.size()];
    workers.forEach(
        built.length,
        (worker, page) -> {
          if (builders[worker] == null) {
            builders[worker] = new MeshletBuilder(mesh, grid, normals, layout(), workers.threads());
          }
          built[page] = builders[worker].build(page, pages.get(page), sourcePrimitives, triangles);
        });
    return built;
  }

  private void append(MeshletBuilder.Built page, int firstMeshlet) {
    System.arraycopy(page.headers(), 0, headers, HEADER * firstMeshlet, page.headers().length);
    for (int i = 0; i < page.boxes().length; i++) {
      boxes[(i % 6) * boxStride() + firstMeshlet + i / 6] = page.boxes()[i];
    }
  }

  static void writeHeader(
      int[] headers,
      int meshlet,
      int page,
      int firstVertex,
      int vertexCount,
      int firstTriangle,
      int triangleCount,
      int part) {
    int at = HEADER * meshlet;
    headers[at] = page;
    headers[at + 1] = firstVertex;
    headers[at + 2] = firstTriangle;
    headers[at + 3] = (triangleCount << 8) | vertexCount;
    headers[at + 4] = part;
  }

  static void moveVertices(int[] headers, int meshlet, int by) {
    headers[HEADER * meshlet + 1] += by;
  }

  /** Returns the vertex number, in its meshlet, of corner 0, 1 or 2 of a packed triangle. */
  public static int corner(int packed, int which) {
    return (packed >> (8 * which)) & (MAX_VERTICES - 1);
  }

  public int meshletCount() {
    return meshletCount;
  }

  public int[] triangles() {
    return triangles;
  }

  public int sourcePrimitive(int index) {
    return sourcePrimitives[index];
  }

  public float[] boxes() {
    return boxes;
  }

  public int boxStride() {
    return meshletCount + MAX_LANES;
  }

  public float[] vertices(int meshlet) {
    return pages[headers[HEADER * meshlet]];
  }

  public int firstVertex(int meshlet) {
    return headers[HEADER * meshlet + 1];
  }

  public int firstTriangle(int meshlet) {
    return headers[HEADER * meshlet + 2];
  }

  public int vertexCount(int meshlet) {
    return headers[HEADER * meshlet + 3] & 255;
  }

  public int triangleCount(int meshlet) {
    return headers[HEADER * meshlet + 3] >> 8;
  }

  public int part(int meshlet) {
    return headers[HEADER * meshlet + 4];
  }

  /**
   * Reads a word from each cache line of a meshlet's positions and triangles, and returns their
   * sum. Java has no prefetch, but the misses of several such calls in a row overlap.
   */
  public int prefetch(int meshlet) {
    float[] vertices = vertices(meshlet);
    int vertex = firstVertex(meshlet);
    int lastVertex = vertex + 3 * vertexCount(meshlet) - 1;
    int triangle = firstTriangle(meshlet);
    int lastTriangle = triangle + triangleCount(meshlet) - 1;
    int sum = 0;
    // Loops of a fixed length, since a mispredicted branch would stop the overlap.
    for (int i = 0; i <= 3 * MAX_VERTICES; i += WORDS_A_CACHE_LINE) {
      sum += Float.floatToRawIntBits(vertices[Math.min(vertex + i, lastVertex)]);
    }
    for (int i = 0; i <= MAX_TRIANGLES; i += WORDS_A_CACHE_LINE) {
      sum += triangles[Math.min(triangle + i, lastTriangle)];
    }
    return sum;
  }

  @Override
  boolean isEmpty() {
    return meshletCount == 0;
  }

  @Override
  BoundedVertexGroups positions() {
    return this;
  }

  @Override
  public int groupCount() {
    return meshletCount;
  }

  @Override
  public boolean box(int meshlet, double[] box) {
    for (int plane = 0; plane < box.length; plane++) {
      box[plane] = boxes[plane * boxStride() + meshlet];
    }
    return true;
  }

  @Override
  public void read(int meshlet, BatchScratch scratch, Visitor visitor) {
    int count = vertexCount(meshlet);
    visitor.visit(vertices(meshlet), firstVertex(meshlet), count, count);
  }
}
