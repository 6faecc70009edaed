package dev.lanelight.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;

/** Text split at line ends into chunks that are parsed in parallel. */
public final class TextChunks {
  /** Lets a chunk end after any line. */
  public static final LongPredicate ANY_LINE = tail -> true;

  /** Small enough to stay in cache between the read and the parse. */
  private static final int CHUNK_BYTES = 1 << 18;

  private static final int PROBE_BYTES = 1 << 10;

  /** Parses one chunk. */
  @FunctionalInterface
  public interface Parser {
    void parse(int chunk, Tokenizer tokens);
  }

  private final MeshInput input;
  private final List<Long> starts = new ArrayList<>();
  private final byte[][] buffers;

  /**
   * Splits the text from {@code start} on. {@code mayEnd} is given the last eight visible
   * characters before a line end, the last in the lowest byte, and says whether a chunk may end
   * there.
   */
  public TextChunks(MeshInput input, long start, LongPredicate mayEnd) {
    this.input = input;
    buffers = new byte[input.workers().threads()][0];
    starts.add(start);
    while (starts.getLast() < input.bytes().size()) {
      starts.add(chunkEnd(starts.getLast(), mayEnd));
    }
  }

  public int count() {
    return starts.size() - 1;
  }

  /** Parses every chunk, in parallel. */
  public void forEach(Parser parser) {
    input.workers().forEach(count(), (worker, chunk) -> parser.parse(chunk, load(chunk, worker)));
  }

  /** Returns a chunk's text, which is valid until that worker loads another. */
  public Tokenizer load(int chunk, int worker) {
    long start = starts.get(chunk);
    int length = (int) (starts.get(chunk + 1) - start);
    if (buffers[worker].length < length + Tokenizer.PADDING) {
      Limits.requireMemory(length);
      buffers[worker] = new byte[length + PROBE_BYTES];
    }
    input.bytes().read(start, buffers[worker], length);
    return new Tokenizer(buffers[worker], length, start);
  }

  private long chunkEnd(long start, LongPredicate mayEnd) {
    FileBytes bytes = input.bytes();
    long tail = 0;
    for (long probe = start + CHUNK_BYTES; probe < bytes.size(); probe += PROBE_BYTES) {
      if (probe - start > Limits.MAX_PIECE_BYTES) {
        throw MeshParseException.inLine(
            start, "from here a statement is longer than the limit of 2 GB");
      }
      Limits.requireMemory(probe - start);
      byte[] text = bytes.copy(probe, PROBE_BYTES);
      for (int i = 0; i < text.length; i++) {
        if ((text[i] & 0xff) > ' ') {
          tail = tail << 8 | (text[i] & 0xff);
        } else if (Tokenizer.isLineEnd(text[i]) && tail != 0 && mayEnd.test(tail)) {
          return probe + i + 1;
        }
      }
    }
    return bytes.size();
  }
}
