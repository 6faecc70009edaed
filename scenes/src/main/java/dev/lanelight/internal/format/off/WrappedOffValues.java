package dev.lanelight.internal.format.off;

import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.parse.TextChunks;
import dev.lanelight.internal.parse.Tokenizer;

/** Text with line ends anywhere but in a face's colour, as the specification allows. */
final class WrappedOffValues implements OffValues {
  private final TextChunks chunks;
  private Tokenizer tokens;
  private int nextChunk = 1;

  WrappedOffValues(TextChunks chunks) {
    this.chunks = chunks;
    tokens = chunks.load(0, 0);
  }

  @Override
  public double number() {
    startRecord();
    return tokens.number();
  }

  @Override
  public int integer() {
    startRecord();
    return tokens.integer();
  }

  @Override
  public void startRecord() {
    while (!tokens.seekToken() && nextChunk < chunks.count()) {
      tokens = chunks.load(nextChunk++, 0);
    }
  }

  @Override
  public void endFace(FaceColor color) {
    new TextOffValues(tokens).endFace(color);
  }

  @Override
  public MeshParseException error(String cause) {
    return tokens.error(cause);
  }

  /** Guards against a damaged file whose values would merely happen to fit. */
  void requireLineEnd() {
    if (tokens.hasToken()) {
      throw error("the vertices end within a line");
    }
  }

  void requireFileEnd() {
    startRecord();
    if (tokens.hasToken()) {
      throw error("there are more values than the header declares");
    }
  }
}
