package dev.lanelight.internal.integrator;

import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.GEOMETRIC_NORMAL;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.HIT_WIDTH;
import static dev.lanelight.internal.kernel.Planes.LIGHT_SCALE;
import static dev.lanelight.internal.kernel.Planes.N_DOT_L;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.TO_LIGHT;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.light.LightSampler;
import dev.lanelight.internal.light.PunctualLight;
import dev.lanelight.internal.light.VisibilityTester;
import dev.lanelight.internal.ray.Intersector;
import dev.lanelight.internal.ray.RayOffset;
import dev.lanelight.internal.ray.RayPacket;
import dev.lanelight.internal.ray.RayType;
import dev.lanelight.internal.ray.SceneBvh;
import dev.lanelight.internal.ray.TraceKernels;
import dev.lanelight.internal.schedule.Counter;
import dev.lanelight.internal.schedule.Profiler;
import dev.lanelight.internal.schedule.Stage;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.internal.shading.Shader;
import dev.lanelight.internal.shading.SurfaceInteraction;
import dev.lanelight.model.Vec3;
import java.util.Arrays;
import java.util.List;

/**
 * Traces shadow rays. A ray to the light stops at any opaque surface. One that hits only
 * transparent surfaces is traced again, layer by layer, and attenuated by each.
 */
final class ShadowRays implements VisibilityTester {
  /** Stops just short of the light, so that a ceiling in which it is set does not hide it. */
  private static final float POINT_LIGHT_FAR = 1 - 0x1p-16f;

  private static final float UNKNOWN = -1;

  private final Intersector intersector;

  /** Holds the hits that the rays leave. */
  private final HitBatcher hits;

  private final RayOffset rayOffset;
  private final SurfaceInteraction interaction;
  private final Profiler profiler;

  /** The calling shader is in the middle of its batch, so opacities need their own. */
  private final SampleBatch layerBatch = new SampleBatch();

  private final Shader layerShader = new Shader(layerBatch);
  private final HitBatcher layerBatcher;
  private RayBlock transmitted = new RayBlock();
  private RayBlock continued = new RayBlock();

  private final float[] sampled = new float[SampleBatch.CAPACITY];

  /** The samples whose rays wait. */
  private final int[] queued = new int[SampleBatch.CAPACITY];

  // The ray of each sample.
  private final float[][] origin = new float[3][SampleBatch.CAPACITY];
  private final float[][] direction = new float[3][SampleBatch.CAPACITY];

  private List<PunctualLight> lights = List.of();

  /** For each light and sample. Cached, since Gouraud shading asks three times. */
  private float[][] transmittances = new float[0][];

  ShadowRays(
      SceneBvh bvh,
      HitBatcher hits,
      RayOffset rayOffset,
      SurfaceInteraction interaction,
      Profiler profiler) {
    intersector = new Intersector(bvh);
    this.hits = hits;
    this.rayOffset = rayOffset;
    this.interaction = interaction;
    this.profiler = profiler;
    layerBatcher = new HitBatcher(bvh, layerBatch, layerShader.interaction());
  }

  void beginTile(FrameContext frame, Tile tile) {
    lights = frame.lights();
    if (transmittances.length < lights.size()) {
      transmittances = new float[lights.size()][SampleBatch.CAPACITY];
    }
    layerShader.beginTile(frame.view(), tile);
  }

  void beginBatch(int count) {
    for (int light = 0; light < lights.size(); light++) {
      Arrays.fill(transmittances[light], 0, count, UNKNOWN);
    }
  }

  @Override
  public void transmittance(SampleBatch batch, int light) {
    profiler.lap(Stage.SHADE);
    float[] p = batch.planes;
    float[] fractions = transmittances[light];
    PunctualLight punctual = lights.get(light);
    float far = punctual.kind() == PunctualLight.Kind.SUN ? Float.MAX_VALUE : POINT_LIGHT_FAR;
    int count = 0;
    for (int i = 0; i < batch.count; i++) {
      if (fractions[i] == UNKNOWN && p[N_DOT_L + i] > 0 && p[ALPHA + i] > 0) {
        setUpRay(p, i, punctual);
        queued[count++] = i;
      }
    }
    traceQueued(batch, count, far, RayType.SHADOW, fractions);
    int traced = count + traceLayers(batch, fractions, false);
    for (int i = 0; i < batch.count; i++) {
      p[LIGHT_SCALE + i] = Math.abs(fractions[i]);
    }
    profiler.count(Counter.RAYS, traced);
    profiler.lap(Stage.SHADOW);
  }

  /**
   * Replaces each {@code LIGHT_SCALE} that is above 0 with the fraction of a sampled light that
   * arrives. Light that a path could find by itself comes only through holes, and not from below
   * the floor.
   */
  void traceSamples(SampleBatch batch, LightSampler light) {
    float[] p = batch.planes;
    float far = light.isDistant() ? Float.MAX_VALUE : POINT_LIGHT_FAR;
    float w = light.isDistant() ? 0 : 1;
    byte type = light.isPunctual() ? RayType.SHADOW : RayType.SCATTERED;
    int count = 0;
    for (int i = 0; i < batch.count; i++) {
      sampled[i] = 0;
      if (p[LIGHT_SCALE + i] > 0) {
        for (int axis = 0; axis < 3; axis++) {
          float step = rayOffset.of(i) * p[GEOMETRIC_NORMAL + axis * PLANE + i];
          origin[axis][i] = p[HIT + axis * PLANE + i] + step;
          direction[axis][i] = p[TO_LIGHT + axis * PLANE + i] - w * step;
        }
        queued[count++] = i;
      }
    }
    traceQueued(batch, count, far, type, sampled);
    int traced = count + traceLayers(batch, sampled, !light.isPunctual());
    System.arraycopy(sampled, 0, p, LIGHT_SCALE, batch.count);
    profiler.count(Counter.RAYS, traced);
    profiler.lap(Stage.SHADOW);
  }

