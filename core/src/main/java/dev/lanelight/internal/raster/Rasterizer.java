package dev.lanelight.internal.raster;

import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.schedule.Counter;
import dev.lanelight.internal.schedule.Profiler;
import dev.lanelight.internal.schedule.Stage;

/**
 * Finds what each sample of a tile sees. One thread owns a rasterizer and takes tile after tile.
 *
 * <p>The tile's meshlets go front to back. Each is tested against the depth so far, then
 * transformed, set up and drawn while its data is in cache. See-through surfaces follow the opaque
 * ones, and go to {@link TransparentLayers}.
 */
public final class Rasterizer {
  /** Meshlets that are tested and fetched together. */
  private static final int SQUAD = 8;

  private final Tile tile;
  private final Profiler profiler;
  private final TileBin bin = new TileBin();
  private final SampleBatch corners = new SampleBatch();
  private final float[] screen = new float[Screen.LENGTH];
  private final int[] largeIndices = new int[MeshletMesh.MAX_TRIANGLES + SampleBatch.MAX_LANES];
  private final SmallTriangles small = new SmallTriangles();
  private final Fragments fragments = new Fragments();
  private final Clipper clipper = new Clipper();
  private final TransparentLayers layers = new TransparentLayers();
  private final LargeTriangles large;
  private final HierarchicalZ occluders;
  private Kernels kernels = Kernels.SCALAR;
  private final int[] squad = new int[SQUAD];
  private boolean layered;
  private boolean metOthers;

  /** Keeps the loads of {@link MeshletMesh#touch} from being optimised away. */
  @SuppressWarnings("UnusedVariable")
  private int touched;

  private float axisX;
  private float axisY;

  public Rasterizer(Tile tile, Profiler profiler) {
    this.tile = tile;
    this.profiler = profiler;
    occluders = new HierarchicalZ(tile);
    large = new LargeTriangles(tile, fragments, layers);
  }

  /**
   * Fills the tile and the layers, or returns false and leaves them if no meshlet meets the tile.
   */
  public boolean draw(Projection projection, Kernels withKernels) {
    kernels = withKernels;
    projection.findMeshlets(tile, MeshletKernels.of(kernels), bin);
    if (bin.count == 0) {
      profiler.lap(Stage.CULL);
      return false;
    }
    bin.sortFrontToBack(projection);
    axisX = projection.axisX(tile);
    axisY = projection.axisY(tile);
    tile.clear();
    occluders.clear();
    layers.clear();
    if (drawMeshlets(projection, false)) {
      drawMeshlets(projection, true);
    }
    return true;
  }

  public TransparentLayers layers() {
    return layers;
  }

  TileBin bin() {
    return bin;
  }

  /**
   * Draws the opaque or the see-through meshlets, and returns whether there are any of the others.
   */
  private boolean drawMeshlets(Projection projection, boolean seeThrough) {
    layered = seeThrough;
    large.begin(CoverageKernels.of(kernels), seeThrough);
    metOthers = false;
    // A few large meshlets gain more from hiding each other.
    int most = bin.count > SQUAD * SQUAD ? SQUAD : 1;
    for (int next = 0; next < bin.count; ) {
      int size = 0;
      for (; next < bin.count && size < most; next++) {
        squad[size] = bin.order[next];
        size += mayShow(projection, bin.meshlets[bin.order[next]]) ? 1 : 0;
      }
      for (int i = 0; i < size; i++) {
        Instance instance = projection.scene().owner(bin.meshlets[squad[i]]);
        touched += instance.mesh().touch(bin.meshlets[squad[i]] - instance.firstMeshlet());
      }
      for (int i = 0; i < size; i++) {
        drawMeshlet(projection, squad[i]);
      }
    }
    profiler.lap(Stage.CULL);
    coverSmall();
    return metOthers;
  }

