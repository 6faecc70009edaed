package dev.lanelight.internal.shading;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.geometry.RenderSpace;
import dev.lanelight.internal.light.FrameLights;
import dev.lanelight.internal.light.OcclusionMap;
import dev.lanelight.internal.light.PunctualLight;
import dev.lanelight.model.Scene;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The inputs of shading that are constant over a frame. The occlusion is there if it is asked for.
 */
public record FrameContext(
    Scene scene,
    RenderOptions options,
    RenderSpace space,
    View view,
    FrameLights lighting,
    @Nullable OcclusionMap occlusion) {

  public FrameContext withOcclusion(@Nullable OcclusionMap map) {
    return new FrameContext(scene, options, space, view, lighting, map);
  }

  /** Returns every light that may cast a shadow. */
  public List<PunctualLight> lights() {
    return lighting.punctual();
  }

  /** Returns the samples along one side of a pixel: 1, 2 or 4. */
  public static int samplesPerAxis(RenderOptions options) {
    return (int) Math.sqrt(options.samples());
  }

  /** Returns the width of a thin line in samples: one pixel at full HD, and more above. */
  public double lineWidth() {
    return samplesPerAxis(options) * Math.max(1, options.height() / 1080.0);
  }
}
