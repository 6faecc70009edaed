package dev.lanelight.internal.parse;

import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.ReadContext;
import dev.lanelight.internal.asset.ReadErrors;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.ColorSpace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** One file being read: its unpacked bytes, where it came from, and where its warnings go. */
public final class MeshInput {
  /** Reads an input. */
  @FunctionalInterface
  public interface Reader<T> {
    T read(MeshInput input) throws IOException;
  }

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

  /**
   * Returns this input with {@link MappedBytes} for its bytes, if the mesh is to stay in its file
   * and the file can be mapped. Give warnings through this input still, so that none is repeated.
   *
   * @param arrayBytes about how much of the heap parsing would take
   */
  public Optional<MeshInput> mapped(long arrayBytes) {
    return context.inPlace().applies(bytes.size(), arrayBytes)
        ? bytes.map().map(mapping -> new MeshInput(source, mapping, context.silent(workers())))
        : Optional.empty();
  }

  /** Returns the content of an input that {@link #mapped} returned. */
  public MemorySegment segment() {
    return ((MappedBytes) bytes).segment();
  }

  /** Runs a reader, and words whatever stops it. A file that has changed explains any failure. */
  public <T> T read(Reader<T> reader) throws IOException {
    try {
      T result;
      try {
        result = reader.read(this);
      } catch (IOException | RuntimeException | InternalError e) {
        bytes.checkUnchanged();
        throw e;
      }
      bytes.checkUnchanged();
      return result;
    } catch (MeshParseException e) {
      throw describe(e);
    } catch (OutOfMemoryError e) {
      // What the reader held is garbage by now, so there is room to explain.
      throw Limits.outOfMemory(bytes.size());
    }
  }

  /**
   * Does what {@link #read} does, after loading has ended.
   *
   * @throws UncheckedIOException around the API's exception
   */
  public <T> T readAgain(Workers workers, Reader<T> reader) {
    try {
      return new MeshInput(source, bytes, context.silent(workers)).read(reader);
    } catch (UncheckedIOException e) {
      throw forApi(ReadErrors.classify(source, e));
    } catch (IOException e) {
      throw forApi(ReadErrors.classify(source, e));
    }
  }

  /** Throws, as {@link #readAgain} does, if the file was written to after it was opened. */
  public void checkUnchanged() {
    readAgain(workers(), input -> input);
  }

  /** Passes a warning on, unless it was given before or there have been too many. */
  public synchronized void warn(String message) {
    if (warned.size() <= MAX_WARNINGS && warned.add(message)) {
      String shown = warned.size() > MAX_WARNINGS ? "more warnings are left out" : message;
      context.warnings().accept(MeshParseException.printable(source.name() + ": " + shown));
    }
  }

  /** Words an error as one line: the file, the place, the cause and what to do. */
  public BadInputException describe(MeshParseException error) {
    String place =
        switch (error.locationKind()) {
          case NONE -> "";
          case LINE -> "line " + lineAt(error.offset()) + ": ";
          case OFFSET -> "offset " + error.offset() + ": ";
        };
    return new BadInputException(
        MeshParseException.printable(source.name() + ": " + place + error.getMessage()), error);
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

  private UncheckedIOException forApi(IOException failure) {
    return new UncheckedIOException(
        failure.getMessage(),
        failure instanceof BadInputException bad
            ? context.inPlace().errors().apply(bad.getMessage(), bad.getCause())
            : failure);
  }
}
