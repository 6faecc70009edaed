package dev.lanelight.internal.integrator;

import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.BSDF;
import static dev.lanelight.internal.kernel.Planes.BSDF_DENSITY;
import static dev.lanelight.internal.kernel.Planes.DIFFUSE_ALBEDO;
import static dev.lanelight.internal.kernel.Planes.DIRECTION;
import static dev.lanelight.internal.kernel.Planes.GEOMETRIC_NORMAL;
import static dev.lanelight.internal.kernel.Planes.GREEN;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.LIGHT_DENSITY;
import static dev.lanelight.internal.kernel.Planes.LIGHT_RADIANCE;
import static dev.lanelight.internal.kernel.Planes.LIGHT_SCALE;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RANDOM;
import static dev.lanelight.internal.kernel.Planes.RANDOM_LOBE;
import static dev.lanelight.internal.kernel.Planes.RANDOM_ROULETTE;
import static dev.lanelight.internal.kernel.Planes.RESULT;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_ALBEDO;
import static dev.lanelight.internal.kernel.Planes.THROUGHPUT;
import static dev.lanelight.internal.kernel.Planes.TO_LIGHT;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.internal.kernel.Planes.ZERO;

import dev.lanelight.internal.film.PathImage;
import dev.lanelight.internal.film.PathSums;
import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.light.LightSampler;
import dev.lanelight.internal.material.Bsdf;
import dev.lanelight.internal.material.PreparedMaterial;
import dev.lanelight.internal.ray.BvhInstance;
import dev.lanelight.internal.ray.RayOffset;
import dev.lanelight.internal.ray.RayType;
import dev.lanelight.internal.ray.SceneBvh;
import dev.lanelight.internal.sampling.Sampler;
import dev.lanelight.internal.sampling.SamplingKernels;
import dev.lanelight.internal.schedule.Counter;
import dev.lanelight.internal.schedule.Profiler;
import dev.lanelight.internal.schedule.Stage;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.internal.shading.Shader;
import dev.lanelight.model.Shading;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * One thread's path tracer, for one frame. It takes a block of pixels through all its samples.
 *
 * <p>It works as a wavefront: paths wait in a queue, are traced a block at a time, and are shaded
 * in batches of one material. The order of their sums depends on the block alone.
 */
final class PathTracer {
  // The sampler's pairs at one surface.
  private static final int PIXEL_PAIR = 0;
  private static final int LOBE_PAIR = 1;
  private static final int DIRECTION_PAIR = 2;
  private static final int FIRST_LIGHT_PAIR = 3;

  /** Paths whose throughput times this is below 1 may end. */
  private static final float ROULETTE_GAIN = 2.5f;

  /** The denoiser's guides and the edges of lights get four times the samples, up to this many. */
  private static final int GUIDE_SAMPLES = 64;

  private final Workspace workspace;
  private final FrameContext frame;
  private final PathLights lights;
  private final Tile tile;
  private final SampleBatch batch;
  private final Shader shader;
  private final Profiler profiler;

  private final CameraRays cameraRays;
  private final HitBatcher batcher;
  private final ShadowRays shadows;
  private final SpecularScattering specular;
  private final Sampler sampler;
  private final Bsdf bsdf;
  private final PathRecorder recorder;
  private final RayOffset rayOffset = new RayOffset();
  private final RayQueue queue = new RayQueue();
  private final RayBlock primaryRays = new RayBlock();
  private final PathSums sums = new PathSums();

  /** Whether paths end at their first surface that is not specular. */
  private boolean guidesOnly;

  PathTracer(SceneBvh bvh, Workspace workspace, FrameContext frame, PathLights lights) {
    this.workspace = workspace;
    this.frame = frame;
    this.lights = lights;
    tile = workspace.tile;
    batch = workspace.batch;
    shader = workspace.shader;
    profiler = workspace.profiler;

    cameraRays = new CameraRays(tile, batch, shader.interaction());
    batcher = new HitBatcher(bvh, batch, shader.interaction());
    shadows = new ShadowRays(bvh, batcher, rayOffset, shader.interaction(), profiler);
    specular = new SpecularScattering(batch, batcher, rayOffset, queue);
    sampler = new Sampler(batch);
    bsdf = new Bsdf(batch);
    recorder = new PathRecorder(batch, batcher, sums, frame, lights);
  }

