package dev.lanelight.internal.parse;

/**
 * Text with one record a line, in which the line number tells what a record is. The lines are
 * counted first, so that any run of records can then be parsed in parallel.
 */
public final class RecordLines {
  /** Parses the part of a run that lies in one chunk. */
  @FunctionalInterface
  public interface Parser {
    /** Takes {@code count} records; {@code first} counts from the start of the run. */
    void parse(int chunk, Tokenizer tokens, int first, int count);
  }

  private final MeshInput input;
  private final TextChunks chunks;
  private final long[] firstRecords;

  /** Counts the lines from {@code start} on that are neither blank nor comments. */
  public RecordLines(MeshInput input, long start) {
    this.input = input;
    chunks = new TextChunks(input, start, TextChunks.ANY_LINE);
    firstRecords = new long[chunks.count() + 1];
    chunks.forEach((chunk, tokens) -> firstRecords[chunk + 1] = skip(tokens, Integer.MAX_VALUE));
    for (int chunk = 0; chunk < chunks.count(); chunk++) {
      firstRecords[chunk + 1] += firstRecords[chunk];
    }
  }

  public long count() {
    return firstRecords[chunks.count()];
  }

  public TextChunks chunks() {
    return chunks;
  }

  /** Refuses the file unless it holds this run of records, which the header promised. */
  public void require(long first, long count, String what) {
    if (first + count > count()) {
      throw MeshParseException.inLine(
          input.bytes().size(),
          "the file is cut off after " + (count() - first) + " of " + count + " " + what);
    }
  }

  /** Parses a run of records, in parallel. */
  public void parse(long first, int count, Parser parser) {
    input
        .workers()
        .forEach(
            chunks.count(),
            (worker, chunk) -> {
              long from = Math.max(first, firstRecords[chunk]);
              long to = Math.min(first + count, firstRecords[chunk + 1]);
              if (from < to) {
                Tokenizer tokens = chunks.load(chunk, worker);
                skip(tokens, (int) (from - firstRecords[chunk]));
                parser.parse(chunk, tokens, (int) (from - first), (int) (to - from));
              }
            });
  }

  private static int skip(Tokenizer tokens, int max) {
    int skipped = 0;
    for (; skipped < max && tokens.seekToken(); skipped++) {
      tokens.skipLine();
    }
    return skipped;
  }
}
