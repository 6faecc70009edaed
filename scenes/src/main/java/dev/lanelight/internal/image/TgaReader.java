package dev.lanelight.internal.image;

import dev.lanelight.Picture;
import dev.lanelight.internal.asset.BadInputException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Reads Truevision TGA: paletted, colour or grey, plain or in runs. The ImageIO plug-in for it
 * fails on the files of one or two texels that models carry as placeholders.
 */
final class TgaReader {
  private static final int HEADER_BYTES = 18;
  private static final int PALETTED = 1;
  private static final int GREY = 3;
  private static final int IN_RUNS = 8;
  private static final int ALPHA_BITS = 0x0f;
  private static final int RIGHT_TO_LEFT = 0x10;
  private static final int TOP_DOWN = 0x20;

  private final ByteBuffer in;
  private final String name;
  private final int kind;
  private final int bits;
  private final int flags;
  private int[] palette = {};

  private TgaReader(byte[] bytes, String name) {
    in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    this.name = name;
    kind = bytes[2] & ~IN_RUNS;
    bits = bytes[16];
    flags = bytes[17];
  }

  /** TGA has no signature, but few values are legal for its palette flag, kind and depth. */
  static boolean recognises(byte[] bytes) {
    if (bytes.length < HEADER_BYTES) {
      return false;
    }
    int kind = bytes[2] & ~IN_RUNS;
    boolean paletteFits = bytes[1] == 1 ? isDepth(bytes[7]) : bytes[1] == 0 && kind != PALETTED;
    return paletteFits && kind >= PALETTED && kind <= GREY && isDepth(bytes[16]);
  }

  private static boolean isDepth(int bits) {
    return bits == 8 || bits == 15 || bits == 16 || bits == 24 || bits == 32;
  }

  static Picture read(byte[] bytes, String name, SizeLimit limit) throws IOException {
    TgaReader reader = new TgaReader(bytes, name);
    int width = reader.in.getChar(12);
    int height = reader.in.getChar(14);
    limit.check(name, width, height, Integer.BYTES);
    try {
      reader.readPalette();
      return Picture.of(width, height, opaqueIfInvisible(reader.texels(width, height)));
    } catch (BufferUnderflowException e) {
      throw reader.damaged(DecodeErrors.TRUNCATED);
    }
  }

  private void readPalette() {
    int commentBytes = in.get(0) & 255;
    in.position(HEADER_BYTES).get(new byte[commentBytes]);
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
    int leftInPacket = (in.get(2) & IN_RUNS) == 0 ? argb.length : 0;
    boolean repeat = false;
    int texel = 0;
    for (int y = 0; y < height; y++) {
      int row = ((flags & TOP_DOWN) != 0 ? y : height - 1 - y) * width;
      for (int x = 0; x < width; x++, leftInPacket--) {
        if (leftInPacket == 0) {
          byte packet = in.get();
          repeat = packet < 0;
          leftInPacket = (packet & 127) + 1;
          texel = texel();
        } else if (!repeat) {
          texel = texel();
        }
        argb[row + ((flags & RIGHT_TO_LEFT) != 0 ? width - 1 - x : x)] = texel;
      }
    }
    return argb;
  }

  private int texel() throws BadInputException {
    if (kind == PALETTED) {
      int index = bits == 8 ? in.get() & 255 : in.getChar();
      if (index >= palette.length) {
        throw damaged("a texel has colour " + index + " of " + palette.length);
      }
      return palette[index];
    }
    if (kind == GREY && bits == 16) {
      return (in.get() & 255) * 0x010101 | in.get() << 24;
    }
    return color(bits);
  }

  private int color(int depth) {
    return switch (depth) {
      case 8 -> Pixels.OPAQUE | (in.get() & 255) * 0x010101;
      case 24 -> Pixels.OPAQUE | in.getChar() | (in.get() & 255) << 16;
      case 32 -> in.getInt();
      default -> {
        int packed = in.getChar();
        yield Pixels.pack(
            (flags & ALPHA_BITS) == 0 ? 255 : 255 * (packed >> 15),
            Pixels.toByte((packed >> 10) & 31, 31),
            Pixels.toByte((packed >> 5) & 31, 31),
            Pixels.toByte(packed & 31, 31));
      }
    };
  }

  /** Headers often lie about alpha, either way. Where it is zero throughout, it is only padding. */
  private static int[] opaqueIfInvisible(int[] argb) {
    if (Arrays.stream(argb).allMatch(texel -> texel >>> 24 == 0)) {
      Arrays.setAll(argb, i -> argb[i] | Pixels.OPAQUE);
    }
    return argb;
  }

  private BadInputException damaged(String cause) {
    return DecodeErrors.of(name, "TGA", cause);
  }
}
