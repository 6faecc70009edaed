package dev.lanelight.internal.image;

import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.ReadErrors;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.model.Environment;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a Radiance {@code .hdr} panorama. TwelveMonkeys' plug-in would not do: it refuses some
 * valid files that are not run-length coded.
 */
public final class RadianceReader {
  private static final String FORMAT = "Radiance";
  private static final int MAX_HEADER_BYTES = 1 << 16;

  private static final int BYTES_PER_PIXEL = 3 * Float.BYTES;
  private static final int MIN_CODED_WIDTH = 8;
  private static final int MAX_LITERALS = 128;

  /** Run-length coding needs 8 bytes for 127 pixels. */
  private static final int MAX_PIXELS_A_BYTE = 16;

  /** The mantissas' 8 bits, and the exponent's own bias. */
  private static final int EXPONENT_BIAS = 8 + 128;

  private static final Pattern RESOLUTION =
      Pattern.compile("\\n([-+][XY]) +(\\d{1,9}) +([-+][XY]) +(\\d{1,9}) *\\r?\\n");

  private RadianceReader() {}

  /** Reads a file. Whatever is wrong with it is a {@link BadInputException}. */
  public static Environment.Panorama read(Source file) throws IOException {
    String name = file.name();
    try (InputStream in = new BufferedInputStream(file.open())) {
      in.mark(MAX_HEADER_BYTES);
      Matcher size =
          findResolution(
              new String(in.readNBytes(MAX_HEADER_BYTES), StandardCharsets.ISO_8859_1), name);
      int height = Integer.parseInt(size.group(2));
      int width = Integer.parseInt(size.group(4));
      if (Math.max(width, height) <= Environment.Panorama.MAX_SIDE
          && (long) width * height > MAX_PIXELS_A_BYTE * file.size()) {
        throw DecodeErrors.of(name, FORMAT, DecodeErrors.TRUNCATED);
      }
      SizeLimit.TEXTURE.check(name, width, height, BYTES_PER_PIXEL);
      in.reset();
      in.skipNBytes(size.end());
      return readPixels(new DataInputStream(in), name, width, height, size);
    } catch (EOFException e) {
      throw DecodeErrors.of(name, FORMAT, e);
    } catch (IOException e) {
      throw ReadErrors.classify(file, e);
    }
  }

  private static Matcher findResolution(String header, String name) throws BadInputException {
    if (!header.startsWith("#?")) {
      throw new BadInputException(name + ": not a Radiance .hdr picture; convert it to one");
    }
    Matcher size = RESOLUTION.matcher(header);
    if (!size.find()) {
      throw DecodeErrors.of(name, FORMAT, "its header gives no size");
    }
    if (!size.group(1).endsWith("Y") || !size.group(3).endsWith("X")) {
      throw DecodeErrors.of(name, FORMAT, "it is stored by columns");
    }
    if (header.substring(0, size.start()).contains("FORMAT=32-bit_rle_xyze")) {
      throw DecodeErrors.of(name, FORMAT, "its colours are XYZ, not RGB");
    }
    return size;
  }

  private static Environment.Panorama readPixels(
      DataInputStream in, String name, int width, int height, Matcher size) throws IOException {
    boolean flipRows = size.group(1).equals("+Y");
    boolean flipColumns = size.group(3).equals("-X");
    float[] units = new float[256];
    for (int exponent = 1; exponent < units.length; exponent++) {
      units[exponent] = Math.scalb(1f, exponent - EXPONENT_BIAS);
    }
    float[] rgb = new float[3 * width * height];
    byte[] row = new byte[4 * width];
    for (int y = 0; y < height; y++) {
      in.readFully(row, 0, 4);
      boolean coded = width >= MIN_CODED_WIDTH && row[0] == 2 && row[1] == 2 && row[2] >= 0;
      if (coded) {
        readRuns(in, row, name);
      } else {
        in.readFully(row, 4, row.length - 4);
      }
      // A coded row holds each channel in turn, and a flat one each pixel.
      int step = coded ? width : 1;
      int to = 3 * width * (flipRows ? height - 1 - y : y);
      for (int x = 0; x < width; x++) {
        int from = (flipColumns ? width - 1 - x : x) * (coded ? 1 : 4);
        for (int channel = 0; channel < 3; channel++) {
          rgb[to++] = (row[from + channel * step] & 255) * units[row[from + 3 * step] & 255];
        }
      }
    }
    return new Environment.Panorama(width, height, rgb);
  }

  /** Reads a row whose first four bytes, which give its width, are in {@code row}. */
  private static void readRuns(DataInputStream in, byte[] row, String name) throws IOException {
    int width = row.length / 4;
    if (((row[2] << 8) | (row[3] & 255)) != width) {
      throw DecodeErrors.of(name, FORMAT, "a row has the wrong width");
    }
    for (int at = 0; at < row.length; ) {
      int code = in.readUnsignedByte();
      int length = code > MAX_LITERALS ? code - MAX_LITERALS : code;
      if (length == 0 || length > width - at % width) {
        throw DecodeErrors.of(name, FORMAT, "a run does not fit its row");
      }
      if (code > MAX_LITERALS) {
        Arrays.fill(row, at, at + length, in.readByte());
      } else {
        in.readFully(row, at, length);
      }
      at += length;
    }
  }
}
