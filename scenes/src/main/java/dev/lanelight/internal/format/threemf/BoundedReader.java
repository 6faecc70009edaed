package dev.lanelight.internal.format.threemf;

import dev.lanelight.internal.parse.MeshParseException;
import java.io.IOException;
import java.io.Reader;

/**
 * Limits the text between two tags. The XML parser holds a whole attribute or comment in memory,
 * and has no limit of its own for them.
 */
final class BoundedReader extends Reader {
  private static final int MAX_CHARS = 8 << 20;

  private final Reader in;
  private final String part;
  private long charsSinceTag;

  BoundedReader(Reader in, String part) {
    this.in = in;
    this.part = part;
  }

  /** Starts the count again, since the parser has reached a tag. */
  void restartCount() {
    charsSinceTag = 0;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (charsSinceTag > MAX_CHARS) {
      throw MeshParseException.damaged(
          part + ": a tag or text is longer than the limit of " + (MAX_CHARS >> 20) + " MiB");
    }
    int count = in.read(target, offset, length);
    charsSinceTag += Math.max(0, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
