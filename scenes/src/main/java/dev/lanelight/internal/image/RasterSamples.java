package dev.lanelight.internal.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;

/**
 * Takes the values that a file stored out of a decoded image.
 *
 * <p>{@link BufferedImage#getRGB} would take grey for linear light and brighten it (128 comes back
 * as 188), and it is slow, so it serves only for palettes, packed pixels and other colour spaces.
 */
final class RasterSamples {
  private RasterSamples() {}

  static int[] of(BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    ColorModel model = image.getColorModel();
    int space = model.getColorSpace().getType();
    if (!(model instanceof ComponentColorModel)
        || (space != ColorSpace.TYPE_GRAY && space != ColorSpace.TYPE_RGB)) {
      return image.getRGB(0, 0, width, height, null, 0, width);
    }
    int type = model.getTransferType();
    if (model.isAlphaPremultiplied()
        || (type != DataBuffer.TYPE_BYTE && type != DataBuffer.TYPE_USHORT)) {
      return ofNormalized(image);
    }
    int bands = image.getRaster().getNumBands();
    int colorStep = model.getNumColorComponents() == 1 ? 0 : 1;
    int alphaBand = model.hasAlpha() ? model.getNumColorComponents() : -1;
    int max = (1 << model.getComponentSize(0)) - 1;
    int[] samples = new int[width * bands];
    int[] argb = new int[width * height];
    for (int y = 0; y < height; y++) {
      image.getRaster().getPixels(0, y, width, 1, samples);
      for (int x = 0, at = 0; x < width; x++, at += bands) {
        argb[y * width + x] =
            Pixels.pack(
                alphaBand < 0 ? 255 : Pixels.toByte(samples[at + alphaBand], max),
                Pixels.toByte(samples[at], max),
                Pixels.toByte(samples[at + colorStep], max),
                Pixels.toByte(samples[at + 2 * colorStep], max));
      }
    }
    return argb;
  }

  /** Takes floats, 32-bit integers and premultiplied colours, clamped to the range of 0 to 1. */
  private static int[] ofNormalized(BufferedImage image) {
    ColorModel model = image.getColorModel();
    int colorStep = model.getNumColorComponents() == 1 ? 0 : 1;
    int[] argb = new int[image.getWidth() * image.getHeight()];
    float[] values = new float[model.getNumComponents()];
    Object samples = null;
    for (int i = 0; i < argb.length; i++) {
      samples =
          image.getRaster().getDataElements(i % image.getWidth(), i / image.getWidth(), samples);
      model.getNormalizedComponents(samples, values, 0);
      argb[i] =
          Pixels.pack(
              model.hasAlpha() ? toByte(values[values.length - 1]) : 255,
              toByte(values[0]),
              toByte(values[colorStep]),
              toByte(values[2 * colorStep]));
    }
    return argb;
  }

  private static int toByte(float value) {
    return Math.clamp(Math.round(value * 255), 0, 255);
  }
}
