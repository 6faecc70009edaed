package dev.lanelight.internal.parse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A local file. Positional reads into small buffers, unlike a mapping, leave none of the file in
 * the resident memory of the process.
 */
final class DiskBytes implements FileBytes {
  /** The JDK reads through a native buffer as large as the request, and keeps it. */
  private static final int MAX_REQUEST = 1 << 20;

  private final FileChannel channel;
  private final long size;

  DiskBytes(Path path) throws IOException {
    size = Files.size(path);
    channel = FileChannel.open(path);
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
          throw MeshParseException.atOffset(
              position + done, "the file shrank while it was being read");
        }
        done += count;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
