package dev.lanelight.viewer;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;

/**
 * Encodes a draft for far less work, here and in the page, than PNG or JPEG would take. It is
 * little-endian words: a number of pixels, those pixels as RGBA bytes, how often the last of them
 * repeats, and so on.
 */
final class PixelRuns {
  /**
   * A shorter run would save nothing, so the result is at most two words longer than the pixels.
   */
  private static final int MIN_REPEATS = 8;

  private PixelRuns() {}

  /** Encodes ARGB pixels, and spoils them. */
  static ByteBuffer encode(int[] argb) {
    IntBuffer spans = IntBuffer.allocate(2 * (argb.length / MIN_REPEATS + 1));
    int words = 0;
    for (int start = 0; start < argb.length; ) {
      int end = endOfLiterals(argb, start);
      int next = endOfRun(argb, end);
      spans.put(end - start).put(next - end);
      words += 2 + end - start;
      start = next;
    }
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * words).order(ByteOrder.LITTLE_ENDIAN);
    IntBuffer out = bytes.asIntBuffer();
    spans.flip();
    for (int start = 0; spans.hasRemaining(); ) {
      int literals = spans.get();
      int repeats = spans.get();
      swapRedAndBlue(argb, start, start + literals);
      out.put(literals).put(argb, start, literals).put(repeats);
      start += literals + repeats;
    }
    return bytes;
  }

  private static int endOfLiterals(int[] argb, int start) {
    int repeats = 0;
    for (int i = start + 1; i < argb.length; i++) {
      repeats = argb[i] == argb[i - 1] ? repeats + 1 : 0;
      if (repeats == MIN_REPEATS) {
        return i + 1 - MIN_REPEATS;
      }
    }
    return argb.length;
  }

  private static int endOfRun(int[] argb, int start) {
    int length = argb.length;
    int different = Arrays.mismatch(argb, start - 1, length - 1, argb, start, length);
    return different < 0 ? length : start + different;
  }

  private static void swapRedAndBlue(int[] pixels, int from, int to) {
    for (int i = from; i < to; i++) {
      pixels[i] = Integer.rotateRight(Integer.reverseBytes(pixels[i]), Byte.SIZE);
    }
  }
}
