package dev.lanelight.internal.image;

import dev.lanelight.Picture;
import dev.lanelight.internal.asset.BadInputException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Reads Truevision TGA: paletted, colour or grey, raw or run-length encoded. The ImageIO plug-in
 * for it fails on the files of one or two texels that models carry as placeholders.
 */
final class TgaReader {
  private static final int HEADER_BYTES = 18;
  private static final int PALETTED = 1;
  private static final int GREY = 3;
  private static final int RLE = 8;
  private static final int ALPHA_BITS = 0x0f;
  private static final int RIGHT_TO_LEFT = 0x10;
  private static final int TOP_DOWN = 0x20;

  private static final int FOOTER_BYTES = 26;
  private static final int EXTENSION_BYTES = 495;
  private static final byte[] SIGNATURE = "TRUEVISION-XFILE".getBytes(StandardCharsets.US_ASCII);
  private static final int NO_ALPHA = 0;
  private static final int UNDEFINED_ALPHA = 1;
  private static final int PREMULTIPLIED_ALPHA = 4;

  private final ByteBuffer in;
  private final String name;
  private final int imageType;
  private final int pixelDepth;
  private final int descriptor;
  private int[] palette = {};

  private TgaReader(byte[] bytes, String name) {
    in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    this.name = name;
    imageType = bytes[2] & ~RLE;
    pixelDepth = bytes[16];
    descriptor = bytes[17];
  }

  /** TGA has no signature, but few values are legal for its palette flag, kind and depth. */
  static boolean recognises(byte[] bytes) {
    if (bytes.length < HEADER_BYTES) {
      return false;
    }
    int imageType = bytes[2] & ~RLE;
    boolean validPalette =
        (bytes[1] == 1 && (bytes[5] | bytes[6]) != 0)
            ? isDepth(bytes[7])
            : (bytes[1] & ~1) == 0 && imageType != PALETTED;
    return validPalette && imageType >= PALETTED && imageType <= GREY && isDepth(bytes[16]);
  }

  private static boolean isDepth(int pixelDepth) {
    return pixelDepth == 8
        || pixelDepth == 15
        || pixelDepth == 16
        || pixelDepth == 24
        || pixelDepth == 32;
  }

  static Picture read(byte[] bytes, String name, SizeLimit limit) throws IOException {
    TgaReader reader = new TgaReader(bytes, name);
    int width = reader.in.getChar(12);
    int height = reader.in.getChar(14);
    limit.check(name, width, height, Integer.BYTES);
    try {
      reader.readPalette();
      return Picture.of(width, height, reader.resolveAlpha(reader.texels(width, height)));
    } catch (BufferUnderflowException e) {
      throw reader.damaged(DecodeErrors.TRUNCATED);
    }
  }

  private void readPalette() {
    int idBytes = in.get(0) & 255;
    in.position(HEADER_BYTES).get(new byte[idBytes]);
    if (in.get(1) == 1) {
      int first = in.getChar(3);
      palette = new int[first + in.getChar(5)];
      for (int i = first; i < palette.length; i++) {
        palette[i] = color(in.get(7));
      }
    }
  }

  private int[] texels(int width, int height) throws BadInputException {
    int[] argb = new int[width * height];
    int leftInPacket = (in.get(2) & RLE) == 0 ? argb.length : 0;
    boolean repeat = false;
    int texel = 0;
    for (int y = 0; y < height; y++) {
      int row = ((descriptor & TOP_DOWN) != 0 ? y : height - 1 - y) * width;
      for (int x = 0; x < width; x++, leftInPacket--) {
        if (leftInPacket == 0) {
          byte packet = in.get();
          repeat = packet < 0;
          leftInPacket = (packet & 127) + 1;
          texel = texel();
        } else if (!repeat) {
          texel = texel();
        }
        argb[row + ((descriptor & RIGHT_TO_LEFT) != 0 ? width - 1 - x : x)] = texel;
      }
    }
    return argb;
  }

  private int texel() throws BadInputException {
    if (imageType == PALETTED) {
      int index = pixelDepth == 8 ? in.get() & 255 : in.getChar();
      if (index >= palette.length) {
        throw damaged("a texel has colour " + index + " of " + palette.length);
      }
      return palette[index];
    }
    if (imageType == GREY && pixelDepth == 16) {
      return (in.get() & 255) * 0x010101 | in.get() << 24;
    }
    return color(pixelDepth);
  }

  private int color(int depth) {
    return switch (depth) {
      case 8 -> Pixels.OPAQUE | (in.get() & 255) * 0x010101;
      case 24 -> Pixels.OPAQUE | in.getChar() | (in.get() & 255) << 16;
      case 32 -> in.getInt();
      default -> {
        int packed = in.getChar();
        yield Pixels.pack(
            (descriptor & ALPHA_BITS) == 0 ? 255 : 255 * (packed >> 15),
            Pixels.toByte((packed >> 10) & 31, 31),
            Pixels.toByte((packed >> 5) & 31, 31),
            Pixels.toByte(packed & 31, 31));
      }
    };
  }

  /**
   * Makes the alpha straight, or opaque if it is only padding. The header's count of alpha bits is
   * often wrong, either way, so the extension area decides, or else whether any alpha is above 0.
   */
  private int[] resolveAlpha(int[] argb) {
    int type = alphaType();
    if (type == NO_ALPHA
        || type == UNDEFINED_ALPHA
        || Arrays.stream(argb).allMatch(texel -> texel >>> 24 == 0)) {
      Arrays.setAll(argb, i -> argb[i] | Pixels.OPAQUE);
    } else if (type == PREMULTIPLIED_ALPHA) {
      Arrays.setAll(argb, i -> Pixels.unpremultiply(argb[i]));
    }
    return argb;
  }

  /** Returns the last byte of the extension area, which a TGA 2.0 footer points to, or -1. */
  private int alphaType() {
    int footer = in.limit() - FOOTER_BYTES;
    if (footer < HEADER_BYTES
        || !in.slice(footer + 8, SIGNATURE.length).equals(ByteBuffer.wrap(SIGNATURE))) {
      return -1;
    }
    int extension = in.getInt(footer);
    boolean present = extension >= HEADER_BYTES && extension <= footer - EXTENSION_BYTES;
    return present ? in.get(extension + EXTENSION_BYTES - 1) : -1;
  }

  private BadInputException damaged(String cause) {
    return DecodeErrors.of(name, "TGA", cause);
  }
}
