package dev.lanelight.internal.format.gltf.meshopt;

import java.util.function.IntConsumer;
import java.util.zip.DataFormatException;

/** Mode {@code INDICES}: each index is a delta from one of two running baselines. */
final class IndexDecoder {
  private static final int CODEC = 0xd;
  private static final int TAIL_BYTES = 4;

  private IndexDecoder() {}

  static void decode(byte[] encoded, int count, IntConsumer output) throws DataFormatException {
    ByteReader.version(encoded, CODEC, 1, 1);
    ByteReader data = new ByteReader(encoded, 1, TAIL_BYTES);
    int[] baselines = new int[2];
    for (int i = 0; i < count; i++) {
      int code = data.readVarint();
      baselines[code & 1] += ByteReader.unzigzag(code >>> 1);
      output.accept(baselines[code & 1]);
    }
    data.requireEnd();
  }
}
