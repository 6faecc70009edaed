package dev.lanelight.internal.format.stl;

import dev.lanelight.internal.assembly.StoredColors;
import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.model.Vec3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The binary form of STL: a header, a count, and facets of 50 bytes. */
final class BinaryStl {
  static final int HEADER_BYTES = 84;
  static final int FACET_BYTES = 50;

  private static final int TEXT_BYTES = 80;
  private static final int NORMAL_BYTES = 12;
  private static final int PIECE_FACETS = 1 << 13;
  private static final int COLOR_FLAG = 1 << 15;
  private static final String MAGICS_MARK = "COLOR=";

  private final MeshInput input;
  private final int count;

  /** Whether colours follow Materialise Magics, rather than VisCAM and SolidView. */
  private final boolean magics;

  private final int partColor;

  BinaryStl(MeshInput input) {
    this.input = input;
    count = checkedCount(input);
    byte[] text = input.bytes().copy(0, TEXT_BYTES);
    int mark = new String(text, StandardCharsets.ISO_8859_1).indexOf(MAGICS_MARK);
    int rgb = mark + MAGICS_MARK.length();
    magics = mark >= 0 && rgb + 3 <= TEXT_BYTES;
    partColor = magics ? 0xff000000 | ByteBuffer.wrap(text).getInt(rgb - 1) : StoredColors.NONE;
  }

  /** Returns the number of facets that the header declares, or -1 if there is no header. */
  static long declaredCount(FileBytes bytes) {
    return bytes.size() < HEADER_BYTES
        ? -1
        : Integer.toUnsignedLong(
            ByteBuffer.wrap(bytes.copy(TEXT_BYTES, 4)).order(ByteOrder.LITTLE_ENDIAN).getInt());
  }

  List<Facets> read(Vec3 origin) {
    Facets[] pieces = new Facets[Math.ceilDiv(count, PIECE_FACETS)];
    byte[][] buffers = new byte[input.workers().threads()][0];
    input
        .workers()
        .forEach(
            pieces.length,
            (worker, piece) -> {
              int first = piece * PIECE_FACETS;
              int length = FACET_BYTES * Math.min(PIECE_FACETS, count - first);
              if (buffers[worker].length < length) {
                buffers[worker] = new byte[length];
              }
              input
                  .bytes()
                  .read(HEADER_BYTES + (long) FACET_BYTES * first, buffers[worker], length);
              ByteBuffer data = ByteBuffer.wrap(buffers[worker]).order(ByteOrder.LITTLE_ENDIAN);
              Facets facets = new Facets(origin);
              for (int at = 0; at < length; at += FACET_BYTES) {
                readFacet(data, at, facets);
              }
              pieces[piece] = facets.finish();
            });
    return List.of(pieces);
  }

  private void readFacet(ByteBuffer data, int start, Facets facets) {
    int at = start + NORMAL_BYTES;
    for (int corner = 0; corner < 3; corner++, at += 3 * Float.BYTES) {
      facets.addCorner(data.getFloat(at), data.getFloat(at + 4), data.getFloat(at + 8));
    }
    facets.endFacet(color(data.getShort(at)));
  }

  /**
   * The two conventions disagree on the order of the 5-bit channels, and on what the flag means.
   */
  private int color(int attribute) {
    boolean flagged = (attribute & COLOR_FLAG) != 0;
    if (magics ? flagged || attribute == 0 : !flagged) {
      return partColor;
    }
    double low = (attribute & 31) / 31.0;
    double middle = (attribute >> 5 & 31) / 31.0;
    double high = (attribute >> 10 & 31) / 31.0;
    return StoredColors.pack(magics ? low : high, middle, magics ? high : low, 1);
  }

  private static int checkedCount(MeshInput input) {
    long size = input.bytes().size();
    long declared = declaredCount(input.bytes());
    if (declared < 0) {
      throw MeshParseException.atOffset(
          size, "the file is cut off within the header of a binary STL");
    }
    long present = (size - HEADER_BYTES) / FACET_BYTES;
    if (declared > present) {
      throw MeshParseException.atOffset(
          size, "the file is cut off after " + present + " of " + declared + " triangles");
    }
    if (declared == 0 && present > 0 && (size - HEADER_BYTES) % FACET_BYTES == 0) {
      input.warn("the header declares no triangles; read the " + present + " that follow it");
      declared = present;
    } else if (declared < present) {
      input.warn("skipped what follows the " + declared + " triangles that the header declares");
    }
    Limits.requireMemory(declared * 4 * 3 * Integer.BYTES);
    return Limits.count(declared, "triangles");
  }
}
