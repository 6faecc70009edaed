package dev.lanelight.internal.format.gltf.draco;

import java.nio.ByteBuffer;

/** The counts at the start of a Draco stream. The library allocates what they say, unchecked. */
record DracoHeader(long vertices, long triangles, boolean kdTree) {
  private static final int MAGIC_BYTES = 5;
  private static final int POINT_CLOUD = 0;
  private static final int SEQUENTIAL = 0;
  private static final int HAS_METADATA = 0x8000;

  /** Reads from the start of a stream to the end of its counts. */
  static DracoHeader read(ByteBuffer in) {
    Bytes.skip(in, MAGIC_BYTES);
    int version = 10 * in.get() + in.get();
    int geometry = in.get();
    int method = in.get();
    if ((in.getShort() & HAS_METADATA) != 0) {
      for (long attributes = Bytes.varint(in); attributes > 0; attributes--) {
        Bytes.varint(in);
        skipMetadata(in);
      }
      skipMetadata(in);
    }
    if (geometry == POINT_CLOUD) {
      return new DracoHeader(Bytes.uint32(in), 0, method != SEQUENTIAL);
    }
    if (method == SEQUENTIAL) {
      long triangles = count(in, version >= 22);
      return new DracoHeader(count(in, version >= 22), triangles, false);
    }
    // Edgebreaker starts with the kind of traversal and, before 2.2, a count of split vertices.
    Bytes.skip(in, 1);
    if (version < 22) {
      count(in, version >= 20);
    }
    return new DracoHeader(count(in, version >= 20), count(in, version >= 20), false);
  }

  /** Metadata is a list of keys and values, and then a list of named metadata. */
  private static void skipMetadata(ByteBuffer in) {
    for (long pending = 1; pending > 0; pending--) {
      for (long strings = 2 * Bytes.varint(in); strings > 0; strings--) {
        Bytes.skip(in, Bytes.varint(in));
      }
      pending += Bytes.varint(in);
      if (pending > 1) {
        Bytes.skip(in, Bytes.varint(in));
      }
    }
  }

  private static long count(ByteBuffer in, boolean varint) {
    return varint ? Bytes.varint(in) : Bytes.uint32(in);
  }
}
