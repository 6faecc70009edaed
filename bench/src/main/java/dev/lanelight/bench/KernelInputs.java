package dev.lanelight.bench;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.UV;

import dev.lanelight.internal.film.DenoiserRow;
import dev.lanelight.internal.film.ResolveKernels;
import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.ScreenRegion;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.light.DepthGrid;
import dev.lanelight.internal.light.DepthRun;
import dev.lanelight.internal.light.EnvironmentKernels;
import dev.lanelight.internal.light.OcclusionKernels;
import dev.lanelight.internal.material.BrdfKernels;
import dev.lanelight.internal.material.BsdfKernels;
import dev.lanelight.internal.raster.CoverageKernels;
import dev.lanelight.internal.raster.Fragments;
import dev.lanelight.internal.raster.MeshletKernels;
import dev.lanelight.internal.raster.Screen;
import dev.lanelight.internal.raster.ScreenBounds;
import dev.lanelight.internal.raster.SmallTriangles;
import dev.lanelight.internal.raster.SpanKernels;
import dev.lanelight.internal.raster.TriangleBlock;
import dev.lanelight.internal.ray.RayPacket;
import dev.lanelight.internal.ray.TraceKernels;
import dev.lanelight.internal.sampling.SamplingKernels;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.internal.shading.SurfaceKernels;
import dev.lanelight.internal.texture.MipMap;
import dev.lanelight.internal.texture.TextureKernels;
import dev.lanelight.model.Image;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Material;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Texture;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Seeded inputs for every kernel: a full batch, a meshlet that lies in a tile, a texture and rays.
 */
final class KernelInputs {
  static final int MAP_SIZE = 256;
  static final int[] BLUR_OFFSETS = {-2, -1, 1, 2};

  final Kernels kernels;
  final SampleBatch batch = new SampleBatch();
  final SampleBatch corners = new SampleBatch();
  final SampleBatch runs = new SampleBatch();
  final Tile tile = new Tile();
  final SmallTriangles queue = new SmallTriangles(Tile.STRIDE);

  // Outputs that start empty, apart from the two inputs above that the same kernels made.
  final SampleBatch survivors = new SampleBatch();
  final SmallTriangles queued = new SmallTriangles(Tile.STRIDE);

  final Fragments fragments = new Fragments();
  final TriangleBlock block = new TriangleBlock();
  final RayPacket packet = new RayPacket();
  final float[] screen = new float[Screen.LENGTH];
  final float[] projected = new float[Screen.LENGTH];
  final float[] extents = new float[ScreenBounds.LENGTH];
  final float[] floats = new float[MAP_SIZE * MAP_SIZE];
  final float[] signed = new float[MAP_SIZE];
  final float[] boxes = new float[MAP_SIZE];
  final int[] list = new int[Tile.AREA];
  final int[] indices = new int[PLANE];
  final int[] spans = new int[SampleBatch.MAX_LANES];
  final int[] links = new int[SampleBatch.MAX_LANES];

  final DenoiserRow row = new DenoiserRow();
  final DepthRun run = new DepthRun();
  final DepthGrid grid = new DepthGrid(64, 64, 4, 0.01f, 0, 36, 36, 1);
  final MeshletMesh mesh;
  final MipMap mipMap;

  /** A parallel view in which the mesh's units are samples. */
  final float[] view = {256, 0, 0, 0, 0, -256, 0, 0, 0, 0, 0.01f, 0.5f, 0, 0, 0, 1};

  /** A perspective view that holds most of the batch's hits, in a map of 200 texels a side. */
  final float[] lightView = {256, 0, 0, 0, 0, 256, 0, 0, 0, 0, 0, 0.5f, 0, 0, 1, 0.5f};

  private int listLength;