  /**
   * Traces the workspace's tile, which is a block, into an image.
   *
   * @param isEmpty whether its camera rays are known to hit nothing
   * @param progress is told how many more paths have been started
   */
  void render(PathImage image, boolean isEmpty, IntConsumer progress) {
    int samples = frame.options().pathSamples();
    int guides =
        frame.options().denoise()
            ? Math.max(samples, Math.min(4 * samples, GUIDE_SAMPLES))
            : samples;
    sums.clear();
    shader.beginTile(frame.view(), tile);
    shadows.beginTile(frame, tile);
    for (int pixel = 0; isEmpty && pixel < PathSums.SIDE * PathSums.SIDE; pixel++) {
      sums.addBackground(pixel, guides);
    }
    guidesOnly = false;

    for (int sample = 0; !isEmpty && sample < samples; sample++) {
      traceSample(sample, sample == samples - 1);
      progress.accept(tile.width * tile.height);
    }
    image.storeScattered(sums, tile, samples);
    guidesOnly = true;

    for (int sample = samples; !isEmpty && sample < guides; sample++) {
      traceSample(sample, sample == guides - 1);
    }
    image.storeRest(sums, tile, guides);
    profiler.lap(Stage.RESOLVE);
  }

  /** Starts a path in each pixel. Unless it is the last, a partial block waits for more. */
  private void traceSample(int sample, boolean last) {

    generateCameraRays(sample);
    traceBlock(primaryRays);
    while (last ? !queue.isEmpty() : queue.hasFullBlock()) {
      RayBlock rays = queue.take();
      traceBlock(rays);
      queue.recycle(rays);
    }
  }

  private void generateCameraRays(int sample) {
    RayBlock rays = primaryRays;
    if (sample == 0) {
      listPixels(rays);
    }
    rays.count = tile.width * tile.height;
    Arrays.fill(rays.reversedIndex, Integer.reverse(sample));
    Arrays.fill(rays.density, Float.POSITIVE_INFINITY);
    Arrays.fill(sampler.reversedIndices, Integer.reverse(sample));
    shader.interaction().beginTile(frame.view(), tile);
    shader.interaction().narrowCones();
    for (int first = 0; first < rays.count; first += SampleBatch.CAPACITY) {
      batch.count = Math.min(SampleBatch.CAPACITY, rays.count - first);
      System.arraycopy(rays.seed, first, sampler.seeds, 0, batch.count);
      sampler.draw(SCRATCH, PIXEL_PAIR);
      jitter(rays.pixelIndex, first);
      shader.interaction().generateRays(SCRATCH);
      cameraRays.store(rays, first);
    }
    CameraRays.finish(rays, frame.view());
  }

  /** Goes through strips column by column, so that a packet of pixels is nearly square. */
  private void listPixels(RayBlock rays) {
    int ray = 0;
    for (int top = 0; top < tile.height; top += CameraRays.STRIP_ROWS) {
      for (int x = 0; x < tile.width; x++) {
        for (int y = top; y < Math.min(top + CameraRays.STRIP_ROWS, tile.height); y++, ray++) {
          rays.pixelIndex[ray] = y * PathSums.SIDE + x;
          rays.seed[ray] =
              Sampler.seedOf(
                  ((long) (tile.top + y) << Short.SIZE) | (tile.left + x), frame.options().seed());
        }
      }
    }
  }

  /** Turns the random numbers in {@code SCRATCH} into points of their pixels, for a box filter. */
  private void jitter(int[] pixels, int first) {
    for (int i = 0; i < batch.count; i++) {
      batch.planes[SCRATCH + i] += pixels[first + i] % PathSums.SIDE - 0.5f;
      batch.planes[SCRATCH + Y + i] += Math.floorDiv(pixels[first + i], PathSums.SIDE) - 0.5f;
    }
    batch.fill(SCRATCH + Z, 0);
  }

  private void traceBlock(RayBlock rays) {
    profiler.lap(Stage.SHADE);
    batcher.trace(rays);
    profiler.count(Counter.RAYS, rays.count);
    profiler.lap(Stage.TRACE);
    recorder.addEscaped(rays);
    while (batcher.nextBatch(rays)) {
      profiler.lap(Stage.COLLECT);
      shade(rays);
      profiler.lap(Stage.SHADE, batch.count, batch.kernels.lanes());
    }
  }

  private void shade(RayBlock rays) {
    BvhInstance instance = batcher.instance();
    PreparedMaterial material = batcher.material();
    boolean unlit = material.material().shading() == Shading.UNLIT;
    boolean isSpecular = material.isTransparent() || SpecularScattering.isMirror(material);
    loadPaths(rays);
    rayOffset.compute(batch, instance);
    shader.beginBatch(instance.source, material, null, false);
    shader.interaction().needFaceNormal();
    shader.findMaterial(frame);
    workspace.countShaded(instance.source);
    if (unlit || !material.emission().isBlack()) {
      recorder.addEmission(rays, unlit);
    }
    bsdf.begin(material);
    if (unlit) {
      batch.copy(DIFFUSE_ALBEDO, ZERO);
      batch.copy(SPECULAR_ALBEDO, ZERO);
    }
    sampler.draw(RANDOM_LOBE, LOBE_PAIR);
    if (SpecularScattering.isMirror(material)) {
      shader.findReflectance();
    }
    if (isSpecular) {
      specular.scatter(rays, frame.options().maxDepth());
    }
    if (unlit) {
      return;
    }
    endLongPaths(rays);
    recorder.addGuides(rays);
    if (!guidesOnly) {
      for (int i = 0; i < lights.samplers().size(); i++) {
        sampleLight(rays, i);
      }
      sampleBsdf(rays);
    }
  }

