package dev.lanelight.job.output;

import dev.lanelight.internal.scenefile.NamedView;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Scene;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where one frame is seen from: a named view, and a step of a turntable.
 *
 * @param view where to look from, or null for the scene's own camera
 * @param frame the frame's number in its turntable, from 0
 * @param frames the length of the turntable, or 0 for a still
 */
public record Viewpoint(@Nullable NamedView view, int frame, int frames) {
  private static final int MIN_DIGITS = 3;

  /** Returns every frame of every view, view by view. No view means the scene's own camera. */
  public static List<Viewpoint> all(List<NamedView> views, int frames) {
    List<Viewpoint> viewpoints = new ArrayList<>();
    for (int i = 0; i < Math.max(1, views.size()); i++) {
      for (int frame = 0; frame < Math.max(1, frames); frame++) {
        viewpoints.add(new Viewpoint(views.isEmpty() ? null : views.get(i), frame, frames));
      }
    }
    return List.copyOf(viewpoints);
  }

  /** Returns the scene with its camera moved for this viewpoint. */
  public Scene applyTo(Scene scene) {
    Camera.Builder camera = scene.camera().toBuilder();
    if (view != null) {
      view.aim(camera.eye(null));
    }
    if (frames > 0) {
      Double start = scene.camera().turn();
      camera.turn((start == null ? 0 : start) + 360.0 * frame / frames);
    }
    return scene.toBuilder().camera(camera.build()).build();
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
}
