package dev.lanelight.internal.format.stl;

import dev.lanelight.internal.assembly.LocalOrigin;
import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.model.Vec3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** The binary form of STL: a header, a count, and facets of 50 bytes. */
final class BinaryStl {
  static final int HEADER_BYTES = 84;
  static final int FACET_BYTES = 50;

  /** Within a facet, after its normal. */
  static final int CORNERS_OFFSET = 12;

  static final int ATTRIBUTE_OFFSET = 48;

  private static final int TEXT_BYTES = 80;
  private static final int CHUNK_FACETS = 1 << 13;

  /** What a facet takes at the peak of welding. */
  private static final int WELDING_BYTES = 48;

  private final long count;
  private final StlColors colors;
  private final Vec3 origin;

  BinaryStl(MeshInput input) {
    FileBytes bytes = input.bytes();
    count = checkedCount(input);
    colors = new StlColors(bytes.copy(0, TEXT_BYTES));
    origin =
        LocalOrigin.of(3 * count, (corner, axis) -> coordinate(bytes, corner, axis))
            .orElse(Vec3.ZERO);
  }

  /** Returns the number of facets that the header declares, or -1 if there is no header. */
  static long declaredCount(FileBytes bytes) {
    return bytes.size() < HEADER_BYTES ? -1 : Integer.toUnsignedLong(intAt(bytes, TEXT_BYTES));
  }

  long count() {
    return count;
  }

  StlColors colors() {
    return colors;
  }

  Vec3 origin() {
    return origin;
  }

  /** Returns about how much of the heap parsing takes. */
  long arrayBytes() {
    return Limits.arrayBytes(count, WELDING_BYTES);
  }

  /** Parses the facets, relative to the origin. */
  List<WeldedFacets> parse(MeshInput input) {
    int total = Limits.count(count, "triangles");
    Limits.requireMemory(arrayBytes());
    WeldedFacets[] chunks = new WeldedFacets[Math.ceilDiv(total, CHUNK_FACETS)];
    byte[][] buffers = new byte[input.workers().threads()][0];
    input
        .workers()
        .forEach(
            chunks.length,
            (worker, chunk) -> {
              int first = chunk * CHUNK_FACETS;
              int length = FACET_BYTES * Math.min(CHUNK_FACETS, total - first);
              if (buffers[worker].length < length) {
                buffers[worker] = new byte[length];
              }
              input.bytes().read(offsetOf(first), buffers[worker], length);
              ByteBuffer data = ByteBuffer.wrap(buffers[worker]).order(ByteOrder.LITTLE_ENDIAN);
              WeldedFacets facets = new WeldedFacets(origin);
              for (int at = 0; at < length; at += FACET_BYTES) {
                readFacet(data, at, facets);
              }
              chunks[chunk] = facets.finish();
            });
    return List.of(chunks);
  }

  private void readFacet(ByteBuffer data, int start, WeldedFacets facets) {
    int at = start + CORNERS_OFFSET;
    for (int corner = 0; corner < 3; corner++, at += 3 * Float.BYTES) {
      facets.addCorner(data.getFloat(at), data.getFloat(at + 4), data.getFloat(at + 8));
    }
    facets.endFacet(colors.color(data.getShort(start + ATTRIBUTE_OFFSET)));
  }

  private static long offsetOf(long facet) {
    return HEADER_BYTES + FACET_BYTES * facet;
  }

  private static float coordinate(FileBytes bytes, long corner, int axis) {
    long at = offsetOf(corner / 3) + CORNERS_OFFSET + (corner % 3 * 3 + axis) * Float.BYTES;
    return Float.intBitsToFloat(intAt(bytes, at));
  }

  private static int intAt(FileBytes bytes, long offset) {
    return ByteBuffer.wrap(bytes.copy(offset, 4)).order(ByteOrder.LITTLE_ENDIAN).getInt();
  }

  private static long checkedCount(MeshInput input) {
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
    return Limits.inPlaceCount(declared, "triangles");
  }
}
