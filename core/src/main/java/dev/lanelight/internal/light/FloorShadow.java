package dev.lanelight.internal.light;

import dev.lanelight.internal.camera.DepthRange;
import dev.lanelight.internal.camera.Pose;
import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Vec3;
import java.util.Arrays;

/**
 * The soft shadow on a plane under the subject: how much of the sky each point of it cannot see. It
 * does not depend on the camera, so all frames of a scene share it.
 *
 * <p>The subject counts as solid between its depths from below and from above.
 */
public final class FloorShadow {
  private static final int SIDE = 256;
  private static final int AZIMUTHS = 16;
  private static final int STEPS = 18;

  /** Azimuths and steps differ over a square of 2×2 texels, which the blur then joins. */
  private static final int[] TURNS = {0, 2, 3, 1};

  /** The shadow where the whole sky is hidden. */
  private static final float DARKEST = 0.9f;

  private final Vec3 up;
  private final Vec3 across;
  private final Vec3 along;
  private final Vec3 center;
  private final double texel;

  /** How far the shadow reaches beyond the subject, in texels. */
  private final float reach;

  /** The subject's lowest and highest points over each texel, in texels above the centre. */
  private final float[] lows = new float[SIDE * SIDE];

  private final float[] highs = new float[SIDE * SIDE];
  private final float[] shadow = new float[SIDE * SIDE];
  private final Bounds subject;
  private float level = Float.POSITIVE_INFINITY;

  /** Takes a box in render space that is more than a point, and a unit vector. */
  public FloorShadow(Bounds subject, Vec3 up) {
    this.subject = subject;
    this.up = up;
    center = subject.center();
    along = Pose.front(up);
    across = up.cross(along);
    double width = Math.max(Math.max(extent(across), extent(along)), 0.02 * extent(up));
    double margin = Math.clamp(0.6 * extent(up), 0.08 * width, 0.6 * width);
    texel = (width + 2 * margin) / (SIDE - 4);
    reach = (float) (margin / texel);
    Arrays.fill(lows, Float.POSITIVE_INFINITY);
    Arrays.fill(highs, Float.NEGATIVE_INFINITY);
  }

  public Vec3 up() {
    return up;
  }

  /** Returns the view from above, or the one from below, whose rows run the other way. */
  public View view(boolean fromAbove) {
    double sign = fromAbove ? -1 : 1;
    Pose pose = new Pose(center, across, along.times(sign), up.times(sign));
    DepthRange range = DepthRange.of(subject, pose);
    double axis = (SIDE - 1) / 2.0;
    return new View(
        pose, true, SIDE, SIDE, texel, axis, axis, range.near(), range.parallelFar(range.near()));
  }

  /**
   * Takes a tile of either view. One that sees only one face of a sheet still gives both heights.
   */
  public void store(View view, Tile tile) {
    boolean fromAbove = view.pose().forward().dot(up) < 0;
    for (int y = 0; y < tile.height; y++) {
      int row = fromAbove ? tile.top + y : SIDE - 1 - tile.top - y;
      for (int x = 0; x < tile.width; x++) {
        float reversed = tile.reversedDepth[y * Tile.STRIDE + x];
        if (reversed > 0) {
          double depth = (view.far() - reversed * (view.far() - view.near())) / texel;
          float height = (float) (fromAbove ? -depth : depth);
          int at = row * SIDE + tile.left + x;
          lows[at] = Math.min(lows[at], height);
          highs[at] = Math.max(highs[at], height);
        }
      }
    }
  }

