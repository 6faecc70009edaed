package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.assembly.Vertices;
import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.schedule.Workers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Binary records. Plain positions and triangles, the bulk of every large file, go from a small
 * buffer for each worker straight into their final arrays.
 */
final class BinaryBody implements PlyBody {
  private static final int WINDOW_BYTES = 1 << 17;
  private static final int PIECE_RECORDS = 1 << 13;

  /** The records a call: a loop that is called often is compiled sooner than one that runs long. */
  private static final int RUN_RECORDS = 64;

  /** Reads some records of equal size, the first at byte {@code at} of the window. */
  @FunctionalInterface
  private interface Run {
    void read(ByteBuffer window, int at, int first, int count);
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
    int count = element.checkedCount();
    long[] pieces = pieceStarts(element, start(element));
    workers.forEach(
        pieces.length - 1,
        (worker, piece) -> {
          int first = piece * PIECE_RECORDS;
          BinaryValues values = new BinaryValues(bytes, window(worker), pieces[piece]);
          parser.parse(values, first, Math.min(PIECE_RECORDS, count - first));
        });
  }

  @Override
  public boolean readPositions(PlyElement element, Vertices vertices) {
    int x = element.scalar("x");
    List<PlyProperty> fromX = element.properties().subList(x, element.properties().size());
    boolean plain = element.scalar("y") == x + 1 && element.scalar("z") == x + 2;
    if (!plain
        || element.hasLists()
        || !fromX.stream().limit(3).allMatch(property -> property.type() == PlyType.FLOAT32)) {
      return false;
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
    PlyType lengthType = Objects.requireNonNull(property.lengthType());
    int stride = element.stride(3);
    int offset = element.offsetOf(list, 3);
    if ((property.type() != PlyType.INT32 && property.type() != PlyType.UINT32)
        || element.properties().stream().filter(PlyProperty::isList).count() > 1
        || !fits(element, stride)
        || new BinaryValues(bytes, window(0), start(element) + offset).number(lengthType) != 3) {
      return Optional.empty();
    }
    Limits.requireMemory(3L * Integer.BYTES * (element.count() + vertexCount));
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
        (worker, piece) -> {
          int first = piece * each;
          int count = Math.min(each, total - first);
          ByteBuffer window = window(worker);
          bytes.read(start + (long) first * stride, window, count * stride);
          for (int done = 0; done < count; done += RUN_RECORDS) {
            run.read(window, done * stride, first + done, Math.min(RUN_RECORDS, count - done));
          }
        });
    return true;
  }

  private long start(PlyElement element) {
    int position = elements.indexOf(element);
    while (starts.size() <= position) {
      long[] pieces = pieceStarts(elements.get(starts.size() - 1), starts.getLast());
      starts.add(pieces[pieces.length - 1]);
    }
    return starts.get(position);
  }

  /** Returns where each piece starts, and where the last ends. Lists have to be walked for that. */
  private long[] pieceStarts(PlyElement element, long start) {
    int count = element.checkedCount();
    long[] pieces = new long[Math.ceilDiv(count, PIECE_RECORDS) + 1];
    BinaryValues values = new BinaryValues(bytes, window(0), start);
    boolean walk = element.hasLists();
    int stride = element.stride(0);
    pieces[0] = start;
    for (int piece = 1; piece < pieces.length; piece++) {
      int records = Math.min(PIECE_RECORDS, count - (piece - 1) * PIECE_RECORDS);
      for (int i = 0; i < records; i++) {
        if (walk) {
          element.skipRecord(values);
        } else {
          values.skip(PlyType.UINT8, stride);
        }
      }
      pieces[piece] = values.position();
    }
    return pieces;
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
