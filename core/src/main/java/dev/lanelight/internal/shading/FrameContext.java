package dev.lanelight.internal.shading;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.geometry.WorldSpace;
import dev.lanelight.internal.light.PunctualLight;
import dev.lanelight.model.Scene;
import java.util.List;

/** The inputs of shading that are constant over a frame. */
public record FrameContext(
    Scene scene, RenderOptions options, WorldSpace space, View view, List<PunctualLight> lights) {
  /** Returns the samples along one side of a pixel: 1, 2 or 4. */
  public static int samplesPerAxis(RenderOptions options) {
    return (int) Math.sqrt(options.samples());
  }

  /** Returns the width of a thin line in samples: one pixel at full HD, and more above. */
  public double lineWidth() {
    return samplesPerAxis(options) * Math.max(1, options.height() / 1080.0);
  }
}
