package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.assembly.StoredColors;

/**
 * Packs the colours of a PLY file's faces. Floats may run to 1 or to 255, and a dark face does not
 * show which, so the scale is that of all the colours {@linkplain #observe observed}. Thread-safe.
 */
final class FaceColorPacker {
  private final PlyProperty[] channels;
  private volatile double rgbMax = 1;
  private volatile double alphaMax = 1;

  /** Takes the properties of red, green, blue and perhaps alpha. */
  FaceColorPacker(PlyProperty[] channels) {
    this.channels = channels;
  }

  /** Returns whether the types leave the scale open. */
  boolean needsObserving() {
    for (PlyProperty channel : channels) {
      if (channel.type().bytes() > 2) {
        return true;
      }
    }
    return false;
  }

  void observe(int channel, double number) {
    if (channels[channel].fraction(number) > StoredColors.MAX_FRACTION) {
      if (channel < 3 && rgbMax < 255) {
        rgbMax = 255;
      } else if (channel == 3 && alphaMax < 255) {
        alphaMax = 255;
      }
    }
  }

  /** Returns whether the scale has changed, so that colours packed before may be wrong. */
  boolean hasRescaled() {
    return rgbMax > 1 || alphaMax > 1;
  }

  /** {@linkplain StoredColors#pack Packs} the numbers of one face. */
  int pack(double red, double green, double blue, double alpha) {
    double max = rgbMax;
    return StoredColors.pack(
        channels[0].fraction(red) / max,
        channels[1].fraction(green) / max,
        channels[2].fraction(blue) / max,
        channels.length > 3 ? channels[3].fraction(alpha) / alphaMax : 1);
  }
}
