package dev.lanelight.internal.light;

import static dev.lanelight.internal.kernel.Planes.DIFFUSE_LIGHT;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_LIGHT;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.internal.kernel.Planes.ZERO;

import dev.lanelight.internal.camera.Pose;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Attenuation;
import dev.lanelight.model.Environment;
import dev.lanelight.model.Light;
import dev.lanelight.model.Scene;
import dev.lanelight.model.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An environment as it stands in one frame. Lookups overwrite {@code SCRATCH} but its first vector.
 */
public final class EnvironmentLight {
  private static final int UV_PLANES = SCRATCH + VECTOR;
  private static final int LEVEL = UV_PLANES + Z;
  private static final int TAP_WEIGHTS = SCRATCH + 2 * VECTOR;

  private final Environment environment;

  /** The environment's axes in render space. */
  private final Vec3 x;

  private final Vec3 y;
  private final Vec3 z;
  private final float[] rows = new float[12];
  private volatile @Nullable PrefilteredEnvironment maps;

  EnvironmentLight(Environment environment, Scene scene, Pose camera) {
    this.environment = environment;
    y = scene.camera().up().unit();
    Vec3 facingCamera = camera.right().cross(y);
    boolean follows = environment instanceof Environment.Studio && facingCamera.length() > 1e-6;
    Vec3 front = follows ? facingCamera.unit() : Pose.front(y);
    double turn = Math.toRadians(scene.environmentRotation() % 360);
    z = front.times(StrictMath.cos(turn)).plus(y.cross(front).times(StrictMath.sin(turn)));
    x = y.cross(z);
    List<Vec3> axes = List.of(x, y, z);
    for (int row = 0; row < 3; row++) {
      rows[4 * row] = (float) axes.get(row).x();
      rows[4 * row + 1] = (float) axes.get(row).y();
      rows[4 * row + 2] = (float) axes.get(row).z();
    }
  }

  /** Writes the radiance from planes of directions. */
  public void findRadiance(SampleBatch batch, int to, int direction) {
    if (beginLookup(batch, to, direction)) {
      maps().level(0).addTo(batch, to, UV_PLANES, ZERO, 0, TAP_WEIGHTS);
    }
  }

  /** Returns how a path tracer samples it; null if sampling the materials does as well. */
  public @Nullable EnvironmentSampler sampler(Workers workers) {
    if (environment instanceof Environment.Uniform) {
      return null;
    }
    EnvironmentDistribution distribution = maps().distribution(workers);
    return distribution.isEmpty()
        ? null
        : new EnvironmentSampler(maps().level(0), distribution, rows);
  }

  /** Returns whether it gives no light at all. */
  public boolean isBlack() {
    return environment instanceof Environment.Uniform uniform && uniform.radiance().isBlack();
  }

  /** Writes {@code DIFFUSE_LIGHT} for planes of normals. */
  public void findDiffuseLight(SampleBatch batch, int normal) {
    if (beginLookup(batch, DIFFUSE_LIGHT, normal)) {
      maps().diffuse().addTo(batch, DIFFUSE_LIGHT, UV_PLANES, ZERO, 0, TAP_WEIGHTS);
    }
  }

  /** Writes {@code SPECULAR_LIGHT} for lobes of {@code ROUGHNESS} about planes of directions. */
  public void findSpecularLight(SampleBatch batch, int direction) {
    if (!beginLookup(batch, SPECULAR_LIGHT, direction)) {
      return;
    }
    EnvironmentKernels.of(batch.kernels).roughnessLevel(batch, LEVEL);
    int needed = levelsInUse(batch);
    for (int level = 0; level < PrefilteredEnvironment.STEPS; level++) {
      if ((needed & (1 << level)) != 0) {
        maps().level(level).addTo(batch, SPECULAR_LIGHT, UV_PLANES, LEVEL, level, TAP_WEIGHTS);
      }
    }
  }

  /**
   * Returns the sun that stands for the brightest part when shadows are cast, if one stands out.
   */
  @Nullable PunctualLight keyLight() {
    Light.Sun sun = environment instanceof Environment.Uniform ? null : maps().keyLight();
    if (sun == null) {
      return null;
    }
    Vec3 local = sun.direction();
    Vec3 direction = x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
    return new PunctualLight(PunctualLight.Kind.SUN, direction, sun.color(), Attenuation.NONE);
  }

  /** Returns a bit for each level that a sample lies at or next to. */
  private static int levelsInUse(SampleBatch batch) {
    int needed = 0;
    float last = -1;
    for (int i = 0; i < batch.count; i++) {
      float level = batch.planes[LEVEL + i];
      if (level != last) {
        last = level;
        needed |= (level == (int) level ? 1 : 3) << (int) level;
      }
    }
    return needed;
  }

  /** Returns whether maps must be added to the colour that this writes. */
  private boolean beginLookup(SampleBatch batch, int to, int direction) {
    if (environment instanceof Environment.Uniform uniform) {
      batch.tint(to, ONE, uniform.radiance());
      return false;
    }
    EnvironmentKernels.of(batch.kernels).octahedral(batch, UV_PLANES, direction, rows);
    batch.copy(to, ZERO);
    return true;
  }

  private PrefilteredEnvironment maps() {
    PrefilteredEnvironment found = maps;
    if (found == null) {
      found = PrefilteredEnvironment.of(environment);
      maps = found;
    }
    return found;
  }
}
