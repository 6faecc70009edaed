package dev.lanelight.internal.raster;

import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.model.Mesh;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A scene as one view sees it: a matrix for each instance and the screen extent of every meshlet.
 *
 * <p>Meshlets are in spatial order, so a group of consecutive ones is compact. A tile finds its
 * meshlets by testing the groups and then their members. There are no bins to fill, so the memory
 * needed does not depend on how large the meshlets appear.
 */
public final class Projection {
  /** A margin, in subsamples, for snapping and for rounding at the edge of the largest screen. */
  private static final float MARGIN = 8;

  /** Interpolation may round a sample's reversed depth a little past its corners'. */
  private static final float DEPTH_MARGIN = 1.00001f;

  private static final int GROUPS_A_TASK = 4;

  private final PreparedScene scene;
  private final float[] matrices;
  private final boolean[] included;
  private final float[][] extents;

  /** The left, top, right and bottom of each group. */
  private final float[] groupExtents;

  private @Nullable View view;
  private @Nullable TriangleTally tally;
  private final VisibilityBuffer visibility = new VisibilityBuffer();
  private final PointSize[] pointSizes;

  /** The view axis in subsamples, to half a sample; the matrices hold the remainder. */
  private double axisX;

  private double axisY;
  private float lineWidth;
  private float margin;

  public Projection(PreparedScene scene) {
    this.scene = scene;
    matrices = new float[16 * scene.instances().size()];
    included = new boolean[scene.instances().size()];
    pointSizes = new PointSize[included.length];
    extents =
        new float[Math.ceilDiv(scene.meshletCount(), ScreenBounds.GROUP)][ScreenBounds.LENGTH];
    groupExtents = new float[4 * extents.length];
  }

  /**
   * Takes up a view; {@link #bound} must then run for every task.
   *
   * @param includes chooses instances by their index in the scene
   */
  public void setView(View view, IntPredicate includes) {
    this.view = view;
    margin = MARGIN;
    double[] rows = view.rows();
    for (int i = 0; i < 8; i++) {
      rows[i] *= Screen.SUBSAMPLES;
    }
    axisX = Math.rint(2 * view.axisX()) / 2 * Screen.SUBSAMPLES;
    axisY = Math.rint(2 * view.axisY()) / 2 * Screen.SUBSAMPLES;
    for (int i = 0; i < 4; i++) {
      rows[i] += (view.axisX() * Screen.SUBSAMPLES - axisX) * rows[12 + i];
      rows[4 + i] += (view.axisY() * Screen.SUBSAMPLES - axisY) * rows[12 + i];
    }
    for (int instance = 0; instance < included.length; instance++) {
      included[instance] = includes.test(instance);
      double[] toRender = scene.instances().get(instance).rows();
      for (int i = 0; i < 16; i++) {
        int row = i & ~3;
        int column = i & 3;
        double sum =
            rows[row] * toRender[column]
                + rows[row + 1] * toRender[4 + column]
                + rows[row + 2] * toRender[8 + column];
        matrices[16 * instance + i] = (float) (column == 3 ? sum + rows[i] : sum);
      }
    }
  }

  /** Sets, after the view, the width of lines in samples and the size of each instance's points. */
  public void setWidths(double lineSamples, IntFunction<PointSize> sizeOfPoints) {
    lineWidth = (float) (lineSamples * Screen.SUBSAMPLES);
    margin = MARGIN + lineWidth;
    for (int i = 0; i < pointSizes.length; i++) {
      if (scene.instances().get(i).renderMesh().source().primitive() == Mesh.Primitive.POINTS) {
        pointSizes[i] = sizeOfPoints.apply(i);
        margin = Math.max(margin, MARGIN + pointSizes[i].most() / 2);
      }
    }
  }

  /** Sets where the rasterizers note what becomes of each triangle; null for nowhere. */
  public void setTally(@Nullable TriangleTally newTally) {
    tally = newTally;
  }

  public @Nullable TriangleTally tally() {
    return tally;
  }

  public boolean includes(int instance) {
    return included[instance];
  }

  /** Returns where this view's streamed instances are drawn. */
  public VisibilityBuffer visibility() {
    return visibility;
  }

  public int boundTasks() {
    return Math.ceilDiv(extents.length, GROUPS_A_TASK);
  }

  /** Finds the extents of one partition of the meshlets. */
  public void bound(int task, MeshletKernels kernels) {
    for (int group = task * GROUPS_A_TASK;
        group < Math.min(extents.length, (task + 1) * GROUPS_A_TASK);
        group++) {
      int first = group * ScreenBounds.GROUP;
      for (int meshlet = first; meshlet < first + size(group); ) {
        meshlet += boundInstance(meshlet, first + size(group), kernels);
      }
      enclose(group);
    }
  }

  public View view() {
    return Objects.requireNonNull(view);
  }

  PreparedScene scene() {
    return scene;
  }

  /** Returns each instance's rows X, Y, Z and W, with X and Y in subsamples. */
  float[] matrices() {
    return matrices;
  }

  /** Returns the width of lines in subsamples. */
  float lineWidth() {
    return lineWidth;
  }

  PointSize pointSize(int instance) {
    return pointSizes[instance];
  }

  /** Returns the view axis in subsamples from a column. */
  float axisX(int left) {
    return (float) (axisX - (double) left * Screen.SUBSAMPLES);
  }

