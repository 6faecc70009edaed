package dev.lanelight.internal.assembly;

import dev.lanelight.model.Vec3;
import java.util.Arrays;
import java.util.Optional;

/** Chooses the point that is subtracted from far-away data, before it is narrowed to floats. */
public final class LocalOrigin {
  /** Some positions, narrowed to floats as they are. */
  @FunctionalInterface
  public interface Positions {
    float coordinate(long position, int axis);
  }

  /** Data this many times its own size away from zero would lose too many of a float's digits. */
  private static final double FAR = 100;

  private static final int SAMPLES = 101;

  private LocalOrigin() {}

  /**
   * Returns a point among the positions if they lie far from zero. It judges by the middle four
   * fifths of a sample, so that a stray vertex at zero has no say.
   */
  public static Optional<Vec3> of(long count, Positions positions) {
    double[] median = new double[3];
    double size = 0;
    for (int axis = 0; axis < 3; axis++) {
      float[] sample = sortedSample(count, positions, axis);
      if (sample.length == 0) {
        return Optional.empty();
      }
      int tenth = sample.length / 10;
      median[axis] = sample[sample.length / 2];
      size = Math.max(size, (double) sample[sample.length - 1 - tenth] - sample[tenth]);
    }
    Vec3 centre = new Vec3(median[0], median[1], median[2]);
    return centre.length() > FAR * size ? Optional.of(centre) : Optional.empty();
  }

  private static float[] sortedSample(long count, Positions positions, int axis) {
    float[] sample = new float[(int) Math.min(count, SAMPLES)];
    int finite = 0;
    for (int i = 0; i < sample.length; i++) {
      float value = positions.coordinate(i * count / sample.length, axis);
      if (Float.isFinite(value)) {
        sample[finite++] = value;
      }
    }
    Arrays.sort(sample, 0, finite);
    return Arrays.copyOf(sample, finite);
  }
}
