package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshParseException;

/** A range of bytes of a file. */
record ByteRange(FileBytes file, long start, long length) {
  static ByteRange of(FileBytes file) {
    return new ByteRange(file, 0, file.size());
  }

  /** Returns a part, which {@code owner} declares, if it lies within this range. */
  ByteRange slice(long offset, long partLength, Json owner) {
    if (offset + partLength > length) {
      throw owner.damage(
          "needs data up to offset " + (offset + partLength) + ", but it ends at " + length);
    }
    return new ByteRange(file, start + offset, partLength);
  }

  byte[] toArray() {
    if (length > Limits.MAX_PIECE_BYTES) {
      throw MeshParseException.of(
          "its JSON, an image or a compressed buffer is larger than the limit of 2 GB; split the"
              + " model");
    }
    Limits.requireMemory(length);
    return file.copy(start, (int) length);
  }
}
