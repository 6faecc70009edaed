package dev.lanelight.internal.format.gltf.meshopt;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.DataFormatException;

/**
 * Mode {@code ATTRIBUTES}, versions 0 and 1. A block of elements is stored as one plane of deltas
 * for each byte of an element, and four planes make a channel.
 */
final class AttributeDecoder {
  private static final int CODEC = 0xa;
  private static final int MAX_BLOCK_BYTES = 8192;
  private static final int MAX_BLOCK_ELEMENTS = 256;
  private static final int GROUP = 16;
  private static final int CHANNEL_BYTES = 4;

  // The control modes of a plane. Version 0 has none, and codes every plane in one way.
  private static final int NARROW = 0;
  private static final int WIDE = 1;
  private static final int ZERO = 2;
  private static final int LITERAL = 3;
  private static final int VERSION_0 = 4;

  // The bits of a delta, by the two header bits of its group.
  private static final int[] NARROW_BITS = {0, 1, 2, 4};
  private static final int[] WIDE_BITS = {1, 2, 4, 8};
  private static final int[] VERSION_0_BITS = {0, 2, 4, 8};

  // The channel modes. The high four bits of the last give a rotation.
  private static final int BYTE_DELTAS = 0;
  private static final int SHORT_DELTAS = 1;
  private static final int XOR = 2;

  private final byte[] encoded;
  private final int stride;
  private final boolean hasModes;
  private final ByteReader data;
  private final int[] channelModes;

  /** Each channel's value in the element before. */
  private final int[] previous;

  /** The deltas of one channel of a block, with each plane in its byte. */
  private final int[] deltas = new int[MAX_BLOCK_ELEMENTS];

  AttributeDecoder(byte[] encoded, int stride) throws DataFormatException {
    this.encoded = encoded;
    this.stride = stride;
    hasModes = ByteReader.version(encoded, CODEC, 0, 1) == 1;
    int channels = stride / CHANNEL_BYTES;
    int tail = hasModes ? stride + channels : stride;
    data = new ByteReader(encoded, 1, Math.max(tail, hasModes ? 24 : 32));
    previous = new int[channels];
    ByteBuffer.wrap(encoded, encoded.length - tail, stride)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asIntBuffer()
        .get(previous);
    channelModes = new int[channels];
    for (int channel = 0; hasModes && channel < channels; channel++) {
      int mode = encoded[encoded.length - channels + channel] & 0xff;
      if (mode != BYTE_DELTAS && mode != SHORT_DELTAS && (mode & 15) != XOR) {
        throw new DataFormatException("it has an unknown channel mode");
      }
      channelModes[channel] = mode;
    }
  }

  void decode(int count, ByteBuffer output) throws DataFormatException {
    int blockElements = Math.min((MAX_BLOCK_BYTES / stride) & -GROUP, MAX_BLOCK_ELEMENTS);
    for (int first = 0; first < count; first += blockElements) {
      int elements = Math.min(blockElements, count - first);
      int controls = data.skip(hasModes ? previous.length : 0);
      for (int channel = 0; channel < previous.length; channel++) {
        Arrays.fill(deltas, 0);
        for (int plane = 0; plane < CHANNEL_BYTES; plane++) {
          int control = hasModes ? (encoded[controls + channel] >> (2 * plane)) & 3 : VERSION_0;
          readPlane(control, elements, Byte.SIZE * plane);
        }
        int value = previous[channel];
        for (int i = 0; i < elements; i++) {
          value = applyDelta(channelModes[channel], value, deltas[i]);
          output.putInt((first + i) * stride + channel * CHANNEL_BYTES, value);
        }
        previous[channel] = value;
      }
    }
    data.requireEnd();
  }

  private void readPlane(int control, int elements, int shift) throws DataFormatException {
    switch (control) {
      case NARROW -> readGroups(NARROW_BITS, elements, shift);
      case WIDE -> readGroups(WIDE_BITS, elements, shift);
      case ZERO -> {}
      case LITERAL -> readLiterals(0, elements, shift);
      default -> readGroups(VERSION_0_BITS, elements, shift);
    }
  }

  private void readGroups(int[] bitsByHeader, int elements, int shift) throws DataFormatException {
    int groups = Math.ceilDiv(elements, GROUP);
    int headers = data.skip(Math.ceilDiv(groups, 4));
    for (int group = 0; group < groups; group++) {
      int bits = bitsByHeader[(encoded[headers + group / 4] >> (2 * (group % 4))) & 3];
      if (bits == Byte.SIZE) {
        readLiterals(group * GROUP, GROUP, shift);
      } else if (bits > 0) {
        readPacked(group * GROUP, bits, shift);
      }
    }
  }

  private void readLiterals(int first, int count, int shift) throws DataFormatException {
    int start = data.skip(count);
    for (int i = 0; i < count; i++) {
      deltas[first + i] |= (encoded[start + i] & 0xff) << shift;
    }
  }

  /** A packed delta of all ones is a sentinel: the real one is a byte after the group. */
  private void readPacked(int first, int bits, int shift) throws DataFormatException {
    int start = data.skip(GROUP * bits / Byte.SIZE);
    int sentinel = (1 << bits) - 1;
    for (int i = 0; i < GROUP; i++) {
      int offset = i * bits;
      // Single bits fill a byte from its low end, and wider deltas from its high end.
      int low = bits == 1 ? offset & 7 : Byte.SIZE - bits - (offset & 7);
      int delta = (encoded[start + (offset >> 3)] >> low) & sentinel;
      deltas[first + i] |= (delta == sentinel ? data.readByte() : delta) << shift;
    }
  }

  private static int applyDelta(int mode, int value, int delta) {
    return switch (mode) {
      case BYTE_DELTAS -> addFields(value, delta, Byte.SIZE);
      case SHORT_DELTAS -> addFields(value, delta, Short.SIZE);
      default -> value ^ Integer.rotateRight(delta, mode >> 4);
    };
  }

  /** Adds zigzag deltas to the fields of an int, each of which wraps around by itself. */
  private static int addFields(int value, int delta, int bits) {
    int mask = (1 << bits) - 1;
    int sum = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += bits) {
      sum |= (((value >>> shift) + ByteReader.unzigzag((delta >>> shift) & mask)) & mask) << shift;
    }
    return sum;
  }
}