  private void traceQueued(SampleBatch batch, int count, float far, byte type, float[] fractions) {
    for (int first = 0; first < count; first += RayPacket.CAPACITY) {
      int end = Math.min(first + RayPacket.CAPACITY, count);
      intersector.clear();
      for (int i = first; i < end; i++) {
        int sample = queued[i];
        intersector.add(
            origin[0][sample],
            origin[1][sample],
            origin[2][sample],
            direction[0][sample],
            direction[1][sample],
            direction[2][sample],
            0,
            far,
            type,
            Intersector.MISS,
            hits.primitive(hits.ray(sample)));
      }
      intersector.findOcclusion(TraceKernels.of(batch.kernels));
      for (int i = first; i < end; i++) {
        int sample = queued[i];
        Intersector.Occlusion occlusion = intersector.occlusion(i - first);
        fractions[sample] = occlusion == Intersector.Occlusion.OPAQUE ? 0 : 1;
        if (occlusion == Intersector.Occlusion.TRANSPARENT) {
          interaction.needConeWidth();
          addTransmitted(sample, far, batch.planes[HIT_WIDTH + sample], type);
        }
      }
    }
  }

  /** Returns the rays that this took. */
  private int traceLayers(SampleBatch batch, float[] fractions, boolean holesOnly) {
    layerBatch.kernels = batch.kernels;
    int traced = 0;
    while (transmitted.count > 0) {
      traced += transmitted.count;
      traceLayer(fractions, holesOnly);
    }
    return traced;
  }

  /** Starts on the light's side of the face. A point light lies at distance 1. */
  private void setUpRay(float[] p, int sample, PunctualLight light) {
    Vec3 position = light.position();
    float w = light.w();
    direction[0][sample] = (float) position.x() - w * p[HIT + sample];
    direction[1][sample] = (float) position.y() - w * p[HIT + Y + sample];
    direction[2][sample] = (float) position.z() - w * p[HIT + Z + sample];
    float facing =
        direction[0][sample] * p[GEOMETRIC_NORMAL + sample]
            + direction[1][sample] * p[GEOMETRIC_NORMAL + Y + sample]
            + direction[2][sample] * p[GEOMETRIC_NORMAL + Z + sample];
    float offset = Math.copySign(rayOffset.of(sample), facing);
    for (int axis = 0; axis < 3; axis++) {
      float step = offset * p[GEOMETRIC_NORMAL + axis * PLANE + sample];
      origin[axis][sample] = p[HIT + axis * PLANE + sample] + step;
      direction[axis][sample] -= w * step;
    }
  }

  private void addTransmitted(int sample, float far, float width, byte type) {
    double length =
        Math.sqrt(
            (double) direction[0][sample] * direction[0][sample]
                + (double) direction[1][sample] * direction[1][sample]
                + (double) direction[2][sample] * direction[2][sample]);
    int ray = transmitted.count++;
    for (int axis = 0; axis < 3; axis++) {
      transmitted.origin[axis][ray] = origin[axis][sample];
      transmitted.view[axis][ray] = (float) (-direction[axis][sample] / length);
    }
    transmitted.near[ray] = 0;
    transmitted.far[ray] = (float) Math.min(far * length, Float.MAX_VALUE);
    transmitted.coneWidth[ray] = width;
    transmitted.pixelIndex[ray] = sample;
    transmitted.previousHit[ray] = Intersector.MISS;
    transmitted.type[ray] = type;
    transmitted.layers[ray] = 0;
  }

  /** Takes each transmitted ray through its next surface. */
  private void traceLayer(float[] fractions, boolean holesOnly) {
    layerBatcher.trace(transmitted);
    while (layerBatcher.nextBatch(transmitted)) {
      layerShader.findOpacity(layerBatcher.instance().source, layerBatcher.material());
      for (int i = 0; i < layerBatch.count; i++) {
        int ray = layerBatcher.ray(i);
        int sample = transmitted.pixelIndex[ray];
        fractions[sample] *=
            1
                - (holesOnly
                    ? SpecularScattering.coverage(layerBatcher.material(), layerBatch.planes, i)
                    : layerBatch.planes[ALPHA + i]);
        if (fractions[sample] < SecondaryRays.MIN_IMPORTANCE
            || transmitted.layers[ray] == RayBlock.MAX_LAYERS) {
          fractions[sample] = 0;
        } else {
          continued.addContinuation(
              transmitted, ray, layerBatcher.primitive(ray), layerBatcher.distance(ray));
        }
      }
    }
    RayBlock done = transmitted;
    transmitted = continued;
    continued = done;
    continued.count = 0;
  }
}