  KernelInputs(Kernels kernels, float triangleSize) {
    this.kernels = kernels;
    Random random = new Random(1);
    for (float[] values : List.of(batch.planes, runs.planes, floats, extents, tile.reversedDepth)) {
      for (int i = 0; i < values.length; i++) {
        values[i] = random.nextFloat(0.05f, 0.95f);
      }
    }
    for (int i = 0; i < signed.length; i++) {
      signed[i] = random.nextFloat(-1, 1);
    }
    // Each box's minima are negative and its maxima positive, but for a few that the rays miss.
    for (int i = 0; i < boxes.length; i++) {
      boxes[i] = (i / TraceKernels.WIDTH) % 2 == 0 ? signed[i] - 0.7f : 2;
    }
    batch.count = SampleBatch.CAPACITY;
    Arrays.setAll(batch.pixelIndices, i -> i / 100 * Tile.STRIDE + i % 100);
    runs.count = 3;
    Arrays.setAll(runs.pixelIndices, run -> Math.min(100 * (run + 1), batch.count));
    Arrays.setAll(batch.upper, i -> 3 * i);
    Arrays.setAll(indices, i -> i % 32);
    Arrays.setAll(tile.triangles, i -> 20 * i);
    Arrays.setAll(
        spans, i -> ((i * Tile.STRIDE) << SpanKernels.LENGTH_BITS) | SampleBatch.MAX_LANES);
    Arrays.setAll(links, i -> Math.max(i - 1, SpanKernels.END));
    tile.moveTo(ScreenRegion.whole(Tile.SIZE, Tile.SIZE), 0);
    setUpPacket(random);
    Texture texture =
        ImageTexture.builder()
            .image(new Image(MAP_SIZE, MAP_SIZE, random.ints(floats.length).toArray()))
            .build();
    SceneObject grid =
        SceneObject.of(
            GridMeshes.rippled(7, 7, triangleSize),
            Material.builder().texture(Texture.Slot.COLOR, texture).build());
    try (Workers workers = new Workers(1)) {
      Instance instance =
          new PreparedScene(Scene.builder().objects(List.of(grid)).build(), null, workers)
              .instances()
              .getFirst();
      mesh = instance.meshlets();
      mipMap = instance.material(0).mipMap(Texture.Slot.COLOR);
    }
    setUpMeshlet();
    setUpDepthRun(random);
    setUpDenoiserRow();
  }

  private void setUpPacket(Random random) {
    for (int ray = 0; ray < RayPacket.CAPACITY; ray++) {
      packet.add(
          random.nextFloat(-0.3f, 0.3f),
          0,
          -3,
          random.nextFloat(0.01f, 0.05f),
          0.02f,
          ray % 8 == 0 ? 0.03f : 1,
          0,
          3 + ray);
    }
    TraceKernels.SCALAR.prepare(packet, ~1);
  }

  void project(Kernels with) {
    float middle = Tile.SIZE * Screen.SUBSAMPLES / 2f;
    MeshletKernels.of(with)
        .project(
            screen,
            0,
            Screen.STRIDE,
            mesh.vertices(0),
            0,
            mesh.vertexCount(0),
            mesh.vertexCount(0),
            view,
            0,
            middle,
            middle);
  }

  int cullByCells(Kernels with, SampleBatch out) {
    CoverageKernels.of(with)
        .cullByCells(
            out, projected, tile, mesh.vertexCount(0), mesh.triangles(), 0, mesh.triangleCount(0));
    return out.count;
  }

  int setUp(Kernels with, SmallTriangles out, int[] large) {
    out.count = 0;
    return CoverageKernels.of(with).setUp(corners, tile.width, tile.height, 0, 0, out, large);
  }

  /** Notes how many items a kernel put in {@link #list}, and returns that. */
  int listed(int length) {
    listLength = length;
    return length;
  }

  PlaneKernels math() {
    return PlaneKernels.of(kernels);
  }

  SurfaceKernels surface() {
    return SurfaceKernels.of(kernels);
  }

  TextureKernels texture() {
    return TextureKernels.of(kernels);
  }

  EnvironmentKernels environment() {
    return EnvironmentKernels.of(kernels);
  }

  OcclusionKernels occlusion() {
    return OcclusionKernels.of(kernels);
  }

  ResolveKernels resolve() {
    return ResolveKernels.of(kernels);
  }

  BrdfKernels brdf() {
    return BrdfKernels.of(kernels);
  }

  MeshletKernels meshlets() {
    return MeshletKernels.of(kernels);
  }

  SamplingKernels sampling() {
    return SamplingKernels.of(kernels);
  }

  BsdfKernels bsdf() {
    return BsdfKernels.of(kernels);
  }

  TraceKernels trace() {
    return TraceKernels.of(kernels);
  }

  /** Returns the batch, with every binary search at its start. */
  SampleBatch restartSearch() {
    Arrays.fill(batch.lower, 0);
    return batch;
  }

  /** Refills and returns scratch planes, for kernels that overwrite their input. */
  int refreshScratch() {
    batch.copy(SCRATCH, UV);
    return SCRATCH;
  }

