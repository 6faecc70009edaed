package dev.lanelight.internal.format.threemf;

import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshParseException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * The central directory of a zip archive, with Zip64. The JDK's {@code ZipFile} needs a local file,
 * which piped and remote input is not, and its {@code ZipInputStream} cannot seek to an entry.
 */
final class ZipArchive {
  private static final int LOCAL_HEADER = 0x04034b50;
  private static final int DIRECTORY_HEADER = 0x02014b50;
  private static final int END_RECORD = 0x06054b50;
  private static final int ZIP64_LOCATOR = 0x07064b50;
  private static final int ZIP64_FIELD = 1;
  private static final long SEE_ZIP64 = 0xffff_ffffL;
  private static final int LOCAL_HEADER_BYTES = 30;
  private static final int DIRECTORY_HEADER_BYTES = 46;
  private static final int END_RECORD_BYTES = 22;
  private static final int ZIP64_LOCATOR_BYTES = 20;
  private static final int ZIP64_END_RECORD_BYTES = 56;
  private static final int MAX_FIELD_BYTES = 0xffff;
  private static final int ENCRYPTED = 1;
  private static final int STORED = 0;
  private static final int DEFLATED = 8;

  /** One file of the archive, whose local header lies at {@code offset}. */
  record Entry(
      String name, int flags, int method, int crc, long size, long zippedSize, long offset) {
    boolean isDeflated() {
      return method == DEFLATED;
    }
  }

  private final FileBytes bytes;
  private final List<Entry> entries = new ArrayList<>();
  private long zippedBytes;
  private long unzippedBytes;

  ZipArchive(FileBytes bytes) {
    this.bytes = bytes;
    long at = findDirectory();
    while (read(at, 4).getInt() == DIRECTORY_HEADER) {
      at = readEntry(at);
    }
  }

  static boolean isZip(FileBytes bytes) {
    return bytes.size() >= 4 && little(bytes.copy(0, 4)).getInt() == LOCAL_HEADER;
  }

  List<Entry> entries() {
    return entries;
  }

  /** Opens an entry, from any thread. A bomb is refused by its stated size, which is enforced. */
  InputStream open(Entry entry) {
    if ((entry.flags & ENCRYPTED) != 0 || (entry.method != STORED && !entry.isDeflated())) {
      throw MeshParseException.of(
          "its part "
              + MeshParseException.quote(entry.name)
              + " is encrypted, or packed by a method other than deflate; save the file again");
    }
    checkExpansion(entry);
    ByteBuffer header = read(entry.offset, LOCAL_HEADER_BYTES);
    long start = entry.offset + LOCAL_HEADER_BYTES + header.getChar(26) + header.getChar(28);
    if (header.getInt(0) != LOCAL_HEADER || entry.zippedSize > bytes.size() - start) {
      throw MeshParseException.atOffset(entry.offset, "the zip entry here is corrupt");
    }
    return new ZipEntryStream(bytes, start, entry);
  }

  /**
   * Counts the opened entries together. Others could be padding, and since entries may overlap,
   * their zipped size counts only up to the file's.
   */
  private synchronized void checkExpansion(Entry entry) {
    zippedBytes += Math.min(entry.zippedSize, bytes.size() - zippedBytes);
    unzippedBytes += Math.min(entry.size, Limits.MAX_UNZIPPED_BYTES + 1);
    Limits.checkExpansion(zippedBytes, unzippedBytes, "export it as PLY or STL");
  }

  private long findDirectory() {
    int length = (int) Math.min(bytes.size(), END_RECORD_BYTES + MAX_FIELD_BYTES);
    long start = bytes.size() - length;
    ByteBuffer tail = read(start, length);
    for (int at = length - END_RECORD_BYTES; at >= 0; at--) {
      if (tail.getInt(at) == END_RECORD) {
        long locator = start + at - ZIP64_LOCATOR_BYTES;
        if (locator >= 0 && read(locator, 4).getInt() == ZIP64_LOCATOR) {
          return read(read(locator + 8, 8).getLong(), ZIP64_END_RECORD_BYTES).getLong(48);
        }
        return Integer.toUnsignedLong(tail.getInt(at + 16));
      }
    }
    throw MeshParseException.atOffset(bytes.size(), "the file is cut off: it has no zip directory");
  }

  /** Adds the entry whose header lies here, and returns where the next one does. */
  private long readEntry(long at) {
    ByteBuffer header = read(at, DIRECTORY_HEADER_BYTES);
    long nameStart = at + DIRECTORY_HEADER_BYTES;
    int nameBytes = header.getChar(28);
    int extraBytes = header.getChar(30);
    try {
      ByteBuffer zip64 = zip64Field(read(nameStart + nameBytes, extraBytes));
      entries.add(
          new Entry(
              StandardCharsets.UTF_8.decode(read(nameStart, nameBytes)).toString(),
              header.getChar(8),
              header.getChar(10),
              header.getInt(16),
              widen(header.getInt(24), zip64),
              widen(header.getInt(20), zip64),
              widen(header.getInt(42), zip64)));
    } catch (BufferUnderflowException e) {
      throw MeshParseException.atOffset(at, "the zip directory is corrupt");
    }
    return nameStart + nameBytes + extraBytes + header.getChar(32);
  }

  /** Moves to the content of the Zip64 field among an entry's extra fields, or to their end. */
  private static ByteBuffer zip64Field(ByteBuffer fields) {
    while (fields.remaining() >= 4) {
      int id = fields.getChar();
      int length = fields.getChar();
      if (id == ZIP64_FIELD) {
        break;
      }
      fields.position(Math.min(fields.limit(), fields.position() + length));
    }
    return fields;
  }

  private static long widen(int value, ByteBuffer zip64) {
    long unsigned = Integer.toUnsignedLong(value);
    return unsigned == SEE_ZIP64 ? zip64.getLong() & Long.MAX_VALUE : unsigned;
  }

  private ByteBuffer read(long at, int length) {
    if (at < 0 || at > bytes.size() - length) {
      throw MeshParseException.atOffset(
          bytes.size(), "the zip directory points past the end of the file");
    }
    return little(bytes.copy(at, length));
  }

  private static ByteBuffer little(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
