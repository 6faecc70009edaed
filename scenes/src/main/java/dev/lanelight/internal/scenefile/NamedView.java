package dev.lanelight.internal.scenefile;

import dev.lanelight.model.Camera;
import java.util.Locale;

/** A named direction to look from. */
public enum NamedView {
  FRONT(0, 0),
  BACK(180, 0),
  LEFT(-90, 0),
  RIGHT(90, 0),
  TOP(0, 90),
  BOTTOM(0, -90),
  /** Along a cube's diagonal, so that the three axes look equally long. */
  ISO(45, Math.toDegrees(StrictMath.atan(Math.sqrt(0.5))));

  private final double azimuth;
  private final double elevation;

  NamedView(double azimuth, double elevation) {
    this.azimuth = azimuth;
    this.elevation = elevation;
  }

  /** Returns the name as users type it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Sets the azimuth and elevation of a fitted camera. */
  public void aim(Camera.Builder camera) {
    camera.azimuth(azimuth).elevation(elevation).extrinsics(null);
  }
}
