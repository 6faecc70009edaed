package dev.lanelight.internal.parse;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/**
 * A local file, mapped read-only as one segment. The garbage collector unmaps and closes it.
 *
 * <p>A read beyond the end of a file that has shrunk gives any value, and an {@link InternalError}
 * soon after. Call {@link #checkUnchanged} before trusting what was read.
 */
public final class MappedBytes implements FileBytes {
  private static final int SAMPLES = 16;
  private static final int SAMPLE_BYTES = 256;

  /** Unlike a channel, this is not closed for good when a thread that uses it is interrupted. */
  private final RandomAccessFile file;

  private final FileStamp stamp;
  private final MemorySegment segment;

  /** Pieces of the content, for rewrites that leave no new time at the file's path. */
  private final byte[][] samples = new byte[SAMPLES][];

  private MappedBytes(RandomAccessFile file, FileStamp stamp, long size) throws IOException {
    this.file = file;
    this.stamp = stamp;
    // A read-only channel cannot extend the file, so this fails if the file has shrunk.
    segment = file.getChannel().map(FileChannel.MapMode.READ_ONLY, 0, size, Arena.ofAuto());
    for (int i = 0; i < SAMPLES; i++) {
      samples[i] = readSample(i);
    }
  }

  /** Maps the file that was stamped, if it is still at its path and the system can map it. */
  static Optional<MappedBytes> map(Path path, FileStamp stamp, long size) {
    try {
      RandomAccessFile file = new RandomAccessFile(path.toFile(), "r");
      MappedBytes mapped = null;
      try {
        mapped = stamp.isAtPath() ? new MappedBytes(file, stamp, size) : null;
        return Optional.ofNullable(mapped);
      } finally {
        if (mapped == null) {
          file.close();
        }
      }
    } catch (IOException | UnsupportedOperationException cannotMap) {
      return Optional.empty();
    }
  }

  public MemorySegment segment() {
    return segment;
  }

  @Override
  public long size() {
    return segment.byteSize();
  }

  @Override
  public void read(long position, byte[] target, int length) {
    MemorySegment.copy(segment, ValueLayout.JAVA_BYTE, position, target, 0, length);
  }

  @Override
  public Optional<MappedBytes> map() {
    return Optional.of(this);
  }

  @Override
  public synchronized void checkUnchanged() {
    try {
      long difference = firstDifference();
      stamp.check(size(), file::length);
      if (difference >= 0) {
        throw FileStamp.rewritten(difference);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Does nothing: meshes go on reading the mapping. */
  @Override
  public void close() {}

  /** Returns the first offset at which a sample has changed, or -1. */
  private long firstDifference() throws IOException {
    for (int i = 0; i < SAMPLES; i++) {
      int mismatch = Arrays.mismatch(samples[i], readSample(i));
      if (mismatch >= 0) {
        return sampleStart(i) + mismatch;
      }
    }
    return -1;
  }

  private long sampleStart(int sample) {
    return Math.max(0, size() - SAMPLE_BYTES) * sample / (SAMPLES - 1);
  }

  private byte[] readSample(int sample) throws IOException {
    byte[] bytes = new byte[SAMPLE_BYTES];
    file.seek(sampleStart(sample));
    return Arrays.copyOf(bytes, Math.max(0, file.read(bytes)));
  }
}
