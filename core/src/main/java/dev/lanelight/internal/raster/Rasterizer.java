package dev.lanelight.internal.raster;

import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.schedule.Counter;
import dev.lanelight.internal.schedule.Profiler;
import dev.lanelight.internal.schedule.Stage;

/**
 * Finds what each sample of a tile sees. One thread owns a rasterizer and takes tile after tile.
 *
 * <p>The tile starts as what was streamed into it. Its meshlets then go front to back. Each is
 * tested against the depth so far, and drawn while its data is in cache. Transparent surfaces
 * follow the opaque ones, and go to {@link TransparentLayers}.
 */
public final class Rasterizer {
  /** Meshlets that are culled and prefetched together. */
  private static final int GROUP = 8;

  private final Tile tile;
  private final Profiler profiler;
  private final TileBin bin = new TileBin();
  private final int[] streamedNumbers = new int[Tile.AREA];
  private final DepthTest depthTest;
  private final TransparentLayers layers;
  private final HierarchicalZ hierarchicalZ;
  private final MeshletRasterizer meshlets;
  private final int[] group = new int[GROUP];
  private MeshletKernels kernels = MeshletKernels.SCALAR;
  private boolean hasStreamed;
  private boolean drawingTransparent;
  private boolean skippedOthers;

  /** Keeps the loads of {@link MeshletMesh#prefetch} from being optimised away. */
  @SuppressWarnings("UnusedVariable")
  private int prefetched;

  private float axisX;
  private float axisY;

  public Rasterizer(Tile tile, Profiler profiler) {
    this.tile = tile;
    this.profiler = profiler;
    depthTest = new DepthTest(tile, bin, streamedNumbers);
    layers = new TransparentLayers(tile, depthTest);
    hierarchicalZ = new HierarchicalZ(tile);
    meshlets = new MeshletRasterizer(tile, profiler);
  }

  /**
   * Fills the tile and the layers, or returns false and leaves them if nothing overlaps the tile.
   */
  public boolean draw(Projection projection, Kernels backend) {
    kernels = MeshletKernels.of(backend);
    projection.findMeshlets(tile, kernels, bin);
    if (!loadStreamed(projection) && bin.count == 0) {
      profiler.lap(Stage.CULL);
      return false;
    }
    if (!hasStreamed) {
      tile.clear();
    }
    layers.clear();
    if (bin.count > 0) {
      bin.sortFrontToBack(projection);
      axisX = projection.axisX(tile.left);
      axisY = projection.axisY(tile.top);
      hierarchicalZ.clear();
      depthTest.begin(projection.scene());
      if (drawMeshlets(projection, backend, false)) {
        drawMeshlets(projection, backend, true);
      }
    }
    return true;
  }

  /** Fills the tile with what was streamed into it, or returns false if nothing was. */
  public boolean loadStreamed(Projection projection) {
    hasStreamed = projection.visibility().load(tile, streamedNumbers);
    return hasStreamed;
  }

  public TransparentLayers layers() {
    return layers;
  }

  TileBin bin() {
    return bin;
  }

  MeshletRasterizer meshlets() {
    return meshlets;
  }

  boolean hasStreamed() {
    return hasStreamed;
  }

  /** Returns the primitive at each sample that holds {@link Tile#STREAMED}. */
  int[] streamedNumbers() {
    return streamedNumbers;
  }

  /** Draws the opaque or the transparent meshlets, and returns whether there are any others. */
  private boolean drawMeshlets(Projection projection, Kernels backend, boolean transparent) {
    drawingTransparent = transparent;
    meshlets.begin(projection, backend, transparent ? layers : depthTest, !transparent);
    skippedOthers = false;
    // A few large meshlets gain more from hiding each other.
    int most = bin.count > GROUP * GROUP ? GROUP : 1;
    for (int next = 0; next < bin.count; ) {
      int size = 0;
      for (; next < bin.count && size < most; next++) {
        group[size] = bin.order[next];
        size += mayShow(projection, bin.meshlets[bin.order[next]]) ? 1 : 0;
      }
      for (int i = 0; size > 1 && i < size; i++) {
        Instance instance = projection.scene().owner(bin.meshlets[group[i]]);
        prefetched +=
            instance.meshlets().prefetch(bin.meshlets[group[i]] - instance.firstMeshlet());
      }
      for (int i = 0; i < size; i++) {
        drawMeshlet(projection, group[i]);
      }
    }
    profiler.lap(Stage.CULL);
    meshlets.flush();
    return skippedOthers;
  }

  private boolean mayShow(Projection projection, int sceneMeshlet) {
    Instance instance = projection.scene().owner(sceneMeshlet);
    int meshlet = sceneMeshlet - instance.firstMeshlet();
    if (instance.material(meshlet).isTransparent() != drawingTransparent) {
      skippedOthers = true;
      return false;
    }
    boolean hidden = projection.isHidden(sceneMeshlet, tile, hierarchicalZ, axisX, axisY, kernels);
    TriangleTally tally = projection.tally();
    if (tally != null) {
      tally.addMeshlet(sceneMeshlet, hidden);
    }
    if (hidden) {
      profiler.count(Counter.TRIANGLES_HIDDEN, instance.meshlets().triangleCount(meshlet));
    }
    return !hidden;
  }

  private void drawMeshlet(Projection projection, int rank) {
    int index = projection.scene().instanceOf(bin.meshlets[rank]);
    Instance instance = projection.scene().instances().get(index);
    MeshletMesh mesh = instance.meshlets();
    int meshlet = bin.meshlets[rank] - instance.firstMeshlet();
    int vertices = mesh.vertexCount(meshlet);
    profiler.lap(Stage.CULL);
    meshlets.project(index, mesh.vertices(meshlet), mesh.firstVertex(meshlet), vertices, vertices);
    int firstNumber = rank << MeshletMesh.TRIANGLE_BITS;
    TriangleTally tally = projection.tally();
    if (tally != null) {
      meshlets.setTallyOffset(tally.firstIndex(bin.meshlets[rank]) - firstNumber);
    }
    meshlets.draw(
        instance,
        instance.material(meshlet).material().cullBack(),
        mesh.triangles(),
        mesh.firstTriangle(meshlet),
        mesh.triangleCount(meshlet),
        firstNumber);
  }
}
