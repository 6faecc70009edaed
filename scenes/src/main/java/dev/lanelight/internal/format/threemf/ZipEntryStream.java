package dev.lanelight.internal.format.threemf;

import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.MeshParseException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The content of one zip entry, checked against the size and CRC that the directory states. */
final class ZipEntryStream extends InputStream {
  private static final int BUFFER_BYTES = 1 << 16;

  private final FileBytes bytes;
  private final ZipArchive.Entry entry;
  private final long end;
  private final Inflater inflater = new Inflater(true);
  private final CRC32 crc = new CRC32();
  private long position;
  private long remaining;

  ZipEntryStream(FileBytes bytes, long start, ZipArchive.Entry entry) {
    this.bytes = bytes;
    this.entry = entry;
    position = start;
    end = start + entry.zippedSize();
    remaining = entry.size();
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) {
    if (length == 0 || remaining == 0) {
      return length == 0 ? 0 : -1;
    }
    int count = (int) Math.min(length, remaining);
    if (entry.isDeflated()) {
      count = inflate(target, offset, count);
    } else {
      byte[] stored = nextBytes(count);
      count = stored.length;
      System.arraycopy(stored, 0, target, offset, count);
    }
    crc.update(target, offset, count);
    remaining -= count;
    if (remaining == 0 && (int) crc.getValue() != entry.crc()) {
      throw corrupt();
    }
    return count;
  }

  @Override
  public void close() {
    inflater.end();
  }

  private int inflate(byte[] target, int offset, int length) {
    try {
      int count = inflater.inflate(target, offset, length);
      while (count == 0) {
        if (!inflater.needsInput()) {
          throw corrupt();
        }
        inflater.setInput(nextBytes(BUFFER_BYTES));
        count = inflater.inflate(target, offset, length);
      }
      return count;
    } catch (DataFormatException e) {
      throw corrupt();
    }
  }

  private byte[] nextBytes(int most) {
    if (position == end) {
      throw corrupt();
    }
    byte[] next = bytes.copy(position, (int) Math.min(most, end - position));
    position += next.length;
    return next;
  }

  private MeshParseException corrupt() {
    return MeshParseException.atOffset(
        position, "the zip data of " + MeshParseException.quote(entry.name()) + " is corrupt");
  }
}
