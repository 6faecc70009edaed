package dev.lanelight.job.output;

import dev.lanelight.internal.image.PictureFormat;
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

  /** Returns how many frames these outputs take. */
  public static long frameCount(List<Output> outputs) {
    long frames = 0;
    for (Output output : outputs) {
      frames += output.viewpoints.size();
    }
    return frames;
  }
}
