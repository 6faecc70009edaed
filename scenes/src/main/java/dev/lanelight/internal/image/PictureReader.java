package dev.lanelight.internal.image;

import dev.lanelight.Picture;
import dev.lanelight.internal.asset.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes an image file of any supported kind, known by its content. */
public final class PictureReader {
  private PictureReader() {}

  /** Returns the pixels; those of a PFM file come with planes. Of an animation, the first frame. */
  public static Picture decode(byte[] bytes, String name) throws IOException {
    return decode(bytes, name, SizeLimit.PICTURE);
  }

  /** Returns whether an image that {@link #decode} has read is a GIF or a PNG of several frames. */
  public static boolean isAnimation(byte[] bytes) throws IOException {
    if (bytes[0] == 'G') {
      ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
      try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
        reader.setInput(in);
        return reader.getNumImages(true) > 1;
      } finally {
        reader.dispose();
      }
    }
    ByteBuffer chunks = ByteBuffer.wrap(bytes);
    // After the signature, each chunk is a length, a type, the data and a checksum.
    for (long at = 8;
        bytes[1] == 'P' && at + 12 <= bytes.length;
        at += 12 + Integer.toUnsignedLong(chunks.getInt((int) at))) {
      if (new String(bytes, (int) at + 4, 4, StandardCharsets.ISO_8859_1).equals("acTL")) {
        return chunks.getInt((int) at + 8) > 1;
      }
    }
    return false;
  }

  static Picture decode(byte[] bytes, String name, SizeLimit limit) throws IOException {
    if (bytes.length == 0) {
      throw new BadInputException(name + ": the file is empty; save or copy the image again");
    }
    if (TgaReader.recognises(bytes)) {
      return TgaReader.read(bytes, name, limit);
    }
    if (WebpReader.recognises(bytes)) {
      return WebpReader.read(bytes, name, limit);
    }
    return NetpbmReader.recognises(bytes)
        ? NetpbmReader.read(bytes, name, limit)
        : ImageIoReader.read(bytes, name, limit);
  }
}
