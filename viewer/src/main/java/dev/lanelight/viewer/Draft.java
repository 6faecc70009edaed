package dev.lanelight.viewer;

import dev.lanelight.RenderOptions;
import dev.lanelight.job.output.RenderSetup;
import dev.lanelight.model.Intrinsics;
import dev.lanelight.model.Scene;

/** The quick stand-in for a picture while the camera moves. */
final class Draft {
  private Draft() {}

  /** Returns the same view without anti-aliasing, at a share of the width and the height. */
  static RenderSetup of(RenderSetup setup, double scale) {
    RenderOptions full = setup.options();
    int width = Math.max(1, (int) Math.round(scale * full.width()));
    int height = Math.max(1, (int) Math.round(scale * full.height()));
    RenderOptions.Builder options = full.toBuilder().size(width, height).samples(1);
    if (full.pointSize() > 1) {
      options.pointSize(Math.max(1, scale * full.pointSize()));
    }
    Scene scene = setup.scene();
    Intrinsics lens = scene.camera().intrinsics();
    if (lens != null) {
      double x = (double) width / full.width();
      double y = (double) height / full.height();
      Intrinsics scaled =
          new Intrinsics(x * lens.fx(), y * lens.fy(), x * lens.cx(), y * lens.cy());
      scene =
          scene.toBuilder().camera(scene.camera().toBuilder().intrinsics(scaled).build()).build();
    }
    return new RenderSetup(scene, options.build());
  }
}