  /** Returns, by name, the bits of all that kernels write. Twins may differ in padding alone. */
  Map<String, List<Integer>> outputs() {
    Map<String, List<Integer>> outputs = new LinkedHashMap<>();
    outputs.put("planes", planes(bits(batch.planes), A, PLANE, batch.count));
    outputs.put("upper indices", prefix(batch.upper, batch.count));
    outputs.put("lower indices", prefix(batch.lower, batch.count));
    outputs.put("screen", planes(bits(screen), 0, Screen.STRIDE, mesh.vertexCount(0)));
    outputs.put("extents", planes(bits(extents), 0, ScreenBounds.STRIDE, ScreenBounds.GROUP));
    outputs.put("floats", prefix(bits(floats), floats.length));
    outputs.put("depth normals", prefix(bits(run.normals), run.normals.length));
    outputs.put("horizons", prefix(bits(run.horizons), run.horizons.length));
    outputs.put("tile depths", prefix(bits(tile.reversedDepth), Tile.AREA));
    outputs.put("tile triangles", prefix(tile.triangles, Tile.AREA));
    outputs.put("list", prefix(list, listLength));
    outputs.put("triangles left", prefix(survivors.pixelIndices, survivors.count));
    outputs.put(
        "queued triangles", planes(queued.planes, 0, SmallTriangles.CAPACITY, queued.count));
    outputs.put("fragments", sortedFragments());
    outputs.put("packet", prefix(bits(packet.planes), packet.planes.length));
    outputs.put("packet intervals", prefix(bits(packet.intervals), packet.intervals.length));
    outputs.put("rays by axis", prefix(packet.raysByAxis, 3));
    outputs.put("child rays", prefix(packet.childRays, TraceKernels.WIDTH));
    outputs.put(
        "child entries",
        IntStream.range(0, TraceKernels.WIDTH)
            .filter(child -> packet.childRays[child] != 0)
            .mapToObj(child -> packet.childEntries[child])
            .toList());
    outputs.put("triangle hits", prefix(packet.triangleHits, RayPacket.CAPACITY));
    outputs.put(
        "denoiser sums",
        Stream.of(
                row.distance, row.sumRed, row.sumGreen, row.sumBlue, row.sumVariance, row.sumWeight)
            .flatMap(sums -> prefix(bits(sums), row.count).stream())
            .toList());
    return outputs;
  }

  /** Kernels may list fragments in any order. */
  private List<Integer> sortedFragments() {
    int[] depths = bits(fragments.reversedDepth);
    return IntStream.range(0, fragments.count)
        .mapToObj(i -> new int[] {fragments.pixelIndices[i], fragments.triangles[i], depths[i]})
        .sorted(Arrays::compare)
        .flatMapToInt(Arrays::stream)
        .boxed()
        .toList();
  }

  /** Returns the first {@code count} values of each plane. */
  private static List<Integer> planes(int[] values, int first, int stride, int count) {
    return IntStream.range(first, values.length)
        .filter(i -> (i - first) % stride < count)
        .mapToObj(i -> values[i])
        .toList();
  }

  private static List<Integer> prefix(int[] values, int count) {
    return Arrays.stream(values, 0, count).boxed().toList();
  }

  private static int[] bits(float[] values) {
    return IntStream.range(0, values.length).map(i -> Float.floatToIntBits(values[i])).toArray();
  }

  private void setUpDepthRun(Random random) {
    run.depths = new float[floats.length];
    for (float[] values : List.of(run.depths, run.normals, run.horizons)) {
      for (int i = 0; i < values.length; i++) {
        values[i] = random.nextFloat(0.05f, 0.3f);
      }
    }
    run.start = 4 * MAP_SIZE;
    run.count = DepthRun.CAPACITY;
    run.widthAtEye = 0.01f;
    run.reach = 90;
  }

  private void setUpDenoiserRow() {
    row.red = floats;
    row.green = run.depths;
    row.blue = tile.reversedDepth;
    row.variance = floats;
    row.coverage = run.depths;
    row.normalX = floats;
    row.normalY = run.depths;
    row.normalZ = tile.reversedDepth;
    row.depth = floats;
    row.depthGain = run.depths;
    row.normalGain = 2;
    row.colorGain = 0.5f;
    row.count = DenoiserRow.CAPACITY;
    Arrays.fill(row.distance, 0.5f);
  }

  private void setUpMeshlet() {
    project(Kernels.SCALAR);
    System.arraycopy(screen, 0, projected, 0, screen.length);
    cullByCells(Kernels.SCALAR, corners);
    MeshletKernels.SCALAR.fetchCorners(
        corners, 0, screen, 0, Screen.STRIDE, 3, corners.pixelIndices, 0, corners.count);
    setUp(Kernels.SCALAR, queue, new int[list.length]);
    Arrays.fill(screen, 0);

    block.width = TriangleBlock.SIZE;
    block.height = TriangleBlock.SIZE;
    block.rightA = 1;
    block.downA = -1;
    block.reversedDepth = 0.6f;
    block.reversedDepthRight = 0.001f;
    block.maxBits = Float.floatToRawIntBits(1);
  }
}
