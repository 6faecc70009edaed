package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshParseException;

/**
 * Bounds what a file may decode to. Accessors can be reused, compressed or left without data, so a
 * small file could otherwise fill any heap.
 */
final class DecodeBudget {
  private static final int MAX_ACCESSOR_RATIO = 100;

  /** A regular grid, such as flat terrain, takes a few hundredths of a byte a triangle. */
  private static final int MAX_COMPRESSION_RATIO = 2000;

  private static final long ANY_RATIO_BYTES = 128L << 20;

  private long fileBytes;
  private long decompressedBytes;
  private long decodedBytes;

  synchronized void addFile(long bytes) {
    fileBytes += bytes;
  }

  /** Accounts for data that is about to be decompressed. */
  synchronized void reserveDecompressed(long bytes) {
    decompressedBytes += bytes;
    check(decompressedBytes, fileBytes, MAX_COMPRESSION_RATIO, "without compression");
  }

  /** Accounts for an array of floats or ints that is about to be made. */
  synchronized void reserve(long values) {
    decodedBytes += Float.BYTES * values;
    check(decodedBytes, fileBytes + decompressedBytes, MAX_ACCESSOR_RATIO, "with shared meshes");
  }

  private static void check(long bytes, long sourceBytes, int ratio, String remedy) {
    if (bytes > ANY_RATIO_BYTES && bytes > ratio * sourceBytes) {
      throw MeshParseException.of(
          "its meshes decode to more than the limit of "
              + ratio
              + " times its size; export it "
              + remedy);
    }
    Limits.requireMemory(bytes);
  }
}
