package dev.lanelight.job;

import dev.lanelight.FrameStats;
import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import dev.lanelight.Renderer;
import dev.lanelight.internal.image.Animation;
import dev.lanelight.internal.image.ContactSheet;
import dev.lanelight.internal.image.PictureFormat;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.job.output.Encoding;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.RenderSetup;
import dev.lanelight.job.output.Viewpoint;
import dev.lanelight.job.report.FrameCamera;
import dev.lanelight.job.report.FrameStatsAccumulator;
import dev.lanelight.model.Scene;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Renders, encodes and writes the outputs of one input, and keeps the times. */
public final class OutputRenderer {
  private final RenderSetup setup;
  private final List<Viewpoint> viewpoints;
  private final FrameWarnings warnings;
  private final Renderer renderer;
  private final Workers workers;
  private final Encoding encoding;
  private final Runnable afterFrame;
  private final FrameStatsAccumulator frameStats = new FrameStatsAccumulator();
  private final Map<RenderOptions.Layer, Picture> pictures =
      new EnumMap<>(RenderOptions.Layer.class);
  private final Map<String, FrameCamera> cameras = new HashMap<>();
  private boolean prepared;
  private long prepareNanos;
  private long renderNanos;
  private long totalNanos;

  /**
   * Starts on an input whose outputs all have one format.
   *
   * @param viewpoints the frames of all its outputs, whose number decides whether preparing pays
   * @param workers the threads that encode
   */
  public OutputRenderer(
      RenderSetup setup,
      List<Viewpoint> viewpoints,
      FrameWarnings warnings,
      Renderer renderer,
      Workers workers,
      Encoding encoding,
      Runnable afterFrame) {
    this.setup = setup;
    this.viewpoints = viewpoints;
    this.warnings = warnings;
    this.renderer = renderer;
    this.workers = workers;
    this.encoding = encoding;
    this.afterFrame = afterFrame;
  }

  /**
   * Writes outputs that are layers of the same frames, each of which is rendered once.
   *
   * @throws IllegalArgumentException if the eye is at the target, or a file cannot hold its picture
   */
  public void write(List<Output> layers, OutputWriter writer) throws IOException {
    long start = System.nanoTime();
    PictureFormat format = layers.getFirst().format();
    if (layers.getFirst().kind() == Output.Kind.ANIMATION) {
      animate(layers, new ArrayList<>(), writer);
    } else {
      List<Picture> finished =
          layers.getFirst().kind() == Output.Kind.SHEET
              ? renderSheets(layers)
              : renderFrame(layers, 0);
      for (Picture picture : finished) {
        encoding.check(format, picture);
      }
      for (int i = 0; i < layers.size(); i++) {
        Picture picture = finished.get(i);
        writer.write(layers.get(i).name(), out -> encoding.write(format, picture, out, workers));
      }
    }
    totalNanos += System.nanoTime() - start;
  }

  /** Returns the camera of an output's first frame, whether that was rendered or not. */
  public FrameCamera camera(Output output) {
    FrameCamera camera = cameras.get(output.name());
    if (camera == null) {
      RenderSetup frame = output.first().applyTo(setup);
      camera =
          new FrameCamera(
              renderer.camera(frame.scene(), frame.options()),
              frame.options().width(),
              frame.options().height());
      cameras.put(output.name(), camera);
    }
    return camera;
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

  /** Opens the layers' files, each within the one before, and then adds every frame to them all. */
  private void animate(List<Output> layers, List<Animation> open, OutputWriter writer)
      throws IOException {
    int count = layers.getFirst().viewpoints().size();
    if (open.size() < layers.size()) {
      Output next = layers.get(open.size());
      boolean transparent = setup.options().background() == null;
      writer.write(
          next.name(),
          out -> {
            Animation animation =
                Animation.start(
                    next.format(), out, count, encoding.framesPerSecond(), transparent, workers);
            open.add(animation);
            animate(layers, open, writer);
            animation.finish();
            out.flush();
          });
      return;
    }
    for (int frame = 0; frame < count; frame++) {
      List<Picture> rendered = renderFrame(layers, frame);
      for (int i = 0; i < layers.size(); i++) {
        open.get(i).add(rendered.get(i));
      }
    }
  }

  private List<Picture> renderSheets(List<Output> layers) throws IOException {
    int count = layers.getFirst().viewpoints().size();
    List<ContactSheet> sheets = new ArrayList<>();
    for (Output layer : layers) {
      sheets.add(new ContactSheet(count, optionsOf(layer, 0)));
    }
    for (int frame = 0; frame < count; frame++) {
      List<Picture> rendered = renderFrame(layers, frame);
      for (int i = 0; i < layers.size(); i++) {
        sheets.get(i).add(rendered.get(i));
      }
    }
    return sheets.stream().map(ContactSheet::picture).toList();
  }

  private List<Picture> renderFrame(List<Output> layers, int frame) throws IOException {
    long start = System.nanoTime();
    Scene scene = layers.getFirst().viewpoints().get(frame).applyTo(setup).scene();
    List<RenderOptions> options = new ArrayList<>();
    for (Output layer : layers) {
      options.add(optionsOf(layer, frame));
    }
    if (!prepared) {
      renderer.prepare(scene, options.getFirst(), viewpoints.size());
      warnings.checkAhead(renderer, setup, viewpoints);
      prepared = true;
    }
    List<Picture> targets = new ArrayList<>();
    for (RenderOptions layer : options) {
      targets.add(pictureFor(layer));
    }
    long ready = System.nanoTime();
    renderer.renderLayers(scene, options, targets);
    prepareNanos += ready - start;
    renderNanos += System.nanoTime() - ready;
    frameStats.add(renderer.stats());
    warnings.add(renderer);
    for (int i = 0; frame == 0 && i < layers.size(); i++) {
      camera(layers.get(i)); // While the renderer still has this frame's fit.
    }
    afterFrame.run();
    return targets;
  }

  private RenderOptions optionsOf(Output output, int frame) {
    return encoding.optionsFor(
        output.format(), output.viewpoints().get(frame).applyTo(setup).options());
  }

  private Picture pictureFor(RenderOptions options) {
    Picture picture = pictures.get(options.layer());
    if (picture == null
        || picture.width() != options.width()
        || picture.height() != options.height()) {
      picture = Picture.blank(options);
      pictures.put(options.layer(), picture);
    }
    return picture;
  }
}
