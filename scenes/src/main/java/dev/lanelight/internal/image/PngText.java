package dev.lanelight.internal.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lanelight.Picture;
import dev.lanelight.internal.schedule.Workers;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes and finds the short {@code tEXt} chunks of PNG files. */
public final class PngText {
  private static final int MAX_BYTES = 4096;

  private PngText() {}

  /** Writes a picture as PNG, with one more text. Both strings must be Latin-1. */
  public static void write(
      Picture picture, String keyword, String text, OutputStream out, Workers workers)
      throws IOException {
    PngWriter.write(picture, out, workers, chunk(keyword, text));
    out.flush();
  }

  /** Returns the text under a keyword; null if there is none, or the file is no PNG. */
  public static @Nullable String read(InputStream file, String keyword) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(file));
    try {
      if (!Arrays.equals(in.readNBytes(PngWriter.SIGNATURE.length), PngWriter.SIGNATURE)) {
        return null;
      }
      // A PNG optimizer may move the chunk, so look through the whole file.
      while (true) {
        long length = Integer.toUnsignedLong(in.readInt());
        String type = new String(in.readNBytes(4), ISO_8859_1);
        if (type.equals("tEXt") && length <= MAX_BYTES) {
          String text = new String(in.readNBytes((int) length), ISO_8859_1);
          if (text.startsWith(keyword + "\0")) {
            return text.substring(keyword.length() + 1);
          }
        } else {
          in.skipNBytes(length);
        }
        in.skipNBytes(Integer.BYTES); // The CRC.
      }
    } catch (EOFException noSuchChunk) {
      return null;
    }
  }

  static byte[] chunk(String keyword, String text) {
    return (keyword + "\0" + text).getBytes(ISO_8859_1);
  }
}
