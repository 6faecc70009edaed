package dev.lanelight.internal.format.gltf.meshopt;

import java.util.zip.DataFormatException;

/** Reads the body of a stream: what lies between its header and its tail. */
final class ByteReader {
  private static final int MAX_VARINT_BYTES = 5;

  private final byte[] bytes;
  private final int end;
  private int position;

  ByteReader(byte[] bytes, int headerBytes, int tailBytes) throws DataFormatException {
    this.bytes = bytes;
    end = bytes.length - tailBytes;
    skip(headerBytes);
  }

  /** Returns the version in a stream's first byte, whose high four bits name the codec. */
  static int version(byte[] bytes, int codec, int oldest, int newest) throws DataFormatException {
    int version = bytes.length == 0 ? -1 : (bytes[0] & 0xff) - (codec << 4);
    if (version < oldest || version > newest) {
      throw new DataFormatException("its first byte is not the header of its mode");
    }
    return version;
  }

  /** Undoes the zigzag coding, which puts the sign in the lowest bit. */
  static int unzigzag(int value) {
    return (value >>> 1) ^ -(value & 1);
  }

  /** Passes over some bytes, and returns the position of the first. */
  int skip(int count) throws DataFormatException {
    if (count > end - position) {
      throw new DataFormatException("it ends too early");
    }
    position += count;
    return position - count;
  }

  int readByte() throws DataFormatException {
    return bytes[skip(1)] & 0xff;
  }

  /** Reads an unsigned LEB128 number. */
  int readVarint() throws DataFormatException {
    int value = 0;
    for (int i = 0; i < MAX_VARINT_BYTES; i++) {
      int next = readByte();
      value |= (next & 0x7f) << (7 * i);
      if (next < 0x80) {
        return value;
      }
    }
    throw new DataFormatException("it holds an overlong number");
  }

  void requireEnd() throws DataFormatException {
    if (position != end) {
      throw new DataFormatException("it goes on after its last element");
    }
  }
}
