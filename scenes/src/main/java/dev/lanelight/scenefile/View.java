package dev.lanelight.scenefile;

import dev.lanelight.model.Camera;

/** The named directions from which a fitted camera can look. */
public enum View {
  FRONT(0, 0),
  BACK(180, 0),
  LEFT(-90, 0),
  RIGHT(90, 0),
  TOP(0, 90),
  BOTTOM(0, -90),
  /** Along a cube's diagonal. */
  ISO(45, Math.toDegrees(StrictMath.atan(Math.sqrt(0.5))));

  private final double azimuth;
  private final double elevation;

  View(double azimuth, double elevation) {
    this.azimuth = azimuth;
    this.elevation = elevation;
  }

  /** Sets a camera's azimuth and elevation. */
  public void aim(Camera.Builder camera) {
    camera.azimuth(azimuth).elevation(elevation);
  }
}
