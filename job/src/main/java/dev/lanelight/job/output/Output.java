package dev.lanelight.job.output;

import dev.lanelight.internal.image.PictureFormat;
import java.util.ArrayList;
import java.util.List;

/**
 * One file to write, and the viewpoints that go into it.
 *
 * @param name the path, or {@link #STANDARD_OUTPUT}
 */
public record Output(String name, PictureFormat format, Kind kind, List<Viewpoint> viewpoints) {
  public static final String STANDARD_OUTPUT = "-";

  /** How the viewpoints make a file. */
  public enum Kind {
    STILL,
    ANIMATION,
    SHEET
  }

  public Output {
    viewpoints = List.copyOf(viewpoints);
  }

  /** Returns the viewpoints of all these outputs, which take a frame each. */
  public static List<Viewpoint> viewpointsOf(List<Output> outputs) {
    List<Viewpoint> all = new ArrayList<>();
    for (Output output : outputs) {
      all.addAll(output.viewpoints);
    }
    return all;
  }
}
