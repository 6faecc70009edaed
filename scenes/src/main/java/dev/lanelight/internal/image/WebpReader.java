package dev.lanelight.internal.image;

import dev.lanelight.Picture;
import dev.lanelight.internal.asset.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.ngengine.webp.decoder.DecodedWebP;
import org.ngengine.webp.decoder.WebPDecodeException;
import org.ngengine.webp.decoder.WebPDecoder;

/** Decodes still WebP images: lossy or lossless, with or without alpha. */
final class WebpReader {
  /** The decoder's planes and its RGBA copy, and ours. */
  private static final int BYTES_PER_PIXEL = 4 + 4 + 4;

  private static final int FIRST_CHUNK = 12;
  private static final int CHUNK_HEADER_BYTES = 8;
  private static final int ANIMATED = 0x02;

  private WebpReader() {}

  static boolean recognises(byte[] bytes) {
    return bytes.length >= FIRST_CHUNK
        && tag(bytes, 0).equals("RIFF")
        && tag(bytes, 8).equals("WEBP");
  }

  static Picture read(byte[] bytes, String name, SizeLimit limit) throws IOException {
    try {
      checkHeaders(bytes, name, limit);
      DecodedWebP image = WebPDecoder.decode(bytes, ByteBuffer::allocate);
      ByteBuffer rgba = image.rgba.order(ByteOrder.BIG_ENDIAN);
      int opaque = image.hasAlpha ? 0 : Pixels.OPAQUE;
      int[] argb = new int[image.width * image.height];
      for (int i = 0; i < argb.length; i++) {
        argb[i] = Integer.rotateRight(rgba.getInt(Integer.BYTES * i), 8) | opaque;
      }
      return Picture.of(image.width, image.height, argb);
    } catch (WebPDecodeException | RuntimeException e) {
      throw DecodeErrors.of(name, "WebP", e);
    }
  }

  /** Checks every size that a chunk declares, since the decoder allocates by them. */
  private static void checkHeaders(byte[] bytes, String name, SizeLimit limit) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long end = Math.min(bytes.length, CHUNK_HEADER_BYTES + Integer.toUnsignedLong(in.getInt(4)));
    for (int chunk = FIRST_CHUNK; chunk <= end - CHUNK_HEADER_BYTES; ) {
      int data = chunk + CHUNK_HEADER_BYTES;
      int length = in.getInt(chunk + 4);
      if (length < 0 || length > bytes.length - data) {
        throw DecodeErrors.of(name, "WebP", DecodeErrors.TRUNCATED);
      }
      switch (tag(bytes, chunk)) {
        case "VP8X" -> {
          if ((bytes[data] & ANIMATED) != 0) {
            throw new BadInputException(name + ": this WebP is an animation; save one frame of it");
          }
          int width = (in.getInt(data + 3) >>> 8) + 1;
          limit.check(name, width, (in.getInt(data + 6) >>> 8) + 1, BYTES_PER_PIXEL);
        }
        case "VP8L" -> {
          int size = in.getInt(data + 1);
          limit.check(name, (size & 0x3fff) + 1, (size >> 14 & 0x3fff) + 1, BYTES_PER_PIXEL);
        }
        case "VP8 " -> {
          int size = in.getInt(data + 6);
          limit.check(name, size & 0x3fff, size >> 16 & 0x3fff, BYTES_PER_PIXEL);
        }
        default -> {}
      }
      chunk = data + length + (length & 1);
    }
  }

  private static String tag(byte[] bytes, int offset) {
    return new String(bytes, offset, 4, StandardCharsets.ISO_8859_1);
  }
}
