package dev.lanelight.bench;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.UV;

import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.raster.Block;
import dev.lanelight.internal.raster.CoverageKernels;
import dev.lanelight.internal.raster.Fragments;
import dev.lanelight.internal.raster.MeshletKernels;
import dev.lanelight.internal.raster.Screen;
import dev.lanelight.internal.raster.ScreenBounds;
import dev.lanelight.internal.raster.SmallTriangles;
import dev.lanelight.internal.raster.SpanKernels;
import dev.lanelight.internal.ray.Ray;
import dev.lanelight.internal.ray.TraceKernels;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.internal.texture.MipMap;
import dev.lanelight.model.Image;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Material;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Texture;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;

/**
 * Seeded inputs for every kernel: a full batch, a meshlet that lies in a tile, a texture and a ray.
 */
final class KernelInputs {
  static final int MAP_SIDE = 256;

  final Kernels kernels;
  final SampleBatch batch = new SampleBatch();
  final SampleBatch corners = new SampleBatch();
  final Tile tile = new Tile();
  final SmallTriangles queue = new SmallTriangles();
  final Fragments fragments = new Fragments();
  final Block block = new Block();
  final Ray ray = new Ray();
  final float[] screen = new float[Screen.LENGTH];
  final float[] projected = new float[Screen.LENGTH];
  final float[] extents = new float[ScreenBounds.LENGTH];
  final float[] floats = new float[MAP_SIDE * MAP_SIDE];
  final float[] signed = new float[MAP_SIDE];
  final float[] boxes = new float[MAP_SIDE];
  final int[] list = new int[Tile.AREA];
  final int[] indices = new int[PLANE];
  final int[] spans = new int[SampleBatch.MAX_LANES];
  final int[] links = new int[SampleBatch.MAX_LANES];
  final MeshletMesh mesh;
  final MipMap mipMap;

  /** A parallel view in which the mesh's units are samples. */
  final float[] view = {256, 0, 0, 0, 0, -256, 0, 0, 0, 0, 0.01f, 0.5f, 0, 0, 0, 1};

  KernelInputs(Kernels kernels, float triangleSize) {
    this.kernels = kernels;
    Random random = new Random(1);
    for (float[] values : List.of(batch.planes, floats, extents, tile.reversedDepth)) {
      for (int i = 0; i < values.length; i++) {
        values[i] = random.nextFloat(0.05f, 0.95f);
      }
    }
    for (int i = 0; i < signed.length; i++) {
      signed[i] = random.nextFloat(-1, 1);
    }
    // Boxes: each low wall is negative and each high wall positive, but for a few that the ray
    // misses.
    for (int i = 0; i < boxes.length; i++) {
      boxes[i] = (i / TraceKernels.WIDTH) % 2 == 0 ? signed[i] - 0.7f : 2;
    }
    batch.count = SampleBatch.CAPACITY;
    Arrays.setAll(batch.pixelIndices, i -> i / 100 * Tile.STRIDE + i % 100);
    Arrays.setAll(batch.upper, i -> 3 * i);
    Arrays.setAll(indices, i -> i % 32);
    Arrays.setAll(tile.triangles, i -> 20 * i);
    Arrays.setAll(
        spans, i -> ((i * Tile.STRIDE) << SpanKernels.LENGTH_BITS) | SampleBatch.MAX_LANES);
    Arrays.setAll(links, i -> i - 1);
    tile.moveTo(0, Tile.SIZE, Tile.SIZE);
    ray.set(0, 0, -3, 0.01f, 0.02f, 1);
    ray.shear();
    ray.near = 1e-3f;
    ray.far = 9;
    Texture texture =
        ImageTexture.builder()
            .image(new Image(MAP_SIDE, MAP_SIDE, random.ints(floats.length).toArray()))
            .build();
    SceneObject sheet =
        SceneObject.of(
            GridMeshes.rippled(7, 7, triangleSize),
            Material.builder().texture(Texture.Slot.COLOR, texture).build());
    try (Workers workers = new Workers(1)) {
      Instance instance =
          new PreparedScene(Scene.builder().objects(List.of(sheet)).build(), null, workers)
              .instances()
              .getFirst();
      mesh = instance.mesh();
      mipMap = instance.surface(0).mipMap(Texture.Slot.COLOR);
    }
    setUpMeshlet();
  }

  void project(Kernels with) {
    float middle = Tile.SIZE * Screen.SUBSAMPLES / 2f;
    MeshletKernels.of(with)
        .project(screen, mesh.vertexCount(0), mesh.vertices(0), 0, view, 0, middle, middle);
  }

  int sift(Kernels with) {
    CoverageKernels.of(with)
        .sift(
            corners,
            projected,
            tile,
            mesh.vertexCount(0),
            mesh.triangles(),
            0,
            mesh.triangleCount(0));
    return corners.count;
  }

  int setUp(Kernels with) {
    queue.count = 0;
    return CoverageKernels.of(with).setUp(corners, tile, 0, 0, queue, list) + queue.count;
  }

  /**
   * Returns scratch planes that hold fresh values, for kernels that would wear down their input.
   */
  int fresh() {
    batch.copy(SCRATCH, UV);
    return SCRATCH;
  }

  /** Sums up all that kernels write, but for padding, where twins may differ. */
  int digest() {
    fragments.mergeInto(tile);
    int digest = 0;
    for (int plane = A; plane < batch.planes.length; plane += PLANE) {
      digest =
          31 * digest
              + Arrays.hashCode(Arrays.copyOfRange(batch.planes, plane, plane + batch.count));
    }
    return Objects.hash(
        digest,
        Arrays.hashCode(batch.upper),
        Arrays.hashCode(screen),
        Arrays.hashCode(floats),
        Arrays.hashCode(tile.reversedDepth),
        Arrays.hashCode(tile.triangles),
        extents[0]);
  }

  private void setUpMeshlet() {
    project(Kernels.SCALAR);
    System.arraycopy(screen, 0, projected, 0, screen.length);
    sift(Kernels.SCALAR);
    MeshletKernels.SCALAR.fetchCorners(
        corners, 0, screen, 0, Screen.STRIDE, 3, corners.pixelIndices, 0, corners.count);
    setUp(Kernels.SCALAR);
    Arrays.fill(screen, 0);

    block.width = Block.SIZE;
    block.height = Block.SIZE;
    block.rightA = 1;
    block.downA = -1;
    block.reversedDepth = 0.6f;
    block.reversedDepthRight = 0.001f;
    block.mostBits = Float.floatToRawIntBits(1);
  }
}