  /** Computes the shadow, once both views are stored. */
  public void finish(Workers workers) {
    for (float low : lows) {
      level = Math.min(level, low);
    }
    int taps = AZIMUTHS * STEPS;
    int[] tapX = new int[TURNS.length * taps];
    int[] tapY = new int[tapX.length];
    for (int tap = 0; tap < tapX.length; tap++) {
      int turn = TURNS[tap / taps];
      int azimuth = tap / STEPS % AZIMUTHS;
      double angle = 2 * Math.PI * (azimuth + (turn + 0.5) / TURNS.length) / AZIMUTHS;
      double t = (tap % STEPS + ((turn + azimuth) % TURNS.length + 0.5) / TURNS.length) / STEPS;
      tapX[tap] = (int) Math.rint(reach * t * t * StrictMath.cos(angle));
      tapY[tap] = (int) Math.rint(reach * t * t * StrictMath.sin(angle));
    }
    workers.forEach(
        SIDE,
        (worker, y) -> {
          for (int x = 0; x < SIDE; x++) {
            float hidden = 0;
            for (int azimuth = 0; azimuth < AZIMUTHS; azimuth++) {
              hidden +=
                  hiddenShare(x, y, tapX, tapY, (2 * (y & 1) + (x & 1)) * taps + azimuth * STEPS);
            }
            shadow[y * SIDE + x] = DARKEST * hidden / AZIMUTHS;
          }
        });
    for (int pass = 0; pass < 4; pass++) {
      blur(pass % 2 == 0 ? 1 : SIDE);
    }
  }

  /**
   * Returns (u·w, v·w, w) for the texel that a view sees through a position in samples. It is
   * linear in that position, and w is above 0 only where the floor is seen from above.
   */
  public Vec3 project(View view, double x, double y) {
    Pose pose = view.pose();
    Vec3 sideways =
        pose.direction((x - view.axisX()) * view.step(), (view.axisY() - y) * view.stepY(), 0);
    Vec3 direction = view.parallel() ? pose.forward() : pose.forward().plus(sideways);
    Vec3 origin =
        (view.parallel() ? pose.eye().plus(sideways) : pose.eye()).minus(center).times(1 / texel);
    double height = origin.dot(up) - level;
    if (Float.isInfinite(level) || (height <= 0 && !view.parallel())) {
      return Vec3.ZERO;
    }
    double w = -direction.dot(up);
    Vec3 hit = origin.times(w).plus(direction.times(height));
    double axis = (SIDE - 1) / 2.0 * w;
    return new Vec3(hit.dot(across) + axis, hit.dot(along) + axis, w);
  }

  /** Writes the shadow, from 0 to 1, at planes of what {@link #project} returns. */
  public void findShadow(SampleBatch batch, int to, int projected) {
    OcclusionKernels.of(batch.kernels).floorShadow(batch, to, projected, shadow, SIDE - 1);
  }

  /** Walks outwards, with a bit for each of 32 bands of elevation that give equal light. */
  private float hiddenShare(int x, int y, int[] tapX, int[] tapY, int first) {
    long hidden = 0;
    float share = 0;
    for (int tap = first; tap < first + STEPS; tap++) {
      int column = x + tapX[tap];
      int row = y + tapY[tap];
      if ((column | row) < 0 || column >= SIDE || row >= SIDE) {
        break;
      }
      float low = lows[row * SIDE + column];
      if (low < Float.POSITIVE_INFINITY) {
        float squared = tapX[tap] * tapX[tap] + tapY[tap] * tapY[tap] + 0.1f;
        // What is hidden between this step and the last is known only roughly, so widen the band.
        int from = band(low - level, 1.3f * squared);
        int to = band(highs[row * SIDE + column] - level, 0.8f * squared);
        long bands = (1L << to) - (1L << from);
        float fade = Math.max(0, 1 - squared / (reach * reach));
        share += Long.bitCount(bands & ~hidden) * fade * fade;
        hidden |= bands;
      }
    }
    return share / Integer.SIZE;
  }

  /** The sky is brightest overhead, which keeps the shadow close: its light goes by sine⁴. */
  private static int band(float height, float squaredDistance) {
    float sineSquared = height * height / (height * height + squaredDistance);
    return (int) (Integer.SIZE * sineSquared * sineSquared + 0.5f);
  }

  private void blur(int step) {
    float[] sharp = shadow.clone();
    for (int at = SIDE; at < shadow.length - SIDE; at++) {
      shadow[at] = (sharp[at - step] + 2 * sharp[at] + sharp[at + step]) / 4;
    }
  }

  private double extent(Vec3 axis) {
    Vec3 size = subject.max().minus(subject.min());
    return Math.abs(size.x() * axis.x())
        + Math.abs(size.y() * axis.y())
        + Math.abs(size.z() * axis.z());
  }
}
