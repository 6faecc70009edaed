package dev.lanelight.internal.integrator;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.camera.DepthRange;
import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.MeshSource;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.raster.PointSize;
import dev.lanelight.internal.raster.Projection;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.model.Mesh;

/** Chooses how wide a frame draws lines and points. */
final class LineAndPointSizes {
  /** Squares this many spacings wide leave few gaps even between points that lie at random. */
  static final double OVERLAP = 2;

  private static final int MAX_POINT_PIXELS = 64;

  private LineAndPointSizes() {}

  /** Sets the widths in a projection that has been given the frame's view. */
  static void apply(PreparedScene scene, FrameContext frame, Projection projection) {
    long points = 0;
    boolean hasLinesOrPoints = false;
    for (Instance instance : scene.instances()) {
      MeshSource mesh = instance.renderMesh().reader();
      hasLinesOrPoints |= !instance.hasTriangles();
      points += mesh.primitive() == Mesh.Primitive.POINTS ? mesh.primitiveCount() : 0;
    }
    if (!hasLinesOrPoints) {
      return;
    }
    // Lines are thin; points grow as they get fewer, to stay visible.
    double spacing = points == 0 ? 0 : frame.view().height() / Math.sqrt((double) points);
    double usual = Math.clamp(spacing / 2, 1.5 * frame.lineWidth(), 5 * frame.lineWidth());
    projection.setWidths(usual, index -> pointSize(scene.instances().get(index), frame, usual));
  }

  private static PointSize pointSize(Instance instance, FrameContext frame, double usual) {
    double pixels = frame.options().pointSize();
    int perAxis = FrameContext.samplesPerAxis(frame.options());
    double spacing = pixels == RenderOptions.AUTO_POINT_SIZE ? instance.pointSpacing() : 0;
    if (!(spacing > 0)) {
      return PointSize.fixed(pixels > 0 ? pixels * perAxis : usual);
    }
    return PointSize.ofWorldWidth(
        OVERLAP * spacing,
        frame.view(),
        DepthRange.of(instance.framedBounds(), frame.view().pose()).near(),
        perAxis,
        MAX_POINT_PIXELS * perAxis);
  }
}
