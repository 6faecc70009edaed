package dev.lanelight.internal.parse;

import dev.lanelight.internal.asset.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;

/** A file's content, which any thread can read at any position. */
public sealed interface FileBytes extends AutoCloseable
    permits DiskBytes, MappedBytes, MemoryBytes {
  /** Opens a local file, and copies any other into memory. */
  static FileBytes open(Source source) throws IOException {
    Optional<Path> path = source.localPath();
    if (path.isPresent() && source.isFile()) {
      return new DiskBytes(path.get());
    }
    try (InputStream in = source.open()) {
      MemoryBytes copy = new MemoryBytes();
      in.transferTo(copy);
      return copy;
    }
  }

  /** Copies an array. */
  static FileBytes of(byte[] bytes) {
    MemoryBytes copy = new MemoryBytes();
    copy.write(bytes, 0, bytes.length);
    return copy;
  }

  long size();

  /** Fills the start of {@code target} from a range that lies within the file. */
  void read(long position, byte[] target, int length);

  /** Fills the start of a buffer that was made by {@link ByteBuffer#allocate}. */
  @SuppressWarnings("ByteBufferBackingArray")
  default void read(long position, ByteBuffer target, int length) {
    read(position, target.array(), length);
  }

  /** Returns a copy of a range, which is cut short at the end of the file. */
  default byte[] copy(long position, int length) {
    byte[] bytes = new byte[Math.clamp(size() - position, 0, length)];
    read(position, bytes, bytes.length);
    return bytes;
  }

  /** Returns the same content as a mapping, if it is a local file that can be mapped. */
  default Optional<MappedBytes> map() {
    return Optional.empty();
  }

  /** Throws a {@link MeshParseException} if the file was written to after it was opened. */
  default void checkUnchanged() {}

  @Override
  void close() throws IOException;
}
