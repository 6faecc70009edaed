package dev.lanelight.internal.raster;

import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.schedule.Counter;
import dev.lanelight.internal.schedule.Profiler;
import dev.lanelight.internal.schedule.Stage;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Transforms, sets up and covers one meshlet after another in a tile. Streaming also sends its
 * large triangles and its lines through here, as meshlets of one, and so gets the same bits.
 */
final class MeshletRasterizer {
  private final Tile tile;
  private final Profiler profiler;
  private final SampleBatch corners = new SampleBatch();
  private final float[] screen = new float[Screen.LENGTH];
  private final int[] largeIndices = new int[MeshletMesh.MAX_TRIANGLES + SampleBatch.MAX_LANES];
  private final SmallTriangles small = new SmallTriangles(Tile.STRIDE);
  private final Fragments fragments = new Fragments();
  private final Clipper clipper = new Clipper();
  private final LargeTriangles large;
  private MeshletKernels meshletKernels = MeshletKernels.SCALAR;
  private CoverageKernels coverage = CoverageKernels.SCALAR;
  private int lanes;
  private FragmentSink sink = unused -> {};
  private @Nullable Projection projection;
  private float axisX;
  private float axisY;
  private long tallyOffset;

  /** The instance and the number of vertices of the current meshlet. */
  private int instance;

  private int vertexCount;

  MeshletRasterizer(Tile tile, Profiler profiler) {
    this.tile = tile;
    this.profiler = profiler;
    large = new LargeTriangles(tile, fragments);
  }

  /**
   * Starts on the tile as it now lies.
   *
   * @param intoTile whether the sink is the tile's depth test, which large triangles then bypass
   */
  void begin(Projection newProjection, Kernels kernels, FragmentSink newSink, boolean intoTile) {
    projection = newProjection;
    meshletKernels = MeshletKernels.of(kernels);
    coverage = CoverageKernels.of(kernels);
    lanes = kernels.lanes();
    sink = newSink;
    tallyOffset = 0;
    axisX = newProjection.axisX(tile.left);
    axisY = newProjection.axisY(tile.top);
    large.begin(kernels, newSink, intoTile);
  }

  /** Takes up a meshlet of an instance, whose planes of x, y and z lie {@code stride} apart. */
  void project(int instanceIndex, float[] vertices, int first, int stride, int count) {
    instance = instanceIndex;
    vertexCount = count;
    float[] matrices = Objects.requireNonNull(projection).matrices();
    meshletKernels.project(
        screen,
        0,
        Screen.STRIDE,
        vertices,
        first,
        stride,
        count,
        matrices,
        16 * instance,
        axisX,
        axisY);
    profiler.lap(Stage.TRANSFORM, count, lanes);
    clipper.begin(screen, vertices, first, stride, matrices, 16 * instance, axisX, axisY);
  }

  /** Sets what turns a triangle's number into its index in the {@link TriangleTally}. */
  void setTallyOffset(long offset) {
    tallyOffset = offset;
  }

  /** Draws the meshlet's packed primitives, and numbers them from {@code firstNumber}. */
  void draw(Instance owner, boolean cullBack, int[] packed, int from, int count, int firstNumber) {
    switch (owner.renderMesh().source().primitive()) {
      case TRIANGLES -> {
        profiler.count(Counter.TRIANGLES_SET_UP, count);
        coverage.cullByCells(corners, screen, tile, vertexCount, packed, from, count);
        meshletKernels.fetchCorners(
            corners, 0, screen, 0, Screen.STRIDE, 3, corners.pixelIndices, 0, corners.count);
        TriangleTally tally = Objects.requireNonNull(projection).tally();
        drawCorners(firstNumber, Screen.backSign(owner), cullBack, tally);
      }
      case LINES -> {
        profiler.count(Counter.TRIANGLES_SET_UP, 2L * count);
        corners.count = count;
        float width = Objects.requireNonNull(projection).lineWidth();
        for (int half = 0; half < 2; half++) {
          LineExpander.widen(clipper, packed, from, width, half, corners);
          drawCorners(firstNumber, 0, false, null);
        }
      }
      case POINTS -> drawPoints(packed, from, count, firstNumber);
    }
  }

  /** Draws the small triangles that still wait. */
  void flush() {
    coverage.coverSmall(small, fragments);
    sink.add(fragments);
    profiler.count(Counter.SMALL_TRIANGLES, small.count);
    profiler.lap(Stage.COVER, small.count, lanes);
    small.count = 0;
  }

  private void drawCorners(
      int firstNumber, int backSign, boolean cullBack, @Nullable TriangleTally tally) {
    if (small.backSign != backSign && small.count > 0) {
      flush();
    }
    small.backSign = backSign;
    int cull = cullBack ? backSign : 0;
    int queued = small.count;
    int largeCount =
        coverage.setUp(corners, tile.width, tile.height, firstNumber, cull, small, largeIndices);
    if (tally != null) {
      tally.addSmall(small, queued, tallyOffset);
    }
    profiler.lap(Stage.SETUP, corners.count, lanes);
    if (largeCount > 0) {
      for (int i = 0; i < largeCount; i++) {
        drawLarge(largeIndices[i], firstNumber, backSign, cullBack, tally);
      }
      profiler.count(Counter.LARGE_TRIANGLES, largeCount);
      profiler.lap(Stage.COVER);
    }
    if (small.count >= SmallTriangles.ENOUGH) {
      flush();
    }
  }

  private void drawLarge(
      int index, int firstNumber, int backSign, boolean cullBack, @Nullable TriangleTally tally) {
    int number = firstNumber + (corners.pixelIndices[index] >>> CoverageKernels.NUMBER_SHIFT);
    Polygon polygon = clipper.clipTriangle(corners, index);
    for (int corner = 2; corner < polygon.count; corner++) {
      if (large.draw(polygon, corner, number, backSign, cullBack) && tally != null) {
        tally.addLarge(number, tallyOffset);
      }
    }
  }

  private void drawPoints(int[] packed, int from, int count, int firstNumber) {
    PointSize size = Objects.requireNonNull(projection).pointSize(instance);
    for (int i = 0; i < count; i++) {
      int vertex = MeshletMesh.corner(packed[from + i], 0);
      float depth = screen[2 * Screen.STRIDE + vertex];
      if (depth > 0) {
        int half = size.halfWidth(depth);
        int x = Screen.coordinate(screen[vertex]);
        int y = Screen.coordinate(screen[Screen.STRIDE + vertex]);
        drawSquare(x - half, y - half, x + half, y + half, depth, firstNumber + i);
      }
    }
    sink.add(fragments);
    profiler.lap(Stage.COVER);
  }

  /** Covers samples by the top-left rule. */
  private void drawSquare(int left, int top, int right, int bottom, float depth, int number) {
    if (fragments.count > Fragments.CAPACITY - Tile.SIZE * Tile.SIZE) {
      sink.add(fragments);
    }
    int end = fragments.count;
    int firstX = Math.max(Screen.ceil(left), 0);
    int endX = Math.min(Screen.ceil(right), tile.width);
    for (int y = Math.max(Screen.ceil(top), 0);
        y < Math.min(Screen.ceil(bottom), tile.height);
        y++) {
      for (int x = firstX; x < endX; x++) {
        fragments.pixelIndices[end] = y * Tile.STRIDE + x;
        fragments.reversedDepth[end] = depth;
        fragments.triangles[end++] = number;
      }
    }
    fragments.count = end;
  }
}
