package dev.lanelight.raster;

import static dev.lanelight.kernel.Planes.PLANE;

import dev.lanelight.kernel.Batch;
import dev.lanelight.kernel.SpanKernels;
import dev.lanelight.kernel.Tile;
import dev.lanelight.prepare.ClusteredMesh;
import dev.lanelight.prepare.Instance;
import dev.lanelight.prepare.PreparedScene;
import dev.lanelight.prepare.Surface;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Hands a tile's visible samples to the shader in full batches of one surface.
 *
 * <p>The samples are first grouped by cluster. Each cluster's vertices are then read once, and its
 * corners fetched from registers, however the cluster is scattered over the tile.
 */
public final class VisibleSamples {
  /** Belongs to no cluster and is not {@link Tile#EMPTY}'s, so it ends a row's last span. */
  private static final int ROW_END = Integer.MIN_VALUE;

  private static final int SAMPLES = Tile.SIZE * Tile.SIZE;

  private final Tile tile;
  private final Bin bin;
  private final Batch batch;
  private final int[] ends = new int[Tile.STRIDE];
  private final int[] spans = new int[SAMPLES];
  private final int[] links = new int[SAMPLES];
  private final int[] places = new int[SAMPLES + Batch.MAX_LANES];
  private final int[] numbers = new int[SAMPLES + Batch.MAX_LANES];
  private final int[] packed = new int[PLANE];
  private int[] firstSpans = new int[0];
  private int[] triangles = new int[0];
  private int spanCount;

  /** The cluster that is being handed out, and its samples that are left. */
  private int rank;

  private int from;
  private int to;
  private @Nullable Instance instance;
  private @Nullable Surface surface;

  public VisibleSamples(Tile tile, Rasterizer rasterizer, Batch batch) {
    this.tile = tile;
    this.batch = batch;
    bin = rasterizer.bin();
  }

  /** Starts on a plane of triangle numbers: the tile's own or a layer's. */
  public void collect(int[] plane) {
    triangles = plane;
    if (firstSpans.length < bin.count) {
      firstSpans = new int[2 * bin.count];
    }
    Arrays.fill(firstSpans, 0, bin.count, SpanKernels.END);
    spanCount = 0;
    // Backwards, so that the chains run forwards.
    for (int y = tile.height - 1; y >= 0; y--) {
      chainSpans(y * Tile.STRIDE);
    }
    rank = -1;
    from = 0;
    to = 0;
  }

  /** Fills the batch's places and corners, or returns false if no samples are left. */
  public boolean next(PreparedScene scene) {
    batch.count = 0;
    while (batch.count < Batch.CAPACITY && (from < to || nextCluster())) {
      Instance owner = scene.instances().get(scene.instanceOf(bin.clusters[rank]));
      int cluster = bin.clusters[rank] - owner.firstCluster();
      if (batch.count > 0 && !(owner.equals(instance) && owner.surface(cluster).equals(surface))) {
        break;
      }
      instance = owner;
      surface = owner.surface(cluster);
      append(owner.mesh(), cluster, Math.min(to - from, Batch.CAPACITY - batch.count));
    }
    Arrays.fill(batch.places, batch.count, batch.count + Batch.MAX_LANES, Tile.NOWHERE);
    return batch.count > 0;
  }

  /** Returns the instance of the current batch. */
  public Instance instance() {
    return Objects.requireNonNull(instance);
  }

  /** Returns the surface of the current batch. */
  public Surface surface() {
    return Objects.requireNonNull(surface);
  }

  private void chainSpans(int row) {
    triangles[row + tile.width] = ROW_END;
    for (int i = batch.kernels.span().findEnds(triangles, row, tile.width, ends) - 1; i >= 0; i--) {
      int start = i == 0 ? row : ends[i - 1] + 1;
      int owner = triangles[start] >> ClusteredMesh.TRIANGLE_BITS;
      if (owner >= 0) {
        spans[spanCount] = (start << SpanKernels.LENGTH_BITS) | (ends[i] + 1 - start);
        links[spanCount] = firstSpans[owner];
        firstSpans[owner] = spanCount++;
      }
    }
    triangles[row + tile.width] = Tile.EMPTY;
  }

  private boolean nextCluster() {
    while (rank + 1 < bin.count) {
      if (firstSpans[++rank] != SpanKernels.END) {
        from = 0;
        to =
            batch
                .kernels
                .span()
                .expand(spans, links, firstSpans[rank], triangles, places, numbers, 0);
        return true;
      }
    }
    return false;
  }

  private void append(ClusteredMesh mesh, int cluster, int count) {
    batch
        .kernels
        .span()
        .pick(mesh.triangles(), mesh.firstTriangle(cluster), numbers, from, count, packed);
    batch
        .kernels
        .cluster()
        .fetchCorners(
            batch,
            batch.count,
            mesh.vertices(cluster),
            mesh.firstVertex(cluster),
            mesh.vertexCount(cluster),
            mesh.layout().planes(),
            packed,
            0,
            count);
    System.arraycopy(places, from, batch.places, batch.count, count);
    batch.count += count;
    from += count;
  }
}
