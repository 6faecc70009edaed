package dev.lanelight.internal.format.gltf.draco;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;

/** Draco's number codings. All throw {@link BufferUnderflowException} at the end of the stream. */
final class Bytes {
  private Bytes() {}

  static long uint32(ByteBuffer in) {
    return Integer.toUnsignedLong(in.getInt());
  }

  /** Reads an unsigned LEB128 number of 32 bits. */
  static long varint(ByteBuffer in) {
    int value = 0;
    byte next = -1;
    for (int shift = 0; next < 0; shift += 7) {
      next = in.get();
      value |= (next & 0x7f) << shift;
    }
    return Integer.toUnsignedLong(value);
  }

  static void skip(ByteBuffer in, long bytes) {
    if (bytes > in.remaining()) {
      throw new BufferUnderflowException();
    }
    in.position(in.position() + (int) bytes);
  }
}
