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

  /** Returns the frames of all these outputs, once each however many layers they have. */
  public static List<Viewpoint> viewpointsOf(List<Output> outputs) {
    List<Viewpoint> all = new ArrayList<>();
    for (List<Output> layers : byFrames(outputs)) {
      all.addAll(layers.getFirst().viewpoints);
    }
    return all;
  }

  /** Groups outputs that are layers of the same frames, which a plan lists in a row. */
  public static List<List<Output>> byFrames(List<Output> outputs) {
    List<List<Output>> groups = new ArrayList<>();
    for (Output output : outputs) {
      if (groups.isEmpty()
          || !groups.getLast().getFirst().first().sharesFrameWith(output.first())) {
        groups.add(new ArrayList<>());
      }
      groups.getLast().add(output);
    }
    return groups;
  }

  /** Returns its first viewpoint, which has the layer of them all. */
  public Viewpoint first() {
    return viewpoints.getFirst();
  }
}
