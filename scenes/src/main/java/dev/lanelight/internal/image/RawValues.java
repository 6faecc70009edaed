package dev.lanelight.internal.image;

import dev.lanelight.Picture;
import dev.lanelight.model.ColorSpace;

/** A picture's linear values: its planes or numbers, or else its pixels decoded as sRGB. */
final class RawValues {
  private final Picture picture;
  private final float[] linear = new float[256];

  RawValues(Picture picture) {
    this.picture = picture;
    for (int level = 0; level < linear.length; level++) {
      linear[level] = (float) ColorSpace.SRGB.decode(level / 255.0);
    }
  }

  int width() {
    return picture.width();
  }

  int height() {
    return picture.height();
  }

  int channels() {
    return picture.channels();
  }

  boolean areNumbers() {
    return !picture.hasPixels() && !picture.hasPlanes();
  }

  int number(int pixel) {
    return picture.numbers()[pixel];
  }

  float get(int channel, int pixel) {
    if (picture.hasPlanes()) {
      return picture.plane(channel)[pixel];
    } else if (areNumbers()) {
      return number(pixel);
    }
    int argb = picture.argb()[pixel];
    return channel == 3 ? (argb >>> 24) / 255f : linear[Pixels.channel(argb, channel)];
  }
}
