package dev.lanelight.internal.light;

import dev.lanelight.model.Color;
import java.util.Arrays;
import java.util.List;

/**
 * Generates the built-in studio, for a camera on +z with +y up. A white matte surface that faces
 * the camera comes out nearly white, and no direction is so dark that a metal would look black.
 */
final class StudioImage {
  private static final int WIDTH = 256;
  private static final int HEIGHT = WIDTH / 2;

  /** The room's radiance straight down, just below and above the horizon, and straight up. */
  private static final float FLOOR = 0.3f;

  private static final float FAR_FLOOR = 0.22f;
  private static final float WALL = 0.09f;
  private static final float CEILING = 0.3f;

  /** The key, the fill, the light overhead, two rim lights, and a card behind the camera. */
  private static final List<SoftBox> BOXES =
      List.of(
          new SoftBox(-48, 36, 0.38f, 0.32f, 0.12f, new Color(5.3, 5.2, 5.05)),
          new SoftBox(62, 8, 0.24f, 0.62f, 0.15f, new Color(1.15, 1.2, 1.3)),
          new SoftBox(150, 72, 0.5f, 0.28f, 0.2f, Color.gray(2.6)),
          new SoftBox(138, 18, 0.12f, 0.55f, 0.25f, new Color(4.2, 4.3, 4.5)),
          new SoftBox(-122, 6, 0.1f, 0.55f, 0.25f, Color.gray(1.8)),
          new SoftBox(-8, -8, 0.8f, 0.7f, 0.9f, Color.gray(0.4)));

  private StudioImage() {}

  static LatLongImage generate() {
    float[] rgb = new float[3 * WIDTH * HEIGHT];
    float[][] directions = LatLongImage.columnDirections(WIDTH);
    for (int row = 0; row < HEIGHT; row++) {
      float y = (float) StrictMath.cos(Math.PI * (row + 0.5) / HEIGHT);
      float wall = WALL + (CEILING - WALL) * Math.abs(y);
      float floor = FAR_FLOOR + (FLOOR - FAR_FLOOR) * Math.abs(y);
      Arrays.fill(
          rgb,
          3 * WIDTH * row,
          3 * WIDTH * (row + 1),
          floor + (wall - floor) * smoothStep(6 * y + 0.5f));
      for (SoftBox box : BOXES) {
        box.addToRow(rgb, 3 * WIDTH * row, y, directions);
      }
    }
    return new LatLongImage(WIDTH, HEIGHT, rgb);
  }

  private static float smoothStep(float value) {
    float t = value < 0 ? 0 : value > 1 ? 1 : value;
    return t * t * (3 - 2 * t);
  }

  /** A rectangle of light at distance 1, which faces the middle of the room. */
  private static final class SoftBox {
    /** The rows that give a direction's parts across the box, up it, and towards it. */
    private final float[] axes;

    private final float edge;
    private final float[] radiance;

    /**
     * Takes degrees right of and above the camera, and the edge's width as a fraction of each half.
     */
    SoftBox(
        double azimuth,
        double elevation,
        float halfWidth,
        float halfHeight,
        float edge,
        Color color) {
      float sinA = (float) StrictMath.sin(Math.toRadians(azimuth));
      float cosA = (float) StrictMath.cos(Math.toRadians(azimuth));
      float sinE = (float) StrictMath.sin(Math.toRadians(elevation));
      float cosE = (float) StrictMath.cos(Math.toRadians(elevation));
      axes =
          new float[] {
            cosA / halfWidth,
            0,
            -sinA / halfWidth,
            -sinA * sinE / halfHeight,
            cosE / halfHeight,
            -cosA * sinE / halfHeight,
            sinA * cosE,
            sinE,
            cosA * cosE
          };
      this.edge = edge;
      radiance = new float[] {(float) color.red(), (float) color.green(), (float) color.blue()};
    }

    void addToRow(float[] rgb, int start, float y, float[][] directions) {
      float sine = (float) Math.sqrt(1 - y * y);
      for (int column = 0; column < WIDTH; column++) {
        float x = directions[0][column] * sine;
        float z = directions[1][column] * sine;
        float towards = x * axes[6] + y * axes[7] + z * axes[8];
        float across = Math.abs(x * axes[0] + z * axes[2]);
        if (across < towards * (1 + edge)) {
          float up = Math.abs(x * axes[3] + y * axes[4] + z * axes[5]);
          float share = inside(across / towards) * inside(up / towards);
          for (int channel = 0; channel < 3; channel++) {
            rgb[start + 3 * column + channel] += share * radiance[channel];
          }
        }
      }
    }

    private float inside(float offset) {
      return smoothStep((1 + edge - offset) / (2 * edge));
    }
  }
}
