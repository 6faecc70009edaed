package dev.lanelight.internal.shading;

import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.GEOMETRIC_NORMAL;
import static dev.lanelight.internal.kernel.Planes.GREEN;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.MIP_LEVEL;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Y;

import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.Matrices;
import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.texture.GradientKernels;
import dev.lanelight.internal.texture.TextureKernels;
import dev.lanelight.model.Color;
import dev.lanelight.model.SolidTexture;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import org.jspecify.annotations.Nullable;

/** Evaluates solid textures, in the coordinates of the object that carries them. */
final class SolidSampler {
  private static final int POINT = SCRATCH;
  private static final int CELL = SCRATCH + VECTOR;
  private static final int CELL_WEIGHTS = SCRATCH + 2 * VECTOR;
  private static final int NOISE = SCRATCH + 3 * VECTOR;

  /** Moves the checker's cell boundaries off round coordinates, where floors and box faces lie. */
  private static final double CHECKER_SHIFT = 1.0 / 1024;

  private final SampleBatch batch;
  private final SurfaceInteraction interaction;
  private @Nullable Instance lastInstance;
  private double lastSize;

  /** From render space to cells of the pattern. */
  private float[] rows = new float[0];

  SolidSampler(SampleBatch batch, SurfaceInteraction interaction) {
    this.batch = batch;
    this.interaction = interaction;
  }

  /** Writes the colour at each hit. */
  void sample(int to, Instance instance, SolidTexture texture) {
    pattern(MIP_LEVEL, instance, texture, HIT, 0);
    Color first = texture.first();
    Color second = texture.second();
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    math.scale(batch, to, MIP_LEVEL, (float) (second.red() - first.red()), (float) first.red());
    math.scale(
        batch,
        to + GREEN,
        MIP_LEVEL,
        (float) (second.green() - first.green()),
        (float) first.green());
    math.scale(
        batch, to + BLUE, MIP_LEVEL, (float) (second.blue() - first.blue()), (float) first.blue());
  }

  /** Returns the side of one of the pattern's cells in render space. */
  static double cellSize(Instance instance, SolidTexture texture) {
    return texture.size() * Math.cbrt(Math.abs(instance.geometryToRender().determinant()));
  }

  /** Writes the pattern, 0 to 1, at these positions; {@code blur} softens a checker, in cells. */
  void pattern(int to, Instance instance, SolidTexture texture, int position, float blur) {
    if (!instance.equals(lastInstance) || texture.size() != lastSize) {
      lastInstance = instance;
      lastSize = texture.size();
      Vec3 ones = new Vec3(1, 1, 1);
      rows =
          Matrices.points(
              instance
                  .geometryToRender()
                  .inverse()
                  .then(Transform.scaling(ones.times(1 / lastSize)))
                  .then(Transform.translation(ones.times(CHECKER_SHIFT))));
    }
    PlaneKernels.of(batch.kernels).transform(batch, POINT, position, rows);
    switch (texture.pattern()) {
      case CHECKER -> checker(to, blur);
      case WOOD -> wood(to, (float) texture.turbulence());
      case MARBLE -> marble(to, (float) texture.turbulence());
    }
  }

  /** The product of a square wave along each axis, each averaged over the ray's footprint. */
  private void checker(int to, float blur) {
    interaction.needConeWidth();
    batch.fill(to, 1);
    for (int axis = 0; axis < 3; axis++) {
      for (int i = 0; i < 3; i++) {
        batch.fill(CELL + i * PLANE, rows[4 * axis + i]);
      }
      GradientKernels.of(batch.kernels).projectOntoPlane(batch, CELL, GEOMETRIC_NORMAL);
      GradientKernels.of(batch.kernels).footprint(batch, NOISE, CELL);
      PlaneKernels.of(batch.kernels).scale(batch, NOISE, NOISE, 1, blur);
      TextureKernels.of(batch.kernels).multiplySquareWave(batch, to, POINT + axis * PLANE, NOISE);
    }
    PlaneKernels.of(batch.kernels).scale(batch, to, to, -0.5f, 0.5f);
    PlaneKernels.of(batch.kernels).saturate(batch, to);
  }

  /** One ring a cell; the grain is drawn out along the trunk, and the dark bands are narrow. */
  private void wood(int to, float turbulence) {
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    TextureKernels.of(batch.kernels).radius(batch, NOISE, POINT);
    math.scale(batch, POINT + Y, POINT + Y, 0.15f, 0);
    addNoise(0.35f, 0.8f * turbulence, 2);
    addNoise(7, 0.12f * turbulence, 1);
    math.scale(batch, NOISE, NOISE, 2, 0);
    TextureKernels.of(batch.kernels).triangleWave(batch, to, NOISE);
    math.multiply(batch, to, to, to);
  }

  /** One thin vein a cell. */
  private void marble(int to, float turbulence) {
    PlaneKernels.of(batch.kernels).scale(batch, NOISE, POINT, 2, 0);
    addNoise(0.8f, 1.6f * turbulence, 5);
    TextureKernels.of(batch.kernels).triangleWave(batch, to, NOISE);
    PlaneKernels.of(batch.kernels).power(batch, to, 4, 1e-3f);
  }

  /** Adds value noise, each octave about twice as fine and half as strong as the last. */
  private void addNoise(float firstFrequency, float firstAmplitude, int octaves) {
    TextureKernels kernels = TextureKernels.of(batch.kernels);
    float frequency = firstFrequency;
    float amplitude = firstAmplitude;
    for (int octave = 0; octave < octaves; octave++) {
      for (int axis = 0; axis < VECTOR; axis += PLANE) {
        kernels.splitCell(batch, CELL + axis, CELL_WEIGHTS + axis, POINT + axis, frequency);
      }
      for (int corner = 0; corner < 8; corner++) {
        kernels.addLatticePoint(batch, NOISE, CELL, CELL_WEIGHTS, corner, amplitude);
      }
      frequency *= 2.13f;
      amplitude /= 2;
    }
  }
}
