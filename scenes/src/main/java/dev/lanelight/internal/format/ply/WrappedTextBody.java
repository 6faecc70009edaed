package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.parse.ScalarType;
import dev.lanelight.internal.parse.TextChunks;
import dev.lanelight.internal.parse.Tokenizer;
import java.util.Optional;

/** ASCII records that ignore line ends, which the format allows. They are read on one thread. */
final class WrappedTextBody implements PlyBody {
  private final PlyHeader header;
  private final TextChunks chunks;

  private WrappedTextBody(PlyHeader header, TextChunks chunks) {
    this.header = header;
    this.chunks = chunks;
  }

  /** Returns the body if the file holds exactly the values that the header declares. */
  static Optional<PlyBody> ifItFits(PlyHeader header, TextChunks chunks) {
    if (chunks.count() == 0) {
      return Optional.empty();
    }
    WrappedTextBody body = new WrappedTextBody(header, chunks);
    try {
      return body.seek(header.elements().size()).advance() ? Optional.empty() : Optional.of(body);
    } catch (MeshParseException doesNotFit) {
      return Optional.empty();
    }
  }

  @Override
  public void parse(PlyElement element, Parser parser) {
    parser.parse(seek(header.elements().indexOf(element)), 0, element.checkedCount());
  }

  private StreamValues seek(int position) {
    StreamValues values = new StreamValues();
    for (PlyElement element : header.elements().subList(0, position)) {
      for (long i = 0; i < element.count(); i++) {
        element.skipRecord(values);
      }
    }
    return values;
  }

  private final class StreamValues implements PlyValues {
    private Tokenizer tokens = chunks.load(0, 0);
    private int chunk;

    /** Moves to the next value. Returns false if there is none. */
    boolean advance() {
      while (!tokens.seekToken()) {
        if (chunk + 1 == chunks.count()) {
          return false;
        }
        tokens = chunks.load(++chunk, 0);
      }
      return true;
    }

    @Override
    public double number(ScalarType type) {
      advance();
      return tokens.number();
    }

    @Override
    public int integer(ScalarType type) {
      advance();
      return tokens.integer();
    }

    @Override
    public void skip(ScalarType type, int count) {
      for (int i = 0; i < count; i++) {
        number(type);
      }
    }

    @Override
    public void endRecord() {}

    @Override
    public MeshParseException error(String cause) {
      return tokens.error(cause);
    }
  }
}
