package dev.lanelight.internal.shading;

import static dev.lanelight.internal.kernel.Planes.BARYCENTRICS;
import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.GREEN;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RESULT;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.ZERO;

import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.texture.GradientKernels;
import dev.lanelight.model.Color;
import dev.lanelight.model.DepthCue;

/** What is blended over a lit colour: the depth cue and the wireframe. */
final class Overlays {
  private static final Color EDGE_COLOR = Color.gray(0.004);
  private static final float EDGE_OPACITY = 0.9f;
  private static final int BLEND = SCRATCH;
  private static final int FOOTPRINT = SCRATCH + PLANE;
  private static final int GRADIENT = SCRATCH + VECTOR;

  private final SampleBatch batch;
  private final SurfaceInteraction interaction;

  Overlays(SampleBatch batch, SurfaceInteraction interaction) {
    this.batch = batch;
    this.interaction = interaction;
  }

  void applyDepthCue(DepthCue cue, FrameContext frame) {
    interaction.findDepth(BLEND, frame);
    double perUnit = 1 / (cue.far() - cue.near());
    PlaneKernels.of(batch.kernels)
        .scale(batch, BLEND, BLEND, (float) perUnit, (float) (-cue.near() * perUnit));
    PlaneKernels.of(batch.kernels).saturate(batch, BLEND);
    blendTo(cue.color());
  }

  /** A weight over its footprint is the distance to the opposite edge, in samples. */
  void drawEdges(double width) {
    GradientKernels kernels = GradientKernels.of(batch.kernels);
    interaction.needConeWidth();
    batch.fill(BLEND, 0);
    for (int corner = 0; corner < 3; corner++) {
      kernels.gradient(
          batch,
          GRADIENT,
          corner == 0 ? ONE : ZERO,
          corner == 1 ? ONE : ZERO,
          corner == 2 ? ONE : ZERO);
      kernels.footprint(batch, FOOTPRINT, GRADIENT);
      kernels.edgeCoverage(
          batch, BLEND, BARYCENTRICS + corner * PLANE, FOOTPRINT, (float) (width + 1) / 2);
    }
    PlaneKernels.of(batch.kernels).saturate(batch, BLEND);
    PlaneKernels.of(batch.kernels).scale(batch, BLEND, BLEND, EDGE_OPACITY, 0);
    blendTo(EDGE_COLOR);
  }

  private void blendTo(Color color) {
    PlaneKernels.of(batch.kernels).lerp(batch, RESULT, (float) color.red(), BLEND);
    PlaneKernels.of(batch.kernels).lerp(batch, RESULT + GREEN, (float) color.green(), BLEND);
    PlaneKernels.of(batch.kernels).lerp(batch, RESULT + BLUE, (float) color.blue(), BLEND);
  }
}