  private boolean mayShow(Projection projection, int sceneMeshlet) {
    Instance instance = projection.scene().owner(sceneMeshlet);
    int meshlet = sceneMeshlet - instance.firstMeshlet();
    if (instance.surface(meshlet).isSeeThrough() != layered) {
      metOthers = true;
      return false;
    }
    if (projection.isHidden(
        sceneMeshlet, tile, occluders, axisX, axisY, MeshletKernels.of(kernels))) {
      profiler.count(Counter.TRIANGLES_HIDDEN, instance.mesh().triangleCount(meshlet));
      return false;
    }
    return true;
  }

  private void drawMeshlet(Projection projection, int rank) {
    int index = projection.scene().instanceOf(bin.meshlets[rank]);
    Instance instance = projection.scene().instances().get(index);
    MeshletMesh mesh = instance.mesh();
    int meshlet = bin.meshlets[rank] - instance.firstMeshlet();
    profiler.lap(Stage.CULL);
    MeshletKernels.of(kernels)
        .project(
            screen,
            mesh.vertexCount(meshlet),
            mesh.vertices(meshlet),
            mesh.firstVertex(meshlet),
            projection.matrices(),
            16 * index,
            axisX,
            axisY);
    profiler.lap(Stage.TRANSFORM, mesh.vertexCount(meshlet), kernels.lanes());
    clipper.begin(screen, mesh, meshlet, projection.matrices(), 16 * index, axisX, axisY);
    int count = mesh.triangleCount(meshlet);
    int firstNumber = rank << MeshletMesh.TRIANGLE_BITS;
    profiler.count(Counter.TRIANGLES_SET_UP, instance.hasTriangles() ? count : 2L * count);
    if (instance.hasTriangles()) {
      CoverageKernels.of(kernels)
          .sift(
              corners,
              screen,
              tile,
              mesh.vertexCount(meshlet),
              mesh.triangles(),
              mesh.firstTriangle(meshlet),
              count);
      MeshletKernels.of(kernels)
          .fetchCorners(
              corners, 0, screen, 0, Screen.STRIDE, 3, corners.pixelIndices, 0, corners.count);
      // With y down, a face seen from behind has a positive area.
      int backSign = instance.isMirrored() ? -1 : 1;
      drawCorners(firstNumber, instance.surface(meshlet).material().cullBack() ? backSign : 0);
    } else {
      corners.count = count;
      for (int half = 0; half < 2; half++) {
        LineExpander.widen(clipper, projection.strokeWidth(), half, corners);
        drawCorners(firstNumber, 0);
      }
    }
  }

  private void drawCorners(int firstNumber, int cull) {
    int largeCount =
        CoverageKernels.of(kernels).setUp(corners, tile, firstNumber, cull, small, largeIndices);

    profiler.lap(Stage.SETUP, corners.count, kernels.lanes());
    if (largeCount > 0) {
      for (int i = 0; i < largeCount; i++) {
        drawLarge(largeIndices[i], firstNumber, cull);
      }
      profiler.count(Counter.LARGE_TRIANGLES, largeCount);
      profiler.lap(Stage.COVER);
    }
    if (small.count >= SmallTriangles.ENOUGH) {
      coverSmall();
    }
  }

  private void drawLarge(int index, int firstNumber, int cull) {
    int number = firstNumber + (corners.pixelIndices[index] >>> CoverageKernels.NUMBER_SHIFT);
    Polygon polygon = clipper.clipTriangle(corners, index);
    for (int corner = 2; corner < polygon.count; corner++) {
      large.draw(polygon, corner, number, cull);
    }
  }

  private void coverSmall() {
    CoverageKernels.of(kernels).coverSmall(small, fragments);
    if (layered) {
      layers.add(fragments, tile);
    } else {
      fragments.mergeInto(tile);
    }
    profiler.count(Counter.SMALL_TRIANGLES, small.count);
    profiler.lap(Stage.COVER, small.count, kernels.lanes());
    small.count = 0;
  }
}
