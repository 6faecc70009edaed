package dev.lanelight.internal.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.model.ColorSpace;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Reads PPM and PGM, as text or binary, and PFM in colour or grey. The JDK has no reader for them,
 * and an ImageIO plug-in would add the loading of AWT to every comparison of such files.
 */
final class NetpbmReader {
  private final byte[] bytes;
  private final String name;
  private final int channels;
  private int position = 2;

  private NetpbmReader(byte[] bytes, String name) {
    this.bytes = bytes;
    this.name = name;
    channels = "36F".indexOf(bytes[1]) >= 0 ? 3 : 1;
  }

  static boolean recognises(byte[] bytes) {
    return bytes.length > 2
        && bytes[0] == 'P'
        && "2356Ff".indexOf(bytes[1]) >= 0
        && isSeparator(bytes[2]);
  }

  static Picture read(byte[] bytes, String name, SizeLimit limit) throws IOException {
    NetpbmReader reader = new NetpbmReader(bytes, name);
    int width = reader.integer(Integer.MAX_VALUE);
    int height = reader.integer(Integer.MAX_VALUE);
    boolean floats = bytes[1] == 'F' || bytes[1] == 'f';
    limit.check(name, width, height, floats ? 20 : 4);
    return floats ? reader.floats(width, height) : reader.integers(width, height);
  }

  private Picture integers(int width, int height) throws BadInputException {
    int max = integer(0xffff);
    if (max == 0) {
      throw damaged("the greatest value is given as 0");
    }
    boolean text = bytes[1] < '4';
    ByteBuffer data = body((long) width * height * channels * (text || max < 256 ? 1 : 2));
    int[] argb = new int[width * height];
    for (int i = 0; i < argb.length; i++) {
      int rgb = 0;
      for (int c = 0; c < channels; c++) {
        int sample = text ? integer(max) : max < 256 ? data.get() & 255 : data.getChar();
        rgb = rgb << 8 | Pixels.toByte(Math.min(sample, max), max);
      }
      argb[i] = Pixels.OPAQUE | (channels == 1 ? rgb * 0x010101 : rgb);
    }
    return Picture.of(width, height, argb);
  }

  private Picture floats(int width, int height) throws BadInputException {
    boolean littleEndian = token().startsWith("-");
    long length = (long) width * height * channels * Float.BYTES;
    if (bytes.length - position == length + 2 && bytes[position] == '\r') {
      position++; // A header with Windows line ends.
    }
    ByteBuffer data =
        body(length).order(littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    Picture picture =
        Picture.blank(RenderOptions.builder().size(width, height).floats(true).build());
    float[] roundingThresholds = new float[255];
    for (int level = 0; level < roundingThresholds.length; level++) {
      roundingThresholds[level] = (float) ColorSpace.SRGB.decode((level + 0.5) / 255);
    }
    for (int y = height - 1; y >= 0; y--) {
      for (int i = y * width; i < (y + 1) * width; i++) {
        int rgb = 0;
        float value = 0;
        for (int c = 0; c < 3; c++) {
          value = c < channels ? data.getFloat() : value;
          picture.plane(c)[i] = value;
          rgb = rgb << 8 | Math.abs(Arrays.binarySearch(roundingThresholds, value) + 1);
        }
        picture.argb()[i] = Pixels.OPAQUE | rgb;
      }
    }
    Arrays.fill(picture.plane(3), 1);
    return picture;
  }

  /** Returns what follows the one separator that ends the header. */
  private ByteBuffer body(long length) throws BadInputException {
    int left = bytes.length - position - 1;
    if (left < length) {
      throw damaged("the pixels need " + length + " bytes, but " + Math.max(0, left) + " are left");
    }
    return ByteBuffer.wrap(bytes, position + 1, left);
  }

  private int integer(int max) throws BadInputException {
    String token = token();
    long value = token.isEmpty() || token.length() > 10 ? -1 : 0;
    for (int i = 0; i < token.length() && value >= 0; i++) {
      int digit = Character.digit(token.charAt(i), 10);
      value = digit < 0 ? -1 : value * 10 + digit;
    }
    if (value < 0 || value > max) {
      throw damaged("expected a whole number up to " + max);
    }
    return (int) value;
  }

  private String token() {
    boolean comment = false;
    while (position < bytes.length && (comment || isSeparator(bytes[position]))) {
      byte next = bytes[position++];
      comment = next == '#' || (comment && next != '\n' && next != '\r');
    }
    int start = position;
    while (position < bytes.length && !isSeparator(bytes[position])) {
      position++;
    }
    return new String(bytes, start, position - start, US_ASCII);
  }

  private static boolean isSeparator(byte value) {
    return value == ' ' || value == '#' || (value >= '\t' && value <= '\r');
  }

  private BadInputException damaged(String cause) {
    return new BadInputException(
        name + ": byte " + position + ": " + cause + "; save or copy the image again");
  }
}
