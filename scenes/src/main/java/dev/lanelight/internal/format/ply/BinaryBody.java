package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.assembly.Vertices;
import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.parse.ScalarType;
import dev.lanelight.internal.schedule.Workers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Binary records. Plain positions and triangles, the bulk of every large file, go from a small
 * buffer for each worker straight into their final arrays.
 */
final class BinaryBody implements PlyBody {
  private static final int WINDOW_BYTES = 1 << 17;
  private static final int CHUNK_RECORDS = 1 << 13;

  /** Reads some records of equal size, the first at byte {@code at} of the window. */
  @FunctionalInterface
  private interface Run {
    void read(ByteBuffer window, int at, int first, int count);
  }

  @FunctionalInterface
  private interface ChunkReader {
    void read(PlyValues values, long first, int count);
  }

  private final FileBytes bytes;
  private final Workers workers;
  private final List<PlyElement> elements;
  private final ByteOrder order;
  private final @Nullable ByteBuffer[] windows;

  /** Where the elements start, as far as that has been found. */
  private final List<Long> starts = new ArrayList<>();

  BinaryBody(MeshInput input, PlyHeader header, ByteOrder order) {
    this.order = order;
    bytes = input.bytes();
    workers = input.workers();
    elements = header.elements();
    windows = new ByteBuffer[workers.threads()];
    starts.add(header.length());
    long left = bytes.size() - header.length();
    for (PlyElement element : elements) {
      if (element.count() > left / element.stride(0)) {
        throw MeshParseException.atOffset(
            bytes.size(),
            "the file is cut off: it is too short for "
                + element.count()
                + " "
                + element.records());
      }
      left -= element.count() * element.stride(0);
    }
  }

  @Override
  public void parse(PlyElement element, Parser parser) {
    element.checkedCount();
    forEachChunk(element, (values, first, count) -> parser.parse(values, (int) first, count));
  }

  /** Has every record of an element read, however many there are. */
  void scan(PlyElement element, Consumer<PlyValues> recordReader) {
    forEachChunk(
        element,
        (values, first, count) -> {
          for (int i = 0; i < count; i++) {
            recordReader.accept(values);
          }
        });
  }

  ByteOrder order() {
    return order;
  }

  /** Returns the offset of an element's first record. */
  long start(PlyElement element) {
    int index = elements.indexOf(element);
    while (starts.size() <= index) {
      long[] chunks = chunkStarts(elements.get(starts.size() - 1), starts.getLast());
      starts.add(chunks[chunks.length - 1]);
    }
    return starts.get(index);
  }

  /** Returns the values from an offset on, for use outside a parallel loop. */
  BinaryValues valuesAt(long offset) {
    return new BinaryValues(bytes, window(0), offset);
  }

  @Override
  public boolean readPositions(PlyElement element, int x, Vertices vertices) {
    for (PlyProperty axis : element.properties().subList(x, x + 3)) {
      if (axis.type() != ScalarType.FLOAT32 || element.listCount() > 0) {
        return false;
      }
    }
    int stride = element.stride(0);
    int offset = element.offsetOf(x, 0);
    return readRuns(
        element,
        stride,
        (window, at, first, count) -> {
          for (int i = 0, p = at + offset; i < count; i++, p += stride) {
            vertices.set(
                first + i, window.getFloat(p), window.getFloat(p + 4), window.getFloat(p + 8));
          }
        });
  }

  @Override
  public Optional<int[]> readTriangles(PlyElement element, int list, int vertexCount) {
    PlyProperty property = element.properties().get(list);
    ScalarType lengthType = Objects.requireNonNull(property.lengthType());
    int stride = element.stride(3);
    int offset = element.offsetOf(list, 3);
    if ((property.type() != ScalarType.INT32 && property.type() != ScalarType.UINT32)
        || element.listCount() > 1
        || !fits(element, stride)
        || valuesAt(start(element) + offset).number(lengthType) != 3) {
      return Optional.empty();
    }
    int[] corners = new int[3 * element.checkedCount()];
    int firstCorner = lengthType.bytes();
    AtomicBoolean plain = new AtomicBoolean(true);
    readRuns(
        element,
        stride,
        (window, at, first, count) -> {
          boolean triangles = true;
          int negative = 0;
          for (int i = 3 * first, p = at + offset; i < 3 * (first + count); i += 3, p += stride) {
            triangles &= lengthType.read(window, p) == 3;
            int a = window.getInt(p + firstCorner);
            int b = window.getInt(p + firstCorner + 4);
            int c = window.getInt(p + firstCorner + 8);
            negative |= a | b | c | (vertexCount - 1 - Math.max(a, Math.max(b, c)));
            corners[i] = a;
            corners[i + 1] = b;
            corners[i + 2] = c;
          }
          if (!triangles || negative < 0) {
            plain.set(false);
          }
        });
    return plain.get() ? Optional.of(corners) : Optional.empty();
  }

  private boolean fits(PlyElement element, int stride) {
    return stride <= WINDOW_BYTES && element.count() <= (bytes.size() - start(element)) / stride;
  }

  private boolean readRuns(PlyElement element, int stride, Run run) {
    if (!fits(element, stride)) {
      return false;
    }
    long start = start(element);
    int total = element.checkedCount();
    int each = WINDOW_BYTES / stride;
    workers.forEach(
        Math.ceilDiv(total, each),
        (worker, chunk) -> {
          int first = chunk * each;
          int count = Math.min(each, total - first);
          ByteBuffer window = window(worker);
          bytes.read(start + (long) first * stride, window, count * stride);
          for (int done = 0; done < count; done += RUN_RECORDS) {
            run.read(window, done * stride, first + done, Math.min(RUN_RECORDS, count - done));
          }
        });
    return true;
  }

  private void forEachChunk(PlyElement element, ChunkReader reader) {
    long[] chunks = chunkStarts(element, start(element));
    workers.forEach(
        chunks.length - 1,
        (worker, chunk) -> {
          BinaryValues values = new BinaryValues(bytes, window(worker), chunks[chunk]);
          reader.read(values, (long) chunk * CHUNK_RECORDS, recordsIn(element, chunk));
        });
  }

  /** Returns where each chunk starts, and where the last ends. Lists have to be walked for that. */
  private long[] chunkStarts(PlyElement element, long start) {
    long count = Limits.inPlaceCount(element.count(), element.records());
    long[] chunks = new long[(int) Math.ceilDiv(count, CHUNK_RECORDS) + 1];
    BinaryValues values = valuesAt(start);
    boolean walk = element.listCount() > 0;
    int stride = element.stride(0);
    chunks[0] = start;
    for (int chunk = 0; chunk + 1 < chunks.length; chunk++) {
      int records = recordsIn(element, chunk);
      if (walk) {
        for (int i = 0; i < records; i++) {
          element.skipRecord(values);
        }
      } else {
        values.skipBytes((long) stride * records);
      }
      chunks[chunk + 1] = values.position();
    }
    return chunks;
  }

  private static int recordsIn(PlyElement element, int chunk) {
    return (int) Math.min(CHUNK_RECORDS, element.count() - (long) chunk * CHUNK_RECORDS);
  }

  private ByteBuffer window(int worker) {
    ByteBuffer window = windows[worker];
    if (window == null) {
      window = ByteBuffer.allocate(WINDOW_BYTES).order(order);
      windows[worker] = window;
    }
    return window;
  }
}
