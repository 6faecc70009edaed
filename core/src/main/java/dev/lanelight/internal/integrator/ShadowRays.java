package dev.lanelight.internal.integrator;

import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.FACE;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.N_DOT_L;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.STRENGTH;
import static dev.lanelight.internal.kernel.Planes.WIDTH;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.light.PunctualLight;
import dev.lanelight.internal.light.VisibilityTester;
import dev.lanelight.internal.ray.Intersector;
import dev.lanelight.internal.ray.RayOffset;
import dev.lanelight.internal.ray.SceneBvh;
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
 * Exact shadows. A ray to the lamp stops at the first opaque surface that turns up. One that meets
 * only see-through surfaces is followed again, layer by layer, and dimmed by each.
 */
final class ShadowRays implements VisibilityTester {
  /** A lamp that is set in a ceiling is not behind it. */
  private static final float SHORT_OF_LAMP = 1 - 0x1p-16f;

  private static final float UNKNOWN = -1;

  private final Intersector finder;
  private final RayOffset clearance;
  private final SurfaceInteraction litHits;
  private final Profiler meter;

  /** The shader that asks is in the middle of its batch, so opacities need their own. */
  private final SampleBatch layerBatch = new SampleBatch();

  private final Shader layerShader = new Shader(layerBatch);
  private final HitBatcher layerWave;
  private RayBlock dimmed = new RayBlock();
  private RayBlock beyond = new RayBlock();

  private final float[] origin = new float[3];
  private final float[] direction = new float[3];
  private List<PunctualLight> lamps = List.of();

  /** Each lamp's share at each sample. Gouraud shading asks three times. */
  private float[][] shares = new float[0][];

  ShadowRays(
      SceneBvh hierarchy, Intersector finder, RayOffset clearance, SurfaceInteraction litHits, Profiler meter) {
    this.finder = finder;
    this.clearance = clearance;
    this.litHits = litHits;
    this.meter = meter;
    layerWave = new HitBatcher(hierarchy, finder, layerBatch, layerShader.hits());
  }

  void beginTile(FrameContext setting, Tile tile) {
    lamps = setting.lamps();
    if (shares.length < lamps.size()) {
      shares = new float[lamps.size()][SampleBatch.CAPACITY];
    }
    layerShader.beginTile(setting.view(), tile);
  }

  void beginBatch(int count) {
    for (int lamp = 0; lamp < lamps.size(); lamp++) {
      Arrays.fill(shares[lamp], 0, count, UNKNOWN);
    }
  }

  @Override
  public void measure(SampleBatch batch, int lamp) {
    meter.lap(Stage.SHADE);
    float[] p = batch.planes;
    float[] share = shares[lamp];
    PunctualLight source = lamps.get(lamp);
    float far = source.kind() == PunctualLight.Kind.SUN ? Float.MAX_VALUE : SHORT_OF_LAMP;
    int traced = 0;
    for (int i = 0; i < batch.count; i++) {
      if (share[i] == UNKNOWN && p[N_DOT_L + i] > 0 && p[ALPHA + i] > 0) {
        aim(p, i, source);
        finder.aim(
            origin[0], origin[1], origin[2], direction[0], direction[1], direction[2], 0, far);
        Intersector.Cover cover = finder.cover();
        share[i] = cover == Intersector.Cover.OPAQUE ? 0 : 1;
        if (cover == Intersector.Cover.SEE_THROUGH) {
          litHits.needWidth();
          addDimmed(i, far, p[WIDTH + i]);
        }
        traced++;
      }
    }
    layerBatch.kernels = batch.kernels;
    while (dimmed.count > 0) {
      traced += dimmed.count;
      passLayer(share);
    }
    for (int i = 0; i < batch.count; i++) {
      p[STRENGTH + i] = Math.abs(share[i]);
    }
    meter.count(Counter.RAYS, traced);
    meter.lap(Stage.SHADOW);
  }

  /** Starts on the lamp's side of the face. A point lamp lies at distance 1. */
  private void aim(float[] p, int sample, PunctualLight lamp) {
    Vec3 place = lamp.place();
    float w = lamp.w();
    direction[0] = (float) place.x() - w * p[HIT + sample];
    direction[1] = (float) place.y() - w * p[HIT + Y + sample];
    direction[2] = (float) place.z() - w * p[HIT + Z + sample];
    float facing =
        direction[0] * p[FACE + sample]
            + direction[1] * p[FACE + Y + sample]
            + direction[2] * p[FACE + Z + sample];
    float lift = Math.copySign(clearance.of(sample), facing);
    for (int axis = 0; axis < 3; axis++) {
      float step = lift * p[FACE + axis * PLANE + sample];
      origin[axis] = p[HIT + axis * PLANE + sample] + step;
      direction[axis] -= w * step;
    }
  }

  private void addDimmed(int sample, float far, float width) {
    double length =
        Math.sqrt(
            (double) direction[0] * direction[0]
                + (double) direction[1] * direction[1]
                + (double) direction[2] * direction[2]);
    int ray = dimmed.count++;
    for (int axis = 0; axis < 3; axis++) {
      dimmed.origin[axis][ray] = origin[axis];
      dimmed.view[axis][ray] = (float) (-direction[axis] / length);
    }
    dimmed.near[ray] = 0;
    dimmed.far[ray] = (float) Math.min(far * length, Float.MAX_VALUE);
    dimmed.cone[ray] = width;
    dimmed.pixelIndex[ray] = sample;
    dimmed.passed[ray] = Intersector.NOTHING;
    dimmed.kind[ray] = RayBlock.SHADOW;
    dimmed.layers[ray] = 0;
  }

  /** Takes each dimmed ray through its next surface. */
  private void passLayer(float[] share) {
    layerWave.trace(dimmed);
    while (layerWave.nextBatch(dimmed)) {
      layerShader.findOpacity(layerWave.target().instance, layerWave.surface());
      for (int i = 0; i < layerBatch.count; i++) {
        int ray = layerWave.ray(i);
        int sample = dimmed.pixelIndex[ray];
        share[sample] *= 1 - layerBatch.planes[ALPHA + i];
        if (share[sample] < SecondaryRays.FAINT || dimmed.layers[ray] == RayBlock.MAX_LAYERS) {
          share[sample] = 0;
        } else {
          beyond.addBeyond(dimmed, ray, layerWave.number(ray), layerWave.distance(ray));
        }
      }
    }
    RayBlock done = dimmed;
    dimmed = beyond;
    beyond = done;
    beyond.count = 0;
  }
}
