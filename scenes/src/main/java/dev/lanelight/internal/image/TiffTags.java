package dev.lanelight.internal.image;

import dev.lanelight.Picture;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Applies the tags of a TIFF's first image that the decoder leaves to its caller. */
final class TiffTags {
  private static final int BITS_PER_SAMPLE = 258;
  private static final int ORIENTATION = 274;
  private static final int EXTRA_SAMPLES = 338;
  private static final int UNSPECIFIED_DATA = 0;
  private static final int ASSOCIATED_ALPHA = 1;
  private static final int LONG = 4;
  private static final int BIG_TIFF = 43;
  private static final int TOP_LEFT = 1;

  private TiffTags() {}

  static boolean hasPremultipliedAlpha(byte[] tiff) {
    return read(ByteBuffer.wrap(tiff), EXTRA_SAMPLES) == ASSOCIATED_ALPHA;
  }

  /** Returns whether the channel after the colours is not alpha, but padding or a saved mask. */
  static boolean hasUnspecifiedChannel(byte[] tiff) {
    return read(ByteBuffer.wrap(tiff), EXTRA_SAMPLES) == UNSPECIFIED_DATA;
  }

  static int bitsPerSample(byte[] tiff) {
    return read(ByteBuffer.wrap(tiff), BITS_PER_SAMPLE);
  }

  /** Returns the image, given as stored, with row 0 on top. */
  static Picture orient(byte[] tiff, Picture stored) {
    int orientation = read(ByteBuffer.wrap(tiff), ORIENTATION);
    if (orientation <= TOP_LEFT || orientation > 8) {
      return stored;
    }
    // From 2 to 4, row 0 starts at the top right, bottom right or bottom left. From 5 to 8 it is a
    // column, which starts at the top left or at those same corners.
    boolean transposed = orientation > 4;
    int corner = (orientation - 1) % 4;
    boolean fromRight = corner == 1 || corner == 2;
    boolean fromBottom = corner >= 2;
    int width = transposed ? stored.height() : stored.width();
    int height = transposed ? stored.width() : stored.height();
    int[] argb = new int[width * height];
    for (int y = 0; y < height; y++) {
      int v = fromBottom ? height - 1 - y : y;
      for (int x = 0; x < width; x++) {
        int u = fromRight ? width - 1 - x : x;
        argb[y * width + x] = stored.argb()[transposed ? u * height + v : v * width + u];
      }
    }
    return Picture.of(width, height, argb);
  }

  /**
   * Returns a tag's first value, or -1. A directory is a count and its entries, each of them a tag,
   * a type, a count of values, and the values or their offset.
   */
  private static int read(ByteBuffer tiff, int tag) {
    tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    boolean big = tiff.getChar(2) == BIG_TIFF;
    int wordBytes = big ? Long.BYTES : Integer.BYTES;
    int entryBytes = 4 + 2 * wordBytes;
    tiff.position(word(tiff, wordBytes, big));
    long entries = big ? tiff.getLong() : tiff.getChar();
    for (int i = 0; i < Math.min(entries, tiff.remaining() / entryBytes); i++) {
      int entry = tiff.position() + i * entryBytes;
      if (tiff.getChar(entry) == tag) {
        int valueBytes = tiff.getChar(entry + 2) == LONG ? Integer.BYTES : Character.BYTES;
        int at = entry + 4 + wordBytes;
        if (word(tiff, entry + 4, big) > wordBytes / valueBytes) {
          at = word(tiff, at, big);
        }
        return valueBytes == Integer.BYTES ? tiff.getInt(at) : tiff.getChar(at);
      }
    }
    return -1;
  }

  private static int word(ByteBuffer tiff, int at, boolean big) {
    return big ? (int) tiff.getLong(at) : tiff.getInt(at);
  }
}
