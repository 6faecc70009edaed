package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.parse.RecordLines;
import dev.lanelight.internal.parse.Tokenizer;
import java.util.IdentityHashMap;
import java.util.Objects;

/** ASCII records, one a line, as nearly every program writes them. */
final class TextBody implements PlyBody {
  private final MeshInput input;
  private final RecordLines lines;
  private final IdentityHashMap<PlyElement, Long> firstRecords = new IdentityHashMap<>();

  TextBody(MeshInput input, PlyHeader header, RecordLines lines) {
    this.input = input;
    this.lines = lines;
    long first = 0;
    for (PlyElement element : header.elements()) {
      lines.require(first, element.count(), element.records());
      firstRecords.put(element, first);
      first += element.count();
    }
    if (first < lines.count()) {
      input.warn("skipped " + (lines.count() - first) + " lines more than the header declares");
    }
  }

  @Override
  public void parse(PlyElement element, Parser parser) {
    lines.parse(
        Objects.requireNonNull(firstRecords.get(element)),
        element.checkedCount(),
        (chunk, tokens, first, count) -> {
          LineValues values = new LineValues(tokens);
          parser.parse(values, first, count);
          if (values.surplus) {
            input.warn("skipped values that the header does not declare in " + element.records());
          }
        });
  }

  private static final class LineValues implements PlyValues {
    private final Tokenizer tokens;
    private boolean surplus;

    LineValues(Tokenizer tokens) {
      this.tokens = tokens;
      tokens.seekToken();
    }

    @Override
    public double number(PlyType type) {
      return tokens.number();
    }

    @Override
    public int integer(PlyType type) {
      return tokens.integer();
    }

    @Override
    public void skip(PlyType type, int count) {
      for (int i = 0; i < count; i++) {
        tokens.number();
      }
    }

    @Override
    public void endRecord() {
      surplus |= tokens.hasToken();
      tokens.skipLine();
      tokens.seekToken();
    }

    @Override
    public MeshParseException damage(String cause) {
      return tokens.error(cause);
    }
  }
}
