package dev.lanelight.internal.raster;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.CORNER;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.geometry.BatchScratch;
import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.geometry.PrimitiveBatch;
import dev.lanelight.internal.geometry.StreamedInstances;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.ScreenRegion;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.schedule.Counter;
import dev.lanelight.internal.schedule.Profiler;
import dev.lanelight.internal.schedule.Stage;
import java.util.Arrays;

/**
 * Draws runs of a streamed mesh into the {@link VisibilityBuffer}. One thread owns a rasterizer.
 *
 * <p>A batch of triangles takes the kernels that a meshlet does, with the whole region as its tile.
 * Its corners come from a window of {@link ProjectedVertices}, or are projected at each use. Large
 * and clipped triangles, and lines, go tile by tile through a {@link MeshletRasterizer}.
 */
public final class StreamRasterizer {
  /** A meshlet of one primitive with 2 or 3 corners, padded as kernels expect. */
  private static final int[] ONE_LINE = meshletOfOne(0x010100);

  private static final int[] ONE_TRIANGLE = meshletOfOne(0x020100);

  private final Tile tile;
  private final Profiler profiler;
  private final MeshletRasterizer meshlets;
  private final BatchScratch scratch = new BatchScratch();
  private final SampleBatch corners = new SampleBatch();
  private final SmallTriangles small = new SmallTriangles(1 << VisibilityBuffer.ROW_BITS);
  private final Fragments fragments = new Fragments();
  private final int[] wholeBatch = new int[PLANE];
  private final int[] listed = new int[PLANE];
  private final int[] largeIndices = new int[PLANE];
  private final float[] vertices = new float[Screen.LENGTH];
  private final TileRange tiles = new TileRange();

  public StreamRasterizer(Tile tile, Rasterizer rasterizer, Profiler profiler) {
    this.tile = tile;
    this.profiler = profiler;
    meshlets = rasterizer.meshlets();
    Arrays.setAll(wholeBatch, i -> i << CoverageKernels.NUMBER_SHIFT);
  }

  /** Projects the vertices of a part's mesh from {@code from} up to {@code to} into a window. */
  public void projectVertices(
      Projection projection,
      StreamedInstances.Part part,
      long from,
      long to,
      Kernels kernels,
      ProjectedVertices window) {
    for (long first = from; first < to; first += PrimitiveBatch.CAPACITY) {
      part.mesh().readVertices(first, to, scratch);
      profiler.lap(Stage.READ);
      project(projection, part, 1, kernels);
      window.store(corners, first, projection.visibility().region());
      profiler.lap(Stage.TRANSFORM);
    }
  }

  /** Draws triangles of a part whose vertices are all in a window. */
  public void draw(
      Projection projection,
      StreamedInstances.Part part,
      long from,
      long to,
      Kernels kernels,
      ProjectedVertices window) {
    small.backSign = Screen.backSign(part.instance());
    for (long first = from; first < to; first += PrimitiveBatch.CAPACITY) {
      part.mesh().reader().readRange(first, to, scratch.batch);
      profiler.lap(Stage.READ);
      window.cull(scratch.batch, corners);
      profiler.count(Counter.TRIANGLES_SET_UP, scratch.batch.count - corners.count);
      boolean fetches = window.content() == ProjectedVertices.Content.POSITIONS;
      if (fetches) {
        window.fetchCorners(scratch.batch, corners);
      } else {
        readListed(part);
        project(projection, part, 3, kernels);
      }
      int firstNumber = (int) (part.base() + first);
      int largeCount = setUp(projection, part, firstNumber, kernels);
      if (fetches && largeCount > 0) {
        readListed(part);
      }
      drawLarge(projection, part, firstNumber, largeCount);
    }
    coverSmall(projection, kernels);
  }

  /** Draws primitives of a part, and projects their corners at each use. */
  public void draw(
      Projection projection, StreamedInstances.Part part, long from, long to, Kernels kernels) {
    System.arraycopy(wholeBatch, 0, corners.pixelIndices, 0, PrimitiveBatch.CAPACITY);
    small.backSign = Screen.backSign(part.instance());
    for (long first = from; first < to; first += PrimitiveBatch.CAPACITY) {
      part.mesh().reader().readRange(first, to, scratch.batch);
      part.mesh().readPositions(scratch);
      profiler.lap(Stage.READ);
      project(projection, part, part.mesh().reader().corners(), kernels);
      int firstNumber = (int) (part.base() + first);
      switch (part.mesh().reader().primitive()) {
        case TRIANGLES ->
            drawLarge(projection, part, firstNumber, setUp(projection, part, firstNumber, kernels));
        case POINTS -> drawPoints(projection, part, firstNumber);
        case LINES -> {
          for (int i = 0; i < corners.count; i++) {
            drawByTiles(projection, part, i, firstNumber);
          }
        }
      }
    }
    coverSmall(projection, kernels);
  }

  /** Leaves in the batch only the triangles that the corners list, and reads their positions. */
  private void readListed(StreamedInstances.Part part) {
    for (int i = 0; i < corners.count; i++) {
      listed[i] = corners.pixelIndices[i] >>> CoverageKernels.NUMBER_SHIFT;
    }
    scratch.batch.keep(listed, corners.count);
    part.mesh().readPositions(scratch);
  }

