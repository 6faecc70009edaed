package dev.lanelight.internal.parse;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Content that was unzipped, re-encoded or streamed: written once, into blocks, and then read. */
final class MemoryBytes extends OutputStream implements FileBytes {
  private static final int BLOCK_BYTES = 1 << 16;

  private final List<byte[]> blocks = new ArrayList<>();
  private long size;

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    for (int done = 0; done < length; ) {
      int used = (int) (size % BLOCK_BYTES);
      if (used == 0) {
        // Stop while the heap still has room to say so.
        Limits.requireMemory(size + size / 2);
        blocks.add(new byte[BLOCK_BYTES]);
      }
      int count = Math.min(length - done, BLOCK_BYTES - used);
      System.arraycopy(bytes, offset + done, blocks.getLast(), used, count);
      done += count;
      size += count;
    }
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void read(long position, byte[] target, int length) {
    for (int done = 0; done < length; ) {
      long at = position + done;
      int skipped = (int) (at % BLOCK_BYTES);
      int count = Math.min(length - done, BLOCK_BYTES - skipped);
      System.arraycopy(blocks.get((int) (at / BLOCK_BYTES)), skipped, target, done, count);
      done += count;
    }
  }

  @Override
  public void close() {}
}
