package dev.lanelight.internal.image;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * GIF's LZW for 8-bit indices, in sub-blocks of at most 255 bytes. The JDK's encoder is reachable
 * only through ImageIO, which would add the loading of AWT to the start.
 */
final class GifLzwEncoder {
  private static final int INDEX_BITS = 8;
  private static final int CLEAR_CODE = 1 << INDEX_BITS;
  private static final int END_CODE = CLEAR_CODE + 1;
  private static final int MAX_CODES = 4096;
  private static final int SLOT_BITS = 14;
  private static final int EMPTY = -1;

  /** An open hash table from {@code prefix code << 8 | index} to the code of that string. */
  private final int[] strings = new int[1 << SLOT_BITS];

  private final int[] codes = new int[1 << SLOT_BITS];
  private final byte[] block = new byte[255];
  private final OutputStream out;
  private int blockLength;
  private int nextCode;
  private int codeBits = INDEX_BITS + 1;
  private int bitBuffer;
  private int bufferedBits;

  private GifLzwEncoder(OutputStream out) {
    this.out = out;
  }

  static void write(byte[] indices, OutputStream out) throws IOException {
    out.write(INDEX_BITS);
    new GifLzwEncoder(out).compress(indices);
    out.write(0);
  }

  private void compress(byte[] indices) throws IOException {
    reset();
    int prefix = indices[0] & 255;
    for (int i = 1; i < indices.length; i++) {
      int index = indices[i] & 255;
      int string = prefix << INDEX_BITS | index;
      int slot = slotOf(string);
      if (strings[slot] == string) {
        prefix = codes[slot];
        continue;
      }
      emit(prefix);
      prefix = index;
      if (nextCode == MAX_CODES) {
        reset();
      } else {
        strings[slot] = string;
        codes[slot] = nextCode++;
      }
    }
    emit(prefix);
    emit(END_CODE);
    if (bufferedBits > 0) {
      put(bitBuffer);
    }
    endBlock();
  }

  private int slotOf(int string) {
    int slot = (string * 0x9e3779b1) >>> (Integer.SIZE - SLOT_BITS);
    while (strings[slot] != string && strings[slot] != EMPTY) {
      slot = (slot + 1) & (strings.length - 1);
    }
    return slot;
  }

  private void reset() throws IOException {
    emit(CLEAR_CODE);
    Arrays.fill(strings, EMPTY);
    nextCode = END_CODE + 1;
    codeBits = INDEX_BITS + 1;
  }

  private void emit(int code) throws IOException {
    bitBuffer |= code << bufferedBits;
    for (bufferedBits += codeBits; bufferedBits >= 8; bufferedBits -= 8) {
      put(bitBuffer);
      bitBuffer >>>= 8;
    }
    // The decoder's table is one string behind ours, so codes widen only after this one.
    if (nextCode == 1 << codeBits && nextCode < MAX_CODES) {
      codeBits++;
    }
  }

  private void put(int value) throws IOException {
    block[blockLength++] = (byte) value;
    if (blockLength == block.length) {
      endBlock();
    }
  }

  private void endBlock() throws IOException {
    if (blockLength > 0) {
      out.write(blockLength);
      out.write(block, 0, blockLength);
      blockLength = 0;
    }
  }
}
