package dev.lanelight.internal.integrator;

import static dev.lanelight.internal.kernel.Planes.ALPHA;
import static dev.lanelight.internal.kernel.Planes.FACE;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.HIT_WIDTH;
import static dev.lanelight.internal.kernel.Planes.LIGHT_SCALE;
import static dev.lanelight.internal.kernel.Planes.N_DOT_L;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.light.PunctualLight;
import dev.lanelight.internal.light.VisibilityTester;
import dev.lanelight.internal.ray.Intersector;
import dev.lanelight.internal.ray.RayOffset;
import dev.lanelight.internal.ray.RayType;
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

  private final Intersector intersector;
  private final RayOffset rayOffset;
  private final SurfaceInteraction interaction;
  private final Profiler profiler;

  /** The shader that asks is in the middle of its batch, so opacities need their own. */
  private final SampleBatch layerBatch = new SampleBatch();

  private final Shader layerShader = new Shader(layerBatch);
  private final HitBatcher layerBatcher;
  private RayBlock dimmed = new RayBlock();
  private RayBlock beyond = new RayBlock();

  private final float[] origin = new float[3];
  private final float[] direction = new float[3];
  private List<PunctualLight> lights = List.of();

  /** Each lamp's share at each sample. Gouraud shading asks three times. */
  private float[][] shares = new float[0][];

  ShadowRays(
      SceneBvh bvh,
      Intersector intersector,
      RayOffset rayOffset,
      SurfaceInteraction interaction,
      Profiler profiler) {
    this.intersector = intersector;
    this.rayOffset = rayOffset;
    this.interaction = interaction;
    this.profiler = profiler;
    layerBatcher = new HitBatcher(bvh, intersector, layerBatch, layerShader.interaction());
  }

  void beginTile(FrameContext frame, Tile tile) {
    lights = frame.lights();
    if (shares.length < lights.size()) {
      shares = new float[lights.size()][SampleBatch.CAPACITY];
    }
    layerShader.beginTile(frame.view(), tile);
  }

  void beginBatch(int count) {
    for (int light = 0; light < lights.size(); light++) {
      Arrays.fill(shares[light], 0, count, UNKNOWN);
    }
  }

  @Override
  public void transmittance(SampleBatch batch, int light) {
    profiler.lap(Stage.SHADE);
    float[] p = batch.planes;
    float[] share = shares[light];
    PunctualLight source = lights.get(light);
    float far = source.kind() == PunctualLight.Kind.SUN ? Float.MAX_VALUE : SHORT_OF_LAMP;
    int traced = 0;
    for (int i = 0; i < batch.count; i++) {
      if (share[i] == UNKNOWN && p[N_DOT_L + i] > 0 && p[ALPHA + i] > 0) {
        aim(p, i, source);
        intersector.setRay(
            origin[0], origin[1], origin[2], direction[0], direction[1], direction[2], 0, far);
        Intersector.Occlusion occlusion = intersector.occlusion();
        share[i] = occlusion == Intersector.Occlusion.OPAQUE ? 0 : 1;
        if (occlusion == Intersector.Occlusion.TRANSPARENT) {
          interaction.needConeWidth();
          addDimmed(i, far, p[HIT_WIDTH + i]);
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
      p[LIGHT_SCALE + i] = Math.abs(share[i]);
    }
    profiler.count(Counter.RAYS, traced);
    profiler.lap(Stage.SHADOW);
  }

  /** Starts on the lamp's side of the face. A point lamp lies at distance 1. */
  private void aim(float[] p, int sample, PunctualLight light) {
    Vec3 position = light.position();
    float w = light.w();
    direction[0] = (float) position.x() - w * p[HIT + sample];
    direction[1] = (float) position.y() - w * p[HIT + Y + sample];
    direction[2] = (float) position.z() - w * p[HIT + Z + sample];
    float facing =
        direction[0] * p[FACE + sample]
            + direction[1] * p[FACE + Y + sample]
            + direction[2] * p[FACE + Z + sample];
    float lift = Math.copySign(rayOffset.of(sample), facing);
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
    dimmed.passed[ray] = Intersector.MISS;
    dimmed.kind[ray] = RayType.SHADOW;
    dimmed.layers[ray] = 0;
  }

  /** Takes each dimmed ray through its next surface. */
  private void passLayer(float[] share) {
    layerBatcher.trace(dimmed);
    while (layerBatcher.nextBatch(dimmed)) {
      layerShader.findOpacity(layerBatcher.target().instance, layerBatcher.material());
      for (int i = 0; i < layerBatch.count; i++) {
        int ray = layerBatcher.ray(i);
        int sample = dimmed.pixelIndex[ray];
        share[sample] *= 1 - layerBatch.planes[ALPHA + i];
        if (share[sample] < SecondaryRays.FAINT || dimmed.layers[ray] == RayBlock.MAX_LAYERS) {
          share[sample] = 0;
        } else {
          beyond.addBeyond(dimmed, ray, layerBatcher.number(ray), layerBatcher.distance(ray));
        }
      }
    }
    RayBlock done = dimmed;
    dimmed = beyond;
    beyond = done;
    beyond.count = 0;
  }
}
