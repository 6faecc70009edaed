package dev.lanelight.internal.format.gltf.meshopt;

import java.util.function.IntConsumer;
import java.util.zip.DataFormatException;

/** Mode {@code TRIANGLES}: a code byte a triangle, which refers to recent edges and vertices. */
final class TriangleDecoder {
  private static final int CODEC = 0xe;
  private static final int TABLE_BYTES = 16;
  private static final int FIFO_SIZE = 16;

  // What half a code byte can say of a vertex, other than its age in the FIFO.
  private static final int NEXT = 0;
  private static final int BEFORE_LAST = 13;
  private static final int AFTER_LAST = 14;
  private static final int EXPLICIT = 15;

  /** From here on a code is followed by a byte of data, in place of an entry of the table. */
  private static final int FIRST_LONG_CODE = 0xfe;

  private final byte[] encoded;
  private final int triangles;
  private final ByteReader data;
  private final Fifo edgeStarts = new Fifo();
  private final Fifo edgeEnds = new Fifo();
  private final Fifo vertices = new Fifo();

  /** The lowest index that has not been used. */
  private int next;

  /** The last index that was coded as a delta. */
  private int last;

  TriangleDecoder(byte[] encoded, int triangles) throws DataFormatException {
    ByteReader.version(encoded, CODEC, 1, 1);
    this.encoded = encoded;
    this.triangles = triangles;
    data = new ByteReader(encoded, 1 + triangles, TABLE_BYTES);
  }

  void decode(IntConsumer output) throws DataFormatException {
    for (int triangle = 0; triangle < triangles; triangle++) {
      int code = encoded[1 + triangle] & 0xff;
      if (code < 0xf0) {
        decodeSharedEdge(code >> 4, code & 15, output);
      } else {
        decodeThreeVertices(code, output);
      }
    }
    data.requireEnd();
  }

  private void decodeSharedEdge(int edgeAge, int third, IntConsumer output)
      throws DataFormatException {
    int c =
        switch (third) {
          case NEXT -> next++;
          case BEFORE_LAST -> --last;
          case AFTER_LAST -> ++last;
          case EXPLICIT -> readIndex();
          default -> vertices.get(third);
        };
    if (third == NEXT || third >= BEFORE_LAST) {
      vertices.push(c);
    }
    emit(edgeStarts.get(edgeAge), edgeEnds.get(edgeAge), c, output);
  }

  private void decodeThreeVertices(int code, IntConsumer output) throws DataFormatException {
    int others;
    if (code < FIRST_LONG_CODE) {
      others = encoded[encoded.length - TABLE_BYTES + (code & 15)] & 0xff;
    } else {
      others = data.readByte();
      next = others == 0 ? 0 : next;
    }
    int a = vertex(code == 0xff ? EXPLICIT : NEXT);
    int b = vertex(others >> 4);
    int c = vertex(others & 15);
    vertices.push(a);
    pushIfNew(b, others >> 4);
    pushIfNew(c, others & 15);
    pushEdge(b, a);
    emit(a, b, c, output);
  }

  private int vertex(int code) throws DataFormatException {
    return switch (code) {
      case NEXT -> next++;
      case EXPLICIT -> readIndex();
      default -> vertices.get(code - 1);
    };
  }

  private void pushIfNew(int vertex, int code) {
    if (code == NEXT || code == EXPLICIT) {
      vertices.push(vertex);
    }
  }

  private int readIndex() throws DataFormatException {
    last += ByteReader.unzigzag(data.readVarint());
    return last;
  }

  private void emit(int a, int b, int c, IntConsumer output) {
    pushEdge(c, b);
    pushEdge(a, c);
    output.accept(a);
    output.accept(b);
    output.accept(c);
  }

  private void pushEdge(int start, int end) {
    edgeStarts.push(start);
    edgeEnds.push(end);
  }

  /** The most recent indices. */
  private static final class Fifo {
    private final int[] entries = new int[FIFO_SIZE];
    private int pushed;

    void push(int index) {
      entries[pushed++ & (FIFO_SIZE - 1)] = index;
    }

    int get(int age) {
      return entries[(pushed - 1 - age) & (FIFO_SIZE - 1)];
    }
  }
}
