package dev.lanelight.internal.raster;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.CORNER;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.geometry.PrimitiveBatch;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.ScreenRegion;

/**
 * A window of a streamed mesh's consecutive vertices, projected once for all the triangles that
 * share them. Threads first fill separate stretches of it, and then only read.
 */
public final class ProjectedVertices {
  /** What the window holds for each vertex. */
  public enum Content {
    /** Its cell alone, which culls most triangles. The corners of the rest are projected again. */
    CELLS(0),

    /** Also the bits of its x, y and depth, in the same cache line. */
    POSITIONS(2);

    private final int shift;

    Content(int shift) {
      this.shift = shift;
    }

    public int bytes() {
      return Integer.BYTES << shift;
    }
  }

  private static final int ROW_SHIFT = 16;
  private static final int COLUMN_MASK = (1 << ROW_SHIFT) - 1;

  private final int[] values;
  private final Content content;
  private int first;

  public ProjectedVertices(int capacity, Content content) {
    values = new int[capacity << content.shift];
    this.content = content;
  }

  /** Makes the window start at a vertex. */
  public void moveTo(long firstVertex) {
    first = (int) firstVertex;
  }

  Content content() {
    return content;
  }

  /** Keeps corner A of a batch, as the vertices from {@code vertex} on. */
  void store(SampleBatch projected, long vertex, ScreenRegion region) {
    int at = ((int) vertex - first) << content.shift;
    storeCells(projected.planes, projected.count, at, region.width(), region.height());
    if (content == Content.POSITIONS) {
      storePositions(projected.planes, projected.count, at);
    }
  }

  /**
   * Lists in the pixel indices of {@code corners} those of a batch's triangles that may cover a
   * sample, each by its index in the batch, as {@link CoverageKernels#cullByCells} lists a
   * meshlet's.
   */
  void cull(PrimitiveBatch triangles, SampleBatch corners) {
    corners.count = cull(triangles.vertices, triangles.count, corners.pixelIndices);
  }

  /** Fills in the corners of the listed triangles, if the window holds positions. */
  void fetchCorners(PrimitiveBatch triangles, SampleBatch corners) {
    for (int corner = 0; corner < 3; corner++) {
      fetch(triangles.vertices, corner, corners);
    }
  }

  private void storeCells(float[] p, int count, int at, int width, int height) {
    int shift = content.shift;
    for (int i = 0; i < count; i++) {
      int tooNear = Float.floatToRawIntBits(p[A + Z + i]) >> 31;
      values[at + (i << shift)] =
          Screen.cell(p[A + i], width) | (Screen.cell(p[A + Y + i], height) << ROW_SHIFT) | tooNear;
    }
  }

  private void storePositions(float[] p, int count, int at) {
    for (int i = 0; i < count; i++) {
      values[at + 4 * i + 1] = Float.floatToRawIntBits(p[A + i]);
      values[at + 4 * i + 2] = Float.floatToRawIntBits(p[A + Y + i]);
      values[at + 4 * i + 3] = Float.floatToRawIntBits(p[A + Z + i]);
    }
  }

  private int cull(int[] vertices, int count, int[] kept) {
    int shift = content.shift;
    int end = 0;
    for (int i = 0; i < count; i++) {
      int a = values[(vertices[i] - first) << shift];
      int b = values[(vertices[PLANE + i] - first) << shift];
      int c = values[(vertices[2 * PLANE + i] - first) << shift];
      int differ = (a ^ b) | (b ^ c);
      kept[end] = i << CoverageKernels.NUMBER_SHIFT;
      end += (-(differ & COLUMN_MASK) & -(differ >>> ROW_SHIFT)) >>> 31;
    }
    return end;
  }

  private void fetch(int[] vertices, int corner, SampleBatch corners) {
    float[] p = corners.planes;
    int[] kept = corners.pixelIndices;
    int to = A + corner * CORNER;
    for (int i = 0; i < corners.count; i++) {
      int vertex = vertices[corner * PLANE + (kept[i] >>> CoverageKernels.NUMBER_SHIFT)];
      int at = 4 * (vertex - first);
      p[to + i] = Float.intBitsToFloat(values[at + 1]);
      p[to + Y + i] = Float.intBitsToFloat(values[at + 2]);
      p[to + Z + i] = Float.intBitsToFloat(values[at + 3]);
    }
  }
}