  float axisY(int top) {
    return (float) (axisY - (double) top * Screen.SUBSAMPLES);
  }

  /** Returns false if no meshlet can show in a tile, even half a sample from its outer samples. */
  public boolean mayOverlap(Tile tile) {
    float left = -axisX(tile.left) - margin - Screen.SUBSAMPLES / 2f;
    float top = -axisY(tile.top) - margin - Screen.SUBSAMPLES / 2f;
    for (int group = 0; group < extents.length; group++) {
      if (overlaps(group, left, top, left + span(tile.width + 1), top + span(tile.height + 1))) {
        return true;
      }
    }
    return false;
  }

  /** Fills a bin with the meshlets that may show in a tile, in ascending order. */
  void findMeshlets(Tile tile, MeshletKernels kernels, TileBin bin) {
    float left = -axisX(tile.left) - margin;
    float top = -axisY(tile.top) - margin;
    float right = left + span(tile.width);
    float bottom = top + span(tile.height);
    bin.count = 0;
    for (int group = 0; group < extents.length; group++) {
      if (overlaps(group, left, top, right, bottom)) {
        bin.reserve(ScreenBounds.STRIDE);
        bin.count =
            kernels.overlapping(
                extents[group],
                size(group),
                left,
                top,
                right,
                bottom,
                group * ScreenBounds.GROUP,
                bin.meshlets,
                bin.count);
      }
    }
  }

  /** Returns a reversed depth that no sample of a meshlet exceeds. */
  float nearest(int meshlet) {
    return extents[meshlet / ScreenBounds.GROUP][
            ScreenBounds.NEAREST + meshlet % ScreenBounds.GROUP]
        * DEPTH_MARGIN;
  }

  /**
   * Returns whether a meshlet can change no sample of a tile, being between them or behind them.
   */
  boolean isHidden(
      int meshlet,
      Tile tile,
      HierarchicalZ hierarchicalZ,
      float axisX,
      float axisY,
      MeshletKernels kernels) {
    float[] group = extents[meshlet / ScreenBounds.GROUP];
    int at = meshlet % ScreenBounds.GROUP;
    int left = Math.max(Screen.ceil((int) (group[ScreenBounds.LEFT + at] + axisX - margin)), 0);
    int top = Math.max(Screen.ceil((int) (group[ScreenBounds.TOP + at] + axisY - margin)), 0);
    int right =
        Math.min(
            Screen.floor((int) (group[ScreenBounds.RIGHT + at] + axisX + margin)), tile.width - 1);
    int bottom =
        Math.min(
            Screen.floor((int) (group[ScreenBounds.BOTTOM + at] + axisY + margin)),
            tile.height - 1);
    return left > right
        || top > bottom
        || hierarchicalZ.occludes(left, top, right + 1, bottom + 1, nearest(meshlet), kernels);
  }

  private float span(int samples) {
    return (samples - 1) * Screen.SUBSAMPLES + 2 * margin;
  }

  private boolean overlaps(int group, float left, float top, float right, float bottom) {
    return groupExtents[4 * group] <= right
        && groupExtents[4 * group + 1] <= bottom
        && groupExtents[4 * group + 2] >= left
        && groupExtents[4 * group + 3] >= top;
  }

  private int size(int group) {
    return Math.min(ScreenBounds.GROUP, scene.meshletCount() - group * ScreenBounds.GROUP);
  }

  /**
   * Bounds one instance's meshlets from {@code meshlet} to at most {@code end}, and counts them.
   */
  private int boundInstance(int meshlet, int end, MeshletKernels kernels) {
    int index = scene.instanceOf(meshlet);
    Instance instance = scene.instances().get(index);
    MeshletMesh mesh = instance.meshlets();
    int first = meshlet - instance.firstMeshlet();
    int count = Math.min(end - meshlet, mesh.meshletCount() - first);
    float minW = included[index] ? (float) view().minW() / DEPTH_MARGIN : Float.POSITIVE_INFINITY;
    for (int row = 0; row < 3; row++) {
      kernels.bound(
          extents[meshlet / ScreenBounds.GROUP],
          count,
          2 * row * ScreenBounds.STRIDE + meshlet % ScreenBounds.GROUP,
          mesh.boxes(),
          first,
          mesh.boxStride(),
          matrices,
          16 * index,
          row,
          minW);
    }
    return count;
  }

  private void enclose(int group) {
    float[] members = extents[group];
    float left = ScreenBounds.LIMIT;
    float top = ScreenBounds.LIMIT;
    float right = -ScreenBounds.LIMIT;
    float bottom = -ScreenBounds.LIMIT;
    for (int i = 0; i < size(group); i++) {
      left = members[ScreenBounds.LEFT + i] < left ? members[ScreenBounds.LEFT + i] : left;
      top = members[ScreenBounds.TOP + i] < top ? members[ScreenBounds.TOP + i] : top;
      right = members[ScreenBounds.RIGHT + i] > right ? members[ScreenBounds.RIGHT + i] : right;
      bottom =
          members[ScreenBounds.BOTTOM + i] > bottom ? members[ScreenBounds.BOTTOM + i] : bottom;
    }
    groupExtents[4 * group] = left;
    groupExtents[4 * group + 1] = top;
    groupExtents[4 * group + 2] = right;
    groupExtents[4 * group + 3] = bottom;
  }
}
