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
final class StoredPixels {
  private StoredPixels() {}

  static int[] of(BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    ColorModel model = image.getColorModel();
    if (!hasPlainSamples(model)) {
      return image.getRGB(0, 0, width, height, null, 0, width);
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

  private static boolean hasPlainSamples(ColorModel model) {
    int space = model.getColorSpace().getType();
    int type = model.getTransferType();
    return model instanceof ComponentColorModel
        && !model.isAlphaPremultiplied()
        && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB)
        && (type == DataBuffer.TYPE_BYTE || type == DataBuffer.TYPE_USHORT);
  }
}