  private void project(
      Projection projection, StreamedInstances.Part part, int cornersEach, Kernels kernels) {
    ScreenRegion region = projection.visibility().region();

    corners.count = scratch.batch.count;
    for (int corner = 0; corner < cornersEach; corner++) {
      MeshletKernels.of(kernels)
          .project(
              corners.planes,
              A + corner * CORNER,
              PLANE,
              scratch.planes,
              corner * VECTOR,
              PLANE,
              corners.count,
              projection.matrices(),
              16 * part.index(),
              projection.axisX(region.left()),
              projection.axisY(region.top()));
    }
    profiler.lap(Stage.TRANSFORM, cornersEach * corners.count, kernels.lanes());
  }

  /** Queues the small triangles of the batch, and returns the number of large ones. */
  private int setUp(
      Projection projection, StreamedInstances.Part part, int firstNumber, Kernels kernels) {
    ScreenRegion region = projection.visibility().region();
    int cull = part.material().material().cullBack() ? small.backSign : 0;
    int queued = small.count;
    int largeCount =
        CoverageKernels.of(kernels)
            .setUp(
                corners, region.width(), region.height(), firstNumber, cull, small, largeIndices);
    TriangleTally tally = projection.tally();
    if (tally != null) {
      tally.addSmall(small, queued, 0);
    }
    profiler.count(Counter.TRIANGLES_SET_UP, corners.count - largeCount);
    profiler.lap(Stage.SETUP, corners.count, kernels.lanes());
    if (small.count >= SmallTriangles.ENOUGH) {
      coverSmall(projection, kernels);
    }
    return largeCount;
  }

  private void drawLarge(
      Projection projection, StreamedInstances.Part part, int firstNumber, int largeCount) {
    for (int i = 0; i < largeCount; i++) {
      drawByTiles(projection, part, largeIndices[i], firstNumber);
    }
  }

  private void coverSmall(Projection projection, Kernels kernels) {
    if (small.count > 0) {
      CoverageKernels.of(kernels).coverSmall(small, fragments);
      projection.visibility().add(fragments);
      profiler.count(Counter.SMALL_TRIANGLES, small.count);
      profiler.lap(Stage.COVER, small.count, kernels.lanes());
      small.count = 0;
    }
  }

  private void drawPoints(Projection projection, StreamedInstances.Part part, int firstNumber) {
    VisibilityBuffer buffer = projection.visibility();
    PointSize size = projection.pointSize(part.index());
    int width = buffer.region().width();
    int height = buffer.region().height();
    float[] p = corners.planes;
    for (int i = 0; i < corners.count; i++) {
      float depth = p[A + Z + i];
      int half = size.halfWidth(depth);
      int x = Screen.coordinate(p[A + i]);
      int y = Screen.coordinate(p[A + Y + i]);
      int left = Math.max(Screen.ceil(x - half), 0);
      int top = Math.max(Screen.ceil(y - half), 0);
      int right = Math.min(Screen.ceil(x + half), width);
      int bottom = Math.min(Screen.ceil(y + half), height);
      if (depth > 0 && left < right && top < bottom) {
        buffer.fill(left, top, right, bottom, Fragments.key(depth, firstNumber + i));
      }
    }
    profiler.lap(Stage.COVER);
  }

  /** The scalar kernels serve, since one primitive would leave the lanes empty. */
  private void drawByTiles(
      Projection projection, StreamedInstances.Part part, int index, int firstNumber) {
    int entry = corners.pixelIndices[index] >>> CoverageKernels.NUMBER_SHIFT;
    int count = part.mesh().reader().corners();
    for (int corner = 0; corner < count; corner++) {
      if (!scratch.isFinite(corner * VECTOR + index)) {
        return;
      }
      for (int axis = 0; axis < 3; axis++) {
        vertices[axis * Screen.STRIDE + corner] =
            scratch.planes[corner * VECTOR + axis * PLANE + index];
      }
    }
    VisibilityBuffer buffer = projection.visibility();
    FragmentSink sink = found -> buffer.add(found, tile);
    tiles.enclose(projection, part.index(), vertices, corners, index, count);
    for (int row = tiles.firstRow; row <= tiles.lastRow; row++) {
      for (int column = tiles.firstColumn; column <= tiles.lastColumn; column++) {
        tile.moveTo(buffer.region(), column, row);
        meshlets.begin(projection, Kernels.SCALAR, sink, false);
        meshlets.project(part.index(), vertices, 0, Screen.STRIDE, count);
        meshlets.draw(
            part.instance(),
            part.material().material().cullBack(),
            count == 3 ? ONE_TRIANGLE : ONE_LINE,
            0,
            1,
            firstNumber + entry);
        meshlets.flush();
      }
    }
  }

  private static int[] meshletOfOne(int packed) {
    return Arrays.copyOf(new int[] {packed}, MeshletMesh.MAX_TRIANGLES);
  }
}