  private void loadPaths(RayBlock rays) {
    for (int channel = 0; channel < 3; channel++) {
      batcher.gather(THROUGHPUT + channel * PLANE, rays.throughput[channel]);
    }
    for (int i = 0; i < batch.count; i++) {
      sampler.seeds[i] = rays.seed[batcher.ray(i)];
      sampler.reversedIndices[i] = rays.reversedIndex[batcher.ray(i)];
    }
  }

  /** A path's last ray finds light that glows, and nothing that scatters. */
  private void endLongPaths(RayBlock rays) {
    int maxDepth = frame.options().maxDepth();
    for (int i = 0; i < batch.count; i++) {
      if (rays.depth[batcher.ray(i)] >= maxDepth) {
        batch.planes[THROUGHPUT + i] = 0;
        batch.planes[THROUGHPUT + GREEN + i] = 0;
        batch.planes[THROUGHPUT + BLUE + i] = 0;
      }
    }
  }

  /**
   * Next-event estimation, weighted against the chance that the BSDF's ray finds the same light.
   */
  private void sampleLight(RayBlock rays, int index) {
    SamplingKernels kernels = SamplingKernels.of(batch.kernels);
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    LightSampler light = lights.samplers().get(index);
    sampler.draw(RANDOM, FIRST_LIGHT_PAIR + index);
    light.sample(batch);
    math.normalize(batch, DIRECTION, TO_LIGHT, ONE);
    bsdf.evaluate();
    kernels.powerHeuristic(batch, SCRATCH, LIGHT_DENSITY, light.isPunctual() ? ZERO : BSDF_DENSITY);
    kernels.divide(batch, SCRATCH, SCRATCH, LIGHT_DENSITY);
    batch.multiplyColors(RESULT, BSDF, THROUGHPUT);
    batch.multiplyColors(RESULT, RESULT, LIGHT_RADIANCE);
    batch.scaleVector(RESULT, RESULT, SCRATCH);
    math.dot(batch, LIGHT_SCALE, RESULT, ONE);
    profiler.lap(Stage.SHADE);
    shadows.traceSamples(batch, light);
    recorder.addLightSamples(rays);
  }

  private void sampleBsdf(RayBlock rays) {
    SamplingKernels kernels = SamplingKernels.of(batch.kernels);
    sampler.draw(RANDOM, DIRECTION_PAIR);
    bsdf.sample();
    bsdf.evaluate();
    kernels.divide(batch, SCRATCH, ONE, BSDF_DENSITY);
    batch.scaleVector(BSDF, BSDF, SCRATCH);
    batch.multiplyColors(THROUGHPUT, THROUGHPUT, BSDF);
    kernels.roulette(batch, THROUGHPUT, RANDOM_ROULETTE, ROULETTE_GAIN);
    queueSurvivors(rays);
  }

  private void queueSurvivors(RayBlock rays) {
    float[] p = batch.planes;
    for (int i = 0; i < batch.count; i++) {
      if (p[THROUGHPUT + i] + p[THROUGHPUT + GREEN + i] + p[THROUGHPUT + BLUE + i] > 0) {
        RayBlock to = queue.blockWithRoom();
        int added =
            to.addBounce(
                rays,
                batcher.ray(i),
                batcher.primitive(batcher.ray(i)),
                RayType.SCATTERED,
                p[BSDF_DENSITY + i]);
        float offset = rayOffset.of(i);
        to.setRay(
            added,
            0,
            p[HIT + i] + offset * p[GEOMETRIC_NORMAL + i],
            p[DIRECTION + i],
            p[THROUGHPUT + i]);
        to.setRay(
            added,
            1,
            p[HIT + Y + i] + offset * p[GEOMETRIC_NORMAL + Y + i],
            p[DIRECTION + Y + i],
            p[THROUGHPUT + GREEN + i]);
        to.setRay(
            added,
            2,
            p[HIT + Z + i] + offset * p[GEOMETRIC_NORMAL + Z + i],
            p[DIRECTION + Z + i],
            p[THROUGHPUT + BLUE + i]);
      }
    }
  }
}
