package dev.lanelight.job.output;

import dev.lanelight.RenderOptions;
import dev.lanelight.RenderOptions.Layer;
import dev.lanelight.internal.scenefile.NamedView;
import dev.lanelight.model.Camera;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One picture of an input: where it is seen from, and which layer it shows.
 *
 * @param view where to look from, or null for the scene's own camera
 * @param frame the frame's number along its path, from 0
 * @param frames the length of the path, or 0 for a still
 * @param layer null for the scene's own
 */
public record Viewpoint(
    @Nullable NamedView view, CameraPath path, int frame, int frames, @Nullable Layer layer) {
  private static final int MIN_DIGITS = 3;

  /** Returns every frame of a turntable from every view. No view means the scene's own camera. */
  public static List<Viewpoint> all(List<NamedView> views, int frames) {
    return all(views, new CameraPath.Turntable(), frames);
  }

  /** Does the same for any path. */
  public static List<Viewpoint> all(List<NamedView> views, CameraPath path, int frames) {
    List<Viewpoint> viewpoints = new ArrayList<>();
    for (int i = 0; i < Math.max(1, views.size()); i++) {
      for (int frame = 0; frame < Math.max(1, frames); frame++) {
        viewpoints.add(
            new Viewpoint(views.isEmpty() ? null : views.get(i), path, frame, frames, null));
      }
    }
    return List.copyOf(viewpoints);
  }

  /** Returns each viewpoint once for each layer, or as it is if there are none. */
  public static List<Viewpoint> withLayers(List<Viewpoint> viewpoints, List<Layer> layers) {
    List<Viewpoint> all = new ArrayList<>();
    for (Viewpoint each : viewpoints) {
      for (Layer layer : layers) {
        all.add(new Viewpoint(each.view, each.path, each.frame, each.frames, layer));
      }
    }
    return layers.isEmpty() ? viewpoints : List.copyOf(all);
  }

  /** Returns whether another viewpoint differs at most in its layer. */
  public boolean sharesFrameWith(Viewpoint other) {
    return view == other.view && frame == other.frame;
  }

  /** Returns the setup with this viewpoint's camera and layer. */
  public RenderSetup applyTo(RenderSetup setup) {
    Camera.Builder camera = setup.scene().camera().toBuilder();
    RenderOptions.Builder options = setup.options().toBuilder();
    if (view != null) {
      view.aim(camera.eye(null));
    }
    if (frames > 0) {
      path.aim(frame, frames, setup, camera, options);
    }
    if (layer != null) {
      options.layer(layer);
    }
    return new RenderSetup(
        setup.scene().toBuilder().camera(camera.build()).build(), options.build());
  }

  /** Returns what {@code {view}} stands for. */
  public String viewName() {
    return view == null ? "default" : view.word();
  }

  /** Returns what {@code {frame}} stands for: padded, so that names sort in order. */
  public String frameName() {
    int digits = Math.max(MIN_DIGITS, Integer.toString(frames - 1).length());
    String number = Integer.toString(frame);
    return "0".repeat(digits - number.length()) + number;
  }

  /** Returns what {@code {layer}} stands for. */
  public String layerName() {
    return (layer == null ? Layer.COLOR : layer).name().toLowerCase(Locale.ROOT);
  }
}
