package dev.lanelight.internal.shading;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.geometry.WorldSpace;
import dev.lanelight.internal.light.PunctualLight;
import dev.lanelight.model.Scene;
import java.util.List;

/** Everything about one frame that shading needs, beyond the surfaces. */
public record FrameContext(
    Scene scene, RenderOptions options, WorldSpace space, View view, List<PunctualLight> lamps) {
  /** Returns the samples across one pixel: 1, 2 or 4. */
  public static int samplesAcross(RenderOptions options) {
    return (int) Math.sqrt(options.samples());
  }

  /** Returns the width of a thin line in samples: one pixel at full HD, and more above. */
  public double hairline() {
    return samplesAcross(options) * Math.max(1, options.height() / 1080.0);
  }
}
