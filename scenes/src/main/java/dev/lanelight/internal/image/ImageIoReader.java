package dev.lanelight.internal.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lanelight.Picture;
import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.InsufficientMemoryException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Decodes through ImageIO. The TwelveMonkeys plug-ins take over JPEG and TIFF, since the JDK
 * refuses or misreads CMYK, and 16-bit TIFF as most programs compress it.
 */
final class ImageIoReader {
  /** The decoder's own copy, at up to 16 bits a channel, and ours. */
  private static final int BYTES_PER_PIXEL = 8 + 4;

  private static final int IDAT = 0x49444154;
  private static final int TRNS = 0x74524e53;

  private ImageIoReader() {}

  static Picture read(byte[] bytes, String name, SizeLimit limit) throws IOException {
    String format = formatOf(bytes, name);
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    // ImageIO's own choice of stream would cache in a temporary file.
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(in, /* seekForwardOnly= */ false, /* ignoreMetadata= */ true);
      limit.check(name, reader.getWidth(0), reader.getHeight(0), BYTES_PER_PIXEL);
      BufferedImage image = reader.read(0);
      // The JPEG decoder only warns when the data runs out, and paints the rest grey.
      if (warnings.stream().anyMatch(warning -> warning.contains("premature end of data"))) {
        throw new EOFException();
      }
      int[] argb = RasterSamples.of(image);
      if (format.equals("PNG")) {
        applyGreyKey(ByteBuffer.wrap(bytes), argb);
      }
      boolean tiff = format.endsWith("TIFF");
      if (tiff && !image.isAlphaPremultiplied() && TiffTags.hasPremultipliedAlpha(bytes)) {
        Arrays.setAll(argb, i -> Pixels.unpremultiply(argb[i]));
      }
      if (tiff && TiffTags.hasUnspecifiedChannel(bytes)) {
        Arrays.setAll(argb, i -> argb[i] | Pixels.OPAQUE);
      }
      Picture picture = Picture.of(image.getWidth(), image.getHeight(), argb);
      return tiff ? TiffTags.orient(bytes, picture) : picture;
    } catch (BadInputException | InsufficientMemoryException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw DecodeErrors.of(name, format, e);
    } finally {
      reader.dispose();
    }
  }

  /** The JDK misses the transparent level of a grey PNG that has fewer than 8 bits. */
  private static void applyGreyKey(ByteBuffer png, int[] argb) {
    int bits = png.get(24);
    if (bits >= 8 || png.get(25) != 0) {
      return;
    }
    // Each chunk is its length, its type, its data and a checksum.
    for (int at = 8; png.getInt(at + 4) != IDAT; at += 12 + Math.max(0, png.getInt(at))) {
      if (png.getInt(at + 4) == TRNS) {
        int key = Pixels.toByte(png.getChar(at + 8), (1 << bits) - 1);
        for (int i = 0; i < argb.length; i++) {
          argb[i] = (argb[i] & 255) == key ? argb[i] & ~Pixels.OPAQUE : argb[i] | Pixels.OPAQUE;
        }
      }
    }
  }

  private static String formatOf(byte[] bytes, String name) throws BadInputException {
    String start = new String(bytes, 0, Math.min(bytes.length, 32), ISO_8859_1);
    if (start.startsWith("\u0089PNG")) {
      return "PNG";
    } else if (start.startsWith("\u00ff\u00d8")) {
      return "JPEG";
    } else if (start.startsWith("GIF8")) {
      return "GIF";
    } else if (start.startsWith("BM")) {
      return "BMP";
    } else if (start.startsWith("II*\0") || start.startsWith("MM\0*")) {
      return "TIFF";
    } else if (start.startsWith("II+\0") || start.startsWith("MM\0+")) {
      return "BigTIFF";
    } else if (start.startsWith("\u00abKTX")) {
      throw new BadInputException(name + ": KTX images are not read; convert it to PNG or WebP");
    } else if (start.startsWith("version https://git-lfs")) {
      throw new BadInputException(
          name + ": this is a Git LFS pointer, not the image; run git lfs pull");
    }
    throw new BadInputException(
        name + ": not a PNG, JPEG, WebP, TGA, BMP, GIF, TIFF, PPM or PFM image; convert it to PNG");
  }
}
