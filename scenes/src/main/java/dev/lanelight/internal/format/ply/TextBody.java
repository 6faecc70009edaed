package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.assembly.Vertices;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.parse.RecordLines;
import dev.lanelight.internal.parse.ScalarType;
import dev.lanelight.internal.parse.Tokenizer;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** ASCII records, one a line, as nearly every program writes them. */
final class TextBody implements PlyBody {
  /** Reads a record of the commonest layout, and returns whether it had that. */
  @FunctionalInterface
  private interface LineReader {
    boolean read(Tokenizer tokens, int record);
  }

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

  @Override
  public boolean readPositions(PlyElement element, int x, Vertices vertices) {
    return element.properties().size() == 3
        && readPlainLines(element, (tokens, vertex) -> readPosition(tokens, vertex, vertices));
  }

  @Override
  public Optional<int[]> readTriangles(PlyElement element, int list, int vertexCount) {
    if (element.properties().size() > 1) {
      return Optional.empty();
    }
    int[] corners = new int[3 * element.checkedCount()];
    return readPlainLines(
            element, (tokens, face) -> readTriangle(tokens, face, vertexCount, corners))
        ? Optional.of(corners)
        : Optional.empty();
  }

  /** Returns whether the reader took every line whole. If not, parsing will find out why. */
  private boolean readPlainLines(PlyElement element, LineReader reader) {
    AtomicBoolean plain = new AtomicBoolean(true);
    try {
      lines.parse(
          Objects.requireNonNull(firstRecords.get(element)),
          element.checkedCount(),
          (chunk, tokens, first, count) -> {
            for (int done = 0; done < count && plain.get(); done += RUN_RECORDS) {
              if (!readRun(tokens, first + done, Math.min(RUN_RECORDS, count - done), reader)) {
                plain.set(false);
              }
            }
          });
    } catch (MeshParseException damaged) {
      return false;
    }
    return plain.get();
  }

  private static boolean readRun(Tokenizer tokens, int first, int count, LineReader reader) {
    for (int record = first; record < first + count; record++) {
      if (!tokens.seekToken() || !reader.read(tokens, record) || tokens.hasToken()) {
        return false;
      }
    }
    return true;
  }

  private static boolean readPosition(Tokenizer tokens, int vertex, Vertices vertices) {
    vertices.set(vertex, tokens.number(), tokens.number(), tokens.number());
    return true;
  }

  private static boolean readTriangle(Tokenizer tokens, int face, int vertexCount, int[] corners) {
    if (tokens.integer() != 3) {
      return false;
    }
    for (int i = 3 * face; i < 3 * face + 3; i++) {
      corners[i] = tokens.integer();
      if (Integer.compareUnsigned(corners[i], vertexCount) >= 0) {
        return false;
      }
    }
    return true;
  }

  private static final class LineValues implements PlyValues {
    private final Tokenizer tokens;
    private boolean surplus;

    LineValues(Tokenizer tokens) {
      this.tokens = tokens;
      tokens.seekToken();
    }

    @Override
    public double number(ScalarType type) {
      return tokens.number();
    }

    @Override
    public int integer(ScalarType type) {
      return tokens.integer();
    }

    @Override
    public void skip(ScalarType type, int count) {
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
    public MeshParseException error(String cause) {
      return tokens.error(cause);
    }
  }
}
