package dev.lanelight.internal.format.gltf.meshopt;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntConsumer;
import java.util.zip.DataFormatException;

/**
 * How a buffer view was compressed.
 *
 * @param count the number of elements
 * @param stride the bytes of one decoded element
 */
public record MeshoptStream(Mode mode, MeshoptFilter filter, int count, int stride) {
  private static final int MAX_STRIDE = 256;

  /** The codecs, named as glTF names them. */
  public enum Mode {
    ATTRIBUTES,
    TRIANGLES,
    INDICES
  }

  /** Returns the {@code count * stride} bytes of the view, which must fit in an array. */
  public byte[] decode(byte[] encoded) throws DataFormatException {
    if (!isValid()) {
      throw new DataFormatException("its mode, filter, count and byteStride do not go together");
    }
    byte[] decoded = new byte[Math.multiplyExact(count, stride)];
    ByteBuffer output = ByteBuffer.wrap(decoded).order(ByteOrder.LITTLE_ENDIAN);
    switch (mode) {
      case ATTRIBUTES -> new AttributeDecoder(encoded, stride).decode(count, output);
      case TRIANGLES -> new TriangleDecoder(encoded, count / 3).decode(indexWriter(output));
      case INDICES -> IndexDecoder.decode(encoded, count, indexWriter(output));
    }
    filter.apply(output, stride);
    return decoded;
  }

  private boolean isValid() {
    if (mode == Mode.ATTRIBUTES) {
      return stride > 0 && stride % 4 == 0 && stride <= MAX_STRIDE && filter.accepts(stride);
    }
    return (stride == 2 || stride == 4)
        && filter == MeshoptFilter.NONE
        && (mode == Mode.INDICES || count % 3 == 0);
  }

  private IntConsumer indexWriter(ByteBuffer output) {
    return stride == 2 ? index -> output.putShort((short) index) : output::putInt;
  }
}
