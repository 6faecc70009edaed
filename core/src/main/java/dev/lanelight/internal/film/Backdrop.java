package dev.lanelight.internal.film;

import static dev.lanelight.internal.kernel.Planes.SAMPLE_NUMBERS;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.light.EnvironmentLight;
import dev.lanelight.internal.light.FloorShadow;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.model.Vec3;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What lies behind a frame's pixels and varies between them: the floor's shadow, the environment.
 */
final class Backdrop {
  /**
   * The shadow fades out over this fraction of the picture, so that it has no cut edge on a page.
   */
  private static final double BORDER = 0.1;

  private final View view;
  private final int perAxis;
  private final @Nullable FloorShadow floor;
  private final @Nullable EnvironmentLight environment;
  private final float[] columnFades;
  private final float[] rowFades;

  Backdrop(FrameContext frame, @Nullable FloorShadow floor) {
    RenderOptions options = frame.options();
    this.floor = floor;
    view = frame.view();
    perAxis = FrameContext.samplesPerAxis(options);
    environment = options.environmentBackground() ? frame.lighting().environment() : null;
    double border = BORDER * Math.min(options.width(), options.height());
    columnFades = fades(floor == null ? 0 : options.width(), border);
    rowFades = fades(floor == null ? 0 : options.height(), border);
  }

  boolean showsEnvironment() {
    return environment != null;
  }

  /** Writes the shadow along a row of pixels, and returns whether there is any. */
  boolean findShadow(SampleBatch batch, int to, int left, int y) {
    FloorShadow shadow = floor;
    if (shadow == null) {
      return false;
    }
    interpolate(
        batch,
        shadow.project(view, sample(left), sample(y)),
        shadow.project(view, sample(left + 1), sample(y)));
    shadow.findShadow(batch, to, SCRATCH);
    int bits = 0;
    for (int i = 0; i < batch.count; i++) {
      bits |= Float.floatToRawIntBits(batch.planes[to + i]);
    }
    if (bits != 0) {
      System.arraycopy(columnFades, left, batch.planes, SCRATCH, batch.count);
      PlaneKernels.of(batch.kernels).multiply(batch, to, to, SCRATCH);
      PlaneKernels.of(batch.kernels).scale(batch, to, to, rowFades[y], 0);
    }
    return bits != 0;
  }

  /** Writes the environment's radiance along a row of pixels. */
  void findEnvironment(SampleBatch batch, int to, int left, int y) {
    interpolate(batch, direction(left, y), direction(left + 1, y));
    Objects.requireNonNull(environment).findRadiance(batch, to, SCRATCH);
  }

  private Vec3 direction(int x, int y) {
    double step = view.parallel() ? 0 : view.step();
    double stepY = view.parallel() ? 0 : view.stepY();
    return view.pose()
        .direction((sample(x) - view.axisX()) * step, (view.axisY() - sample(y)) * stepY, -1);
  }

  /** Returns the middle of a pixel in samples. */
  private double sample(int pixel) {
    return (pixel + 0.5) * perAxis - 0.5;
  }

  /** Writes to {@code SCRATCH} a vector that is linear along the row, from its first two values. */
  private static void interpolate(SampleBatch batch, Vec3 first, Vec3 second) {
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    Vec3 step = second.minus(first);
    math.scale(batch, SCRATCH, SAMPLE_NUMBERS, (float) step.x(), (float) first.x());
    math.scale(batch, SCRATCH + Y, SAMPLE_NUMBERS, (float) step.y(), (float) first.y());
    math.scale(batch, SCRATCH + Z, SAMPLE_NUMBERS, (float) step.z(), (float) first.z());
  }

  private static float[] fades(int pixels, double border) {
    float[] fades = new float[pixels];
    for (int i = 0; i < pixels; i++) {
      double t = Math.min(1, Math.min(i, pixels - 1 - i) / border);
      fades[i] = (float) (t * (2 - t));
    }
    return fades;
  }
}
