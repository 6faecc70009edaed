package dev.lanelight.internal.light;

import static dev.lanelight.internal.kernel.Planes.LIGHT_SCALE;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The reversed depth of what one light sees, with its views one below the other in a single array.
 */
public final class ShadowMap {
  private static final int OFFSET_HIT = SCRATCH;
  private static final int PROJECTED = SCRATCH + VECTOR;

  /**
   * Nearer than anything drawn: the reversed depth of samples that no view holds, which are lit.
   */
  private static final float UNSHADOWED = 2;

  /** Added to a point light's texel, for the rounding of depth when the light is very far away. */
  private static final double DEPTH_ROUNDING = 2e-6;

  private List<View> views = List.of();
  private final List<float[]> rows = new ArrayList<>();
  private float[] texels = new float[0];
  private int width;
  private int height;

  /** Sets a frame's views. Every tile of each must then be stored. */
  public void begin(List<View> newViews) {
    views = newViews;
    rows.clear();
    for (View view : views) {
      width = view.width();
      height = view.height();
      rows.add(texelRows(view));
    }
    int needed = views.size() * width * height;
    if (texels.length < needed) {
      // With room to spare, since the views of lights that follow the camera change in each frame.
      texels = new float[needed + needed / 32];
    }
  }

  public List<View> views() {
    return views;
  }

  public void store(int view, Tile tile) {
    for (int y = 0; y < tile.height; y++) {
      System.arraycopy(
          tile.reversedDepth, y * Tile.STRIDE, texels, rowStart(view, tile, y), tile.width);
    }
  }

  public void storeEmpty(int view, Tile tile) {
    for (int y = 0; y < tile.height; y++) {
      Arrays.fill(texels, rowStart(view, tile, y), rowStart(view, tile, y) + tile.width, 0);
    }
  }

  /** Does for this light what {@link VisibilityTester#transmittance} describes. */
  public void transmittance(SampleBatch batch) {
    if (views.isEmpty()) {
      batch.fill(LIGHT_SCALE, 1);
      return;
    }
    ShadowKernels kernels = ShadowKernels.of(batch.kernels);
    float texel =
        (float) (views.getFirst().step() + (views.getFirst().parallel() ? 0 : DEPTH_ROUNDING));
    batch.fill(PROJECTED, 1);
    batch.fill(PROJECTED + Y, 1);
    batch.fill(PROJECTED + Z, UNSHADOWED);
    for (int view = 0; view < views.size(); view++) {
      kernels.offsetAlongNormal(batch, OFFSET_HIT, rows.get(view), texel);
      kernels.project(
          batch, PROJECTED, OFFSET_HIT, rows.get(view), width, height, (float) (view * height));
    }
    kernels.filterTaps(batch, PROJECTED, width, (views.size() * height - 2) * width - 3);
    batch.fill(LIGHT_SCALE, 0);
    kernels.filterRow(batch, PROJECTED, texels, 0, 0.25f, -0.5f);
    kernels.filterRow(batch, PROJECTED, texels, width, 0.5f, 0);
    kernels.filterRow(batch, PROJECTED, texels, 2 * width, 0.25f, 0.5f);
  }

  private int rowStart(int view, Tile tile, int y) {
    return (view * height + tile.top + y) * width + tile.left;
  }

  /**
   * Returns a view's rows, with X and Y measured from its first texel, and its right and up axes.
   */
  private static float[] texelRows(View view) {
    double[] exact = view.rows();
    float[] result = new float[exact.length + 6];
    Vec3 right = view.pose().right();
    Vec3 up = view.pose().up();
    double[] axes = {right.x(), right.y(), right.z(), up.x(), up.y(), up.z()};
    for (int i = 0; i < axes.length; i++) {
      result[exact.length + i] = (float) axes[i];
    }
    for (int i = 0; i < 4; i++) {
      result[i] = (float) (exact[i] + view.axisX() * exact[12 + i]);
      result[4 + i] = (float) (exact[4 + i] + view.axisY() * exact[12 + i]);
      result[8 + i] = (float) exact[8 + i];
      result[12 + i] = (float) exact[12 + i];
    }
    return result;
  }
}
