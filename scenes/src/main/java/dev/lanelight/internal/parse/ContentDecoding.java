package dev.lanelight.internal.parse;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Decompresses gzip, and transcodes UTF-16 and UTF-32, ahead of the parsers. */
public final class ContentDecoding {
  private static final int BUFFER_BYTES = 1 << 16;

  private ContentDecoding() {}

  public static boolean isGzip(FileBytes bytes) {
    return Arrays.equals(bytes.copy(0, 3), new byte[] {0x1f, (byte) 0x8b, 8});
  }

  /** Unzips into memory, and stops as soon as the result passes a limit. */
  public static FileBytes gunzip(FileBytes zipped) throws IOException {
    BytesInputStream source = new BytesInputStream(zipped);
    MemoryBytes unzipped = new MemoryBytes();
    byte[] buffer = new byte[BUFFER_BYTES];
    try (InputStream in = new GZIPInputStream(source, BUFFER_BYTES)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        unzipped.write(buffer, 0, count);
        Limits.checkExpansion(source.position, unzipped.size(), "unzip it first");
      }
    } catch (EOFException e) {
      throw MeshParseException.atOffset(source.position, "the gzip data is cut off");
    } catch (ZipException e) {
      throw MeshParseException.atOffset(
          source.position, "the gzip data before here is corrupt (" + e.getMessage() + ")");
    }
    return unzipped;
  }

  /** Re-encodes text as UTF-8, which the parsers read. */
  public static FileBytes toUtf8(FileBytes text, Charset charset) throws IOException {
    MemoryBytes utf8 = new MemoryBytes();
    try (Reader in = new InputStreamReader(new BytesInputStream(text), charset);
        Writer out = new OutputStreamWriter(utf8, StandardCharsets.UTF_8)) {
      in.transferTo(out);
    }
    return utf8;
  }

  private static final class BytesInputStream extends InputStream {
    private final FileBytes bytes;
    private long position;

    BytesInputStream(FileBytes bytes) {
      this.bytes = bytes;
    }

    @Override
    public int read() {
      return position == bytes.size() ? -1 : bytes.copy(position++, 1)[0] & 0xff;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
      byte[] piece = bytes.copy(position, length);
      System.arraycopy(piece, 0, target, offset, piece.length);
      position += piece.length;
      return piece.length == 0 && length > 0 ? -1 : piece.length;
    }

    @Override
    public int available() {
      return Math.clamp(bytes.size() - position, 0, Integer.MAX_VALUE);
    }
  }
}
