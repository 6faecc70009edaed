package dev.lanelight.job.report;

import dev.lanelight.model.Camera;
import dev.lanelight.model.Extrinsics;
import dev.lanelight.model.Intrinsics;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The camera of one output, with nothing left to be fitted, and the size of its picture. */
public record FrameCamera(Camera camera, int width, int height) {
  /** Returns its entry in the {@code cameras} of a result. */
  public JsonObject toJson() {
    Intrinsics lens = camera.intrinsics();
    return new JsonObject()
        .put(
            "intrinsics",
            lens == null
                ? null
                : rows(3, lens.fx(), 0, lens.cx(), 0, lens.fy(), lens.cy(), 0, 0, 1))
        .put("extrinsics", rows(4, extrinsics().worldToCamera()));
  }

  Extrinsics extrinsics() {
    return Objects.requireNonNull(camera.extrinsics());
  }

  static List<List<Double>> rows(int columns, double... matrix) {
    List<List<Double>> rows = new ArrayList<>();
    for (int i = 0; i < matrix.length; i++) {
      if (i % columns == 0) {
        rows.add(new ArrayList<>());
      }
      rows.getLast().add(matrix[i] + 0.0); // Makes -0 plain 0.
    }
    return rows;
  }
}
