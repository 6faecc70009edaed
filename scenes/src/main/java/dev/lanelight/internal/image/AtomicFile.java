package dev.lanelight.internal.image;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all: it is written under a hidden name in the same folder,
 * and renamed on {@link #commit}. A failure or Ctrl-C removes the temporary file and leaves an
 * earlier file as it was.
 *
 * <p>Missing folders are made. A symbolic link is written through, and a replaced file's
 * permissions carry over. Devices and pipes cannot be replaced, so they are written directly. Every
 * failure has a message of one line that names the file.
 */
public final class AtomicFile implements Closeable {
  /** Writes the bytes of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final int MAX_LINKS = 40;
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path path;
  private final Path target;
  private final @Nullable Path temporary;
  private final OutputStream file;
  private final OutputStream stream =
      new BufferedOutputStream(new ErrorNamingStream(), BUFFER_BYTES);

  private AtomicFile(Path path, Path target, @Nullable Path temporary, OutputStream file) {
    this.path = path;
    this.target = target;
    this.temporary = temporary;
    this.file = file;
  }

  /** Writes and commits a file. */
  public static void write(Path path, Content content) throws IOException {
    try (AtomicFile file = open(path)) {
      content.writeTo(file.stream());
      file.commit();
    }
  }

  /** Starts a file. Closing it without a {@link #commit} discards it. */
  public static AtomicFile open(Path path) throws IOException {
    try {
      Path target = followLinks(path.toAbsolutePath());
      if (Files.isDirectory(target)) {
        throw new IOException("it is a folder");
      }
      if (Files.exists(target)) {
        if (isDescriptor(target) || !Files.isRegularFile(target)) {
          return new AtomicFile(
              path, target, null, Files.newOutputStream(target, StandardOpenOption.APPEND));
        }
        if (!Files.isWritable(target)) {
          throw new AccessDeniedException(path.toString());
        }
      }
      Path folder = Objects.requireNonNull(target.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      Path temporary = folder.resolve(".lanelight-" + unique + ".tmp");
      return new AtomicFile(path, target, temporary, TemporaryFiles.create(temporary));
    } catch (IOException e) {
      throw describe(path, e);
    }
  }

  /** Returns the buffered stream to write to. It needs no closing. */
  public OutputStream stream() {
    return stream;
  }

  /** Renames the file into place. */
  public void commit() throws IOException {
    stream.flush();
    try {
      file.close();
      if (temporary != null) {
        keepPermissions(temporary);
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw describe(path, e);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      file.close();
    } finally {
      if (temporary != null) {
        TemporaryFiles.discard(temporary);
      }
    }
  }

  private void keepPermissions(Path replacement) throws IOException {
    PosixFileAttributeView earlier =
        Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (earlier == null || !Files.exists(target)) {
      return;
    }
    try {
      Files.setPosixFilePermissions(replacement, earlier.readAttributes().permissions());
    } catch (FileSystemException e) {
      // FAT and some network drives refuse, and the picture matters more than its mode.
    }
  }

  /** Unlike {@link Path#toRealPath}, this also follows a link to a file that is yet to be made. */
  private static Path followLinks(Path start) throws IOException {
    Path path = start;
    for (int links = 0; Files.isSymbolicLink(path) && !isDescriptor(path); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }

  /** {@code /dev/stdout} and the like name a file descriptor that is already open. */
  private static boolean isDescriptor(Path path) {
    return path.startsWith("/dev/fd") || path.startsWith("/proc");
  }

  private static IOException describe(Path path, IOException failure) {
    String reason = reason(failure);
    boolean full = reason.contains("space") || reason.contains("quota");
    String advice = full ? "free some space, or write elsewhere" : "choose another output";
    return new IOException(path + ": cannot write: " + reason + "; " + advice, failure);
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof NoSuchFileException) {
      return "its folder is missing or takes no files";
    } else if (failure instanceof FileAlreadyExistsException existing) {
      return existing.getFile() + " is not a folder";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return reason == null ? "the system gave no reason" : reason.toLowerCase(Locale.ROOT);
  }

  /** Adds the file's name to failures, which the system reports without it. */
  private final class ErrorNamingStream extends OutputStream {
    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        file.write(bytes, offset, length);
      } catch (IOException e) {
        throw describe(path, e);
      }
    }
  }
}
