package dev.lanelight.model;

/**
 * A lens by its focal length and sensor size, in any one unit. Pixels stay square: a picture of
 * another shape shows the whole sensor, and more along one side.
 */
public record Pinhole(double focalLength, double sensorWidth, double sensorHeight) {
  /** Refuses lengths that are not positive. */
  public Pinhole {
    Require.positive("the focal length", focalLength);
    Require.positive("the sensor's width", sensorWidth);
    Require.positive("the sensor's height", sensorHeight);
  }
}
