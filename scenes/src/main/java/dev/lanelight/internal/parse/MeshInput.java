package dev.lanelight.internal.parse;

import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.ReadContext;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.ColorSpace;
import java.util.HashSet;
import java.util.Set;

/** One file being read: its unpacked bytes, where it came from, and where its warnings go. */
public final class MeshInput {
  private static final int MAX_WARNINGS = 50;
  private static final int SCAN_BYTES = 1 << 16;

  private final Source source;
  private final FileBytes bytes;
  private final ReadContext context;
  private final Set<String> warned = new HashSet<>();

  public MeshInput(Source source, FileBytes bytes, ReadContext context) {
    this.source = source;
    this.bytes = bytes;
    this.context = context;
  }

  public Source source() {
    return source;
  }

  public FileBytes bytes() {
    return bytes;
  }

  public Workers workers() {
    return context.workers();
  }

  public ColorSpace colorSpace() {
    return context.colorSpace();
  }

  /** Passes a warning on, unless it was given before or there have been too many. */
  public synchronized void warn(String message) {
    if (warned.size() <= MAX_WARNINGS && warned.add(message)) {
      String shown = warned.size() > MAX_WARNINGS ? "more warnings are left out" : message;
      context.warnings().accept(MeshParseException.printable(source.name() + ": " + shown));
    }
  }

  /** Words a refusal as one line: the file, the place, the cause and what to do. */
  public BadInputException describe(MeshParseException refusal) {
    String place =
        switch (refusal.place()) {
          case NONE -> "";
          case LINE -> "line " + lineAt(refusal.offset()) + ": ";
          case OFFSET -> "offset " + refusal.offset() + ": ";
        };
    return new BadInputException(
        MeshParseException.printable(source.name() + ": " + place + refusal.getMessage()), refusal);
  }

  /** Returns the number of the line that holds a byte. It reads all that comes before. */
  public long lineAt(long offset) {
    long end = Math.min(offset, bytes.size() - 1);
    long line = 1;
    byte previous = 0;
    for (long start = 0; start <= end; start += SCAN_BYTES) {
      for (byte value : bytes.copy(start, (int) Math.min(SCAN_BYTES, end + 1 - start))) {
        if (previous == '\n' || (previous == '\r' && value != '\n')) {
          line++;
        }
        previous = value;
      }
    }
    return line;
  }
}
