package dev.lanelight.model;

/** Fades surfaces to {@code color} between two distances along the view axis. */
public record DepthCue(double near, double far, Color color) {
  /** Refuses a far depth that is not beyond the near one. */
  public DepthCue {
    if (Require.finite("far", far) <= Require.finite("near", near)) {
      throw new IllegalArgumentException("a depth cue's far must be greater than its near");
    }
  }
}
