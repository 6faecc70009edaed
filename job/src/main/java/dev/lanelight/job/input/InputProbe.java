package dev.lanelight.job.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lanelight.internal.asset.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;

/** Tells from its first bytes whether an input is STL, and whether it can name other files. */
public final class InputProbe {
  private static final int HEAD_BYTES = 1 << 16;
  private static final int STL_HEADER_BYTES = 84;
  private static final int STL_FACET_BYTES = 50;

  /** A GLB's header and that of its first chunk, whose length is at byte 12. */
  private static final int GLB_JSON_START = 20;

  private InputProbe() {}

  /** Returns whether a mesh is STL, by its name or its content. */
  public static boolean isStl(Source mesh) throws IOException {
    String name = mesh.fileName().toLowerCase(Locale.ROOT);
    return name.endsWith(".stl") || name.endsWith(".stl.gz") || isStl(head(mesh), mesh.size());
  }

  /** Returns true only if an input is sure to name no other file. */
  static boolean isSelfContained(Source input) throws IOException {
    byte[] head = head(input);
    String text = new String(head, ISO_8859_1);
    if (text.startsWith("ply")) {
      int end = text.indexOf("end_header");
      return end > 0 && !text.substring(0, end).toLowerCase(Locale.ROOT).contains("texturefile");
    }
    if (text.startsWith("glTF") && head.length > GLB_JSON_START) {
      return GLB_JSON_START + unsignedInt(head, 12) <= head.length && !text.contains("\"uri\"");
    }
    return text.startsWith("OFF") || text.startsWith("PK\3\4") || isStl(head, input.size());
  }

  private static boolean isStl(byte[] head, long size) {
    return new String(head, ISO_8859_1).stripLeading().regionMatches(true, 0, "solid", 0, 5)
        || (head.length >= STL_HEADER_BYTES
            && size
                == STL_HEADER_BYTES + STL_FACET_BYTES * unsignedInt(head, STL_HEADER_BYTES - 4));
  }

  private static long unsignedInt(byte[] bytes, int offset) {
    return Integer.toUnsignedLong(
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(offset));
  }

  private static byte[] head(Source source) throws IOException {
    try (InputStream in = source.open()) {
      return in.readNBytes(HEAD_BYTES);
    }
  }
}
