package dev.lanelight.internal.kernel;

/** A rectangle of samples whose top left corner is that of a {@link Tile}. */
public record ScreenRegion(int left, int top, int width, int height) {
  public static ScreenRegion whole(int width, int height) {
    return new ScreenRegion(0, 0, width, height);
  }

  public int tileCount() {
    return Math.ceilDiv(width, Tile.SIZE) * Math.ceilDiv(height, Tile.SIZE);
  }
}
