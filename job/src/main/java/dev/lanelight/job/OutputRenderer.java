package dev.lanelight.job;

import dev.lanelight.FrameStats;
import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import dev.lanelight.Renderer;
import dev.lanelight.internal.image.Animation;
import dev.lanelight.internal.image.ContactSheet;
import dev.lanelight.internal.image.PictureFormat;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.job.option.RenderSetup;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.Viewpoint;
import dev.lanelight.job.report.FrameStatsAccumulator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders and encodes the outputs of one input, wherever their bytes go, and keeps the times. */
public final class OutputRenderer {
  private final RenderSetup setup;
  private final List<Viewpoint> viewpoints;
  private final FrameWarnings warnings;
  private final Renderer renderer;
  private final Workers workers;
  private final double framesPerSecond;
  private final Runnable afterFrame;
  private final FrameStatsAccumulator frameStats = new FrameStatsAccumulator();
  private @Nullable Picture picture;
  private long prepareNanos;
  private long renderNanos;
  private long totalNanos;

  /**
   * Starts on an input whose outputs all have one format.
   *
   * @param viewpoints those of all its outputs, whose number decides whether preparing pays
   * @param workers the threads that encode
   */
  public OutputRenderer(
      RenderSetup setup,
      List<Viewpoint> viewpoints,
      FrameWarnings warnings,
      Renderer renderer,
      Workers workers,
      double framesPerSecond,
      Runnable afterFrame) {
    this.setup = setup;
    this.viewpoints = viewpoints;
    this.warnings = warnings;
    this.renderer = renderer;
    this.workers = workers;
    this.framesPerSecond = framesPerSecond;
    this.afterFrame = afterFrame;
  }

  /**
   * Writes one whole file, and leaves the stream open.
   *
   * @throws IllegalArgumentException if the eye is at the target, or a sheet is too large
   */
  public void write(Output output, OutputStream out) throws IOException {
    long start = System.nanoTime();
    PictureFormat format = output.format();
    RenderOptions options = setup.withFloats(format == PictureFormat.PFM).options();
    int count = output.viewpoints().size();
    switch (output.kind()) {
      case STILL ->
          format.write(renderFrame(output.viewpoints().getFirst(), options), out, workers);
      case SHEET -> {
        ContactSheet sheet = new ContactSheet(count, options);
        for (Viewpoint viewpoint : output.viewpoints()) {
          sheet.add(renderFrame(viewpoint, options));
        }
        format.write(sheet.picture(), out, workers);
      }
      case ANIMATION -> {
        boolean transparent = options.background() == null;
        Animation animation =
            Animation.start(format, out, count, framesPerSecond, transparent, workers);
        for (Viewpoint viewpoint : output.viewpoints()) {
          animation.add(renderFrame(viewpoint, options));
        }
        animation.finish();
      }
    }
    out.flush();
    totalNanos += System.nanoTime() - start;
  }

  public double prepareMillis() {
    return prepareNanos / 1e6;
  }

  public double renderMillis() {
    return renderNanos / 1e6;
  }

  public double writeMillis() {
    return (totalNanos - prepareNanos - renderNanos) / 1e6;
  }

  /** Returns the mean of the frames so far. */
  public FrameStats stats() {
    return frameStats.mean();
  }

  private Picture renderFrame(Viewpoint viewpoint, RenderOptions options) throws IOException {
    long start = System.nanoTime();
    if (picture == null) {
      renderer.prepare(viewpoint.applyTo(setup.scene()), options, viewpoints.size());
      warnings.checkAhead(renderer, setup, viewpoints);
      picture = Picture.blank(options);
    }
    long prepared = System.nanoTime();
    renderer.renderInto(viewpoint.applyTo(setup.scene()), options, picture);
    prepareNanos += prepared - start;
    renderNanos += System.nanoTime() - prepared;
    frameStats.add(renderer.stats());
    warnings.add(renderer);
    afterFrame.run();
    return picture;
  }
}
