package dev.lanelight.internal.format.off;

import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.parse.Tokenizer;

/** Text with one vertex or face a line, as nearly every program writes it. */
final class TextOffValues implements OffValues {
  private final Tokenizer tokens;

  TextOffValues(Tokenizer tokens) {
    this.tokens = tokens;
  }

  @Override
  public double number() {
    return tokens.number();
  }

  @Override
  public int integer() {
    return tokens.integer();
  }

  @Override
  public void startRecord() {
    tokens.seekToken();
  }

  @Override
  public int endVertex(double[] values, int declared) {
    int count = 0;
    while (count < values.length && tokens.hasToken()) {
      values[count++] = tokens.number();
    }
    tokens.skipLine();
    return count;
  }

  @Override
  public void endFace(FaceColor color) {
    while (!color.isFull() && tokens.hasToken()) {
      boolean integer = tokens.atDigits();
      color.add(tokens.number(), integer);
    }
    tokens.skipLine();
  }

  @Override
  public MeshParseException error(String cause) {
    return tokens.error(cause);
  }
}
