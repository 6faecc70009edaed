package dev.lanelight.internal.parse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A local file. Positional reads into small buffers, unlike a mapping, leave none of the file in
 * the resident memory of the process.
 */
final class DiskBytes implements FileBytes {
  /** The JDK reads through a native buffer as large as the request, and keeps it. */
  private static final int MAX_REQUEST = 1 << 20;

  private final Path path;
  private final FileStamp stamp;
  private final FileChannel channel;
  private final long size;
  private @Nullable MappedBytes mapping;

  DiskBytes(Path path) throws IOException {
    this.path = path;
    stamp = new FileStamp(path);
    channel = FileChannel.open(path);
    size = channel.size();
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void read(long position, byte[] target, int length) {
    try {
      for (int done = 0; done < length; ) {
        ByteBuffer window = ByteBuffer.wrap(target, done, Math.min(length - done, MAX_REQUEST));
        int count = channel.read(window, position + done);
        if (count < 0) {
          throw FileStamp.shrank(position + done);
        }
        done += count;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Optional<MappedBytes> map() {
    if (mapping == null) {
      mapping = MappedBytes.map(path, stamp, size).orElse(null);
    }
    return Optional.ofNullable(mapping);
  }

  @Override
  public void checkUnchanged() {
    if (mapping != null) {
      mapping.checkUnchanged();
    }
    try {
      stamp.check(size, channel::size);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
