package dev.lanelight.internal.raster;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.C;
import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.geometry.StreamedInstances;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.material.PreparedMaterial;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Hands a tile's visible samples to the shader in full batches of one material.
 *
 * <p>The samples are first grouped by meshlet. Each meshlet's vertices are then read once, and its
 * corners fetched from the cache, however the meshlet is scattered over the tile. Where triangles
 * are large, the samples are grouped by triangle as well, into runs that share its corners. No
 * pixel depends on the grouping.
 */
public final class VisibleSamples {
  /** Runs of this many samples repay grouping by triangle, where the alternative is a gather. */
  private static final float LONG_RUN = 2.5f;

  /** At 16 lanes the alternative is a permute, which is far cheaper. */
  private static final float LONG_RUN_AT_FULL_WIDTH = 8;

  /** Grouping by triangle takes an int for each triangle that the tile's meshlets could have. */
  private static final int MAX_MESHLETS_BY_TRIANGLE = 2048;

  private static final int SAMPLES = Tile.SIZE * Tile.SIZE;

  private final Tile tile;
  private final Rasterizer rasterizer;
  private final TileBin bin;
  private @Nullable StreamedSamples streamed;
  private final SampleBatch batch;
  private final SampleBatch runs = new SampleBatch();
  private final Spans spans;

  private final int[] pixelIndices = new int[SAMPLES + SampleBatch.MAX_LANES];
  private final int[] numbers = new int[SAMPLES + SampleBatch.MAX_LANES];
  private final int[] packed = new int[PLANE];
  private boolean byTriangle;

  /** The meshlet and the triangle that are being handed out, and their samples that are left. */
  private int rank;

  private int triangle;

  private int from;
  private int to;
  private @Nullable Instance instance;
  private @Nullable PreparedMaterial material;

  public VisibleSamples(Tile tile, Rasterizer rasterizer, SampleBatch batch) {
    this.tile = tile;
    this.rasterizer = rasterizer;
    spans = new Spans(tile);
    this.batch = batch;
    bin = rasterizer.bin();
  }

  /** Starts on a plane of triangle numbers: the tile's own or a layer's. */
  public void collect(PreparedScene scene, int[] plane) {
    if (bin.count > 0) {
      byTriangle =
          bin.count <= MAX_MESHLETS_BY_TRIANGLE
              && spans.meanRun(plane)
                  >= (batch.kernels.lanes() == SampleBatch.MAX_LANES
                      ? LONG_RUN_AT_FULL_WIDTH
                      : LONG_RUN);
      int lowBits = byTriangle ? 0 : MeshletMesh.TRIANGLE_BITS;
      int keys = byTriangle ? bin.count << MeshletMesh.TRIANGLE_BITS : bin.count;
      spans.find(plane, lowBits, keys, SpanKernels.of(batch.kernels));
    } else {
      spans.clear();
    }
    if (rasterizer.hasStreamed() && plane == tile.triangles) {
      streamed().collect(scene.streamed());
    } else if (streamed != null) {
      streamed.clear();
    }

    from = 0;
    to = 0;
  }

  /**
   * Fills the batch's pixel indices, and its corners or its {@link #runs}, or returns false if no
   * samples are left.
   */
  public boolean next(PreparedScene scene, @Nullable StreamedNormals visible) {
    batch.count = 0;
    runs.count = 0;
    while (batch.count < SampleBatch.CAPACITY && (from < to || nextChain())) {
      Instance owner = scene.owner(bin.meshlets[rank]);
      int meshlet = bin.meshlets[rank] - owner.firstMeshlet();
      if (batch.count > 0
          && !(owner.equals(instance) && owner.material(meshlet).equals(material))) {
        break;
      }
      instance = owner;
      material = owner.material(meshlet);
      append(owner.meshlets(), meshlet, Math.min(to - from, SampleBatch.CAPACITY - batch.count));
    }
    if (batch.count == 0 && streamed != null && visible != null) {
      StreamedInstances.Part part = streamed.next(scene.streamed(), visible, batch);
      if (part != null) {
        instance = part.instance();
        material = part.material();
      }
    }
    batch.padPixelIndices();
    return batch.count > 0;
  }

  /** Returns the list of streamed samples, which most scenes never need. */
  public StreamedSamples streamed() {
    if (streamed == null) {
      streamed = new StreamedSamples(tile, rasterizer);
    }
    return streamed;
  }

  /**
   * Returns the corners of each run of samples on one triangle, and as pixel indices where the runs
   * end. It is empty if the batch has the corners.
   */
  public SampleBatch runs() {
    return runs;
  }

  /** Returns the instance of the current batch. */
  public Instance instance() {
    return Objects.requireNonNull(instance);
  }

  /** Returns the material of the current batch. */
  public PreparedMaterial material() {
    return Objects.requireNonNull(material);
  }

  private boolean nextChain() {
    int key = spans.next();
    if (key == Spans.NO_KEY) {
      return false;
    }
    rank = byTriangle ? key >> MeshletMesh.TRIANGLE_BITS : key;
    triangle = key & (MeshletMesh.MAX_TRIANGLES - 1);
    from = 0;
    to = spans.expand(pixelIndices, numbers, SpanKernels.of(batch.kernels));
    return true;
  }

  private void append(MeshletMesh mesh, int meshlet, int count) {
    float[] vertices = mesh.vertices(meshlet);
    int first = mesh.firstVertex(meshlet);
    int stride = mesh.vertexCount(meshlet);
    int planes = mesh.layout().planes();
    if (byTriangle) {
      int corners = mesh.triangles()[mesh.firstTriangle(meshlet) + triangle];
      for (int plane = 0; plane != planes; plane++) {
        int to = plane * PLANE + runs.count;
        int source = first + plane * stride;
        runs.planes[A + to] = vertices[source + MeshletMesh.corner(corners, 0)];
        runs.planes[B + to] = vertices[source + MeshletMesh.corner(corners, 1)];
        runs.planes[C + to] = vertices[source + MeshletMesh.corner(corners, 2)];
      }
      runs.pixelIndices[runs.count++] = batch.count + count;
    } else {
      SpanKernels.of(batch.kernels)
          .pick(mesh.triangles(), mesh.firstTriangle(meshlet), numbers, from, count, packed);
      MeshletKernels.of(batch.kernels)
          .fetchCorners(batch, batch.count, vertices, first, stride, planes, packed, 0, count);
    }
    for (int i = 0; batch.wantsPrimitives && i < count; i++) {
      int inMeshlet = byTriangle ? triangle : numbers[from + i] & (MeshletMesh.MAX_TRIANGLES - 1);
      batch.primitives[batch.count + i] =
          mesh.sourcePrimitive(mesh.firstTriangle(meshlet) + inMeshlet);
    }
    System.arraycopy(pixelIndices, from, batch.pixelIndices, batch.count, count);
    batch.count += count;
    from += count;
  }
}
