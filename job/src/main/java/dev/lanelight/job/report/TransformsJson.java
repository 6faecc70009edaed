package dev.lanelight.job.report;

import dev.lanelight.model.Intrinsics;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds a nerfstudio {@code transforms.json}, frame by frame. */
public final class TransformsJson {
  /** The keys of the layers that nerfstudio reads beside the picture. */
  private static final Map<String, String> PATH_KEYS =
      Map.of("depth", "depth_file_path", "mask", "mask_path");

  private final JsonObject file = new JsonObject().put("camera_model", "OPENCV");
  private final List<JsonObject> frames = new ArrayList<>();
  private @Nullable FrameCamera first;

  /**
   * Takes the path of each of a frame's layers, from the folder of this file, by the layer's name.
   */
  public void add(FrameCamera camera, Map<String, String> paths) {
    JsonObject frame =
        new JsonObject()
            .put("file_path", paths.getOrDefault("color", paths.values().iterator().next()));
    paths.forEach(
        (layer, path) -> {
          if (PATH_KEYS.containsKey(layer)) {
            frame.put(PATH_KEYS.get(layer), path);
          }
        });
    if (first == null) {
      first = camera;
      putLens(file, camera);
    } else if (!lensOf(camera).equals(lensOf(first))
        || camera.width() != first.width()
        || camera.height() != first.height()) {
      putLens(frame, camera);
    }
    Vec3 target = Objects.requireNonNull(camera.camera().target());
    frames.add(
        frame
            .put("transform_matrix", FrameCamera.rows(4, camera.extrinsics().cameraToWorld()))
            .put("target", List.of(target.x(), target.y(), target.z())));
  }

  @Override
  public String toString() {
    return file.put("frames", frames) + "\n";
  }

  private static void putLens(JsonObject json, FrameCamera camera) {
    Intrinsics lens = lensOf(camera);
    json.put("fl_x", lens.fx())
        .put("fl_y", lens.fy())
        .put("cx", lens.cx())
        .put("cy", lens.cy())
        .put("w", camera.width())
        .put("h", camera.height());
  }

  private static Intrinsics lensOf(FrameCamera camera) {
    return Objects.requireNonNull(camera.camera().intrinsics());
  }
}
