package dev.lanelight.cluster;

import dev.lanelight.internal.image.AtomicFile;
import dev.lanelight.io.BadFileException;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.security.AccessControlException;

/**
 * A hidden folder where files are written before they are renamed into place.
 *
 * <p>Every attempt has a draft of its own, so retries and speculative attempts cannot spoil each
 * other's files; they write the same bytes, and any may win. The drafts of an executor that died go
 * when the driver closes the folder.
 */
final class Staging implements Closeable {
  /** Each is a client with its own connections, which Hadoop neither caches nor lets us close. */
  private static final Map<URI, Optional<FileContext>> FILE_CONTEXTS = new HashMap<>();

  private final HadoopSource folder;
  private final FileSystem fileSystem;

  /** Uses the staging folder that the driver chose. */
  Staging(HadoopSource folder) {
    this.folder = folder;
    fileSystem = folder.fileSystem();
  }

  /** Chooses a new staging folder for files in or below this one. */
  static Staging within(HadoopSource outputs) {
    return new Staging(outputs.resolve(".lanelight-" + UUID.randomUUID()));
  }

  String name() {
    return folder.name();
  }

  /** Fails now, rather than once for every input. */
  void checkWritable(Retry retry) throws IOException {
    retry.run(this::probe);
  }

  /**
   * Writes a file whole or not at all.
   *
   * @param replace whether a file that is there by then is replaced
   */
  void write(HadoopSource target, boolean replace, AtomicFile.Content content) throws IOException {
    HadoopSource draft = folder.resolve(UUID.randomUUID().toString());
    boolean renamed = false;
    try {
      try (OutputStream out = new BufferedOutputStream(create(draft))) {
        content.writeTo(out);
      }
      renamed = commit(draft, target, replace);
    } catch (BadFileException e) {
      throw e; // A mesh that is read in place shows its damage only now.
    } catch (IOException e) {
      throw new IOException(
          "cannot write "
              + target.name()
              + " ("
              + e.getMessage()
              + "); fix that and run the job again",
          e);
    } finally {
      if (!renamed) {
        fileSystem.delete(draft.path(), false);
      }
    }
  }

  @Override
  public void close() throws IOException {
    fileSystem.delete(folder.path(), true);
  }

  private void probe() throws IOException {
    try {
      create(folder.resolve("probe")).close();
    } catch (IOException e) {
      String message = folder.parent().name() + ": cannot write here (" + e.getMessage() + "); ";
      boolean forbidden = e instanceof AccessDeniedException || e instanceof AccessControlException;
      if (forbidden || folder.localPath().isPresent() || isBelowFile()) {
        throw new BadFileException(message + "choose another output", e);
      }
      throw new IOException(message + "run the job again", e);
    }
    // Executors make it again, as whichever user they run as.
    fileSystem.delete(folder.path(), true);
  }

  private boolean isBelowFile() throws IOException {
    for (HadoopSource above = folder.parent(); !above.path().isRoot(); above = above.parent()) {
      if (above.isFile()) {
        return true;
      }
    }
    return false;
  }

  /** Hadoop without its native library would start {@code chmod} for every local file. */
  private OutputStream create(HadoopSource draft) throws IOException {
    Optional<Path> local = draft.localPath();
    return local.isPresent()
        ? Files.newOutputStream(withFolders(local.get()))
        : fileSystem.create(draft.path());
  }

  /** Returns false if another attempt got there first. */
  private boolean commit(HadoopSource draft, HadoopSource target, boolean replace)
      throws IOException {
    if (target.isFolder()) {
      throw new IOException("it is a folder");
    }
    Optional<Path> local = target.localPath();
    if (local.isPresent()) {
      Files.move(
          draft.localPath().orElseThrow(),
          withFolders(local.get()),
          StandardCopyOption.ATOMIC_MOVE);
      return true;
    }
    fileSystem.mkdirs(target.parent().path());
    if (renameIfFree(draft, target)) {
      return true;
    }
    if (replace) {
      renameOver(draft, target);
    }
    return replace;
  }

  private boolean renameIfFree(HadoopSource draft, HadoopSource target) throws IOException {
    try {
      if (fileSystem.rename(draft.path(), target.path())) {
        return true;
      }
    } catch (FileAlreadyExistsException e) {
      return false; // Object stores throw where HDFS returns false.
    }
    if (!target.isFile()) {
      throw new IOException("the file system refused to rename " + draft.name());
    }
    return false;
  }

  private void renameOver(HadoopSource draft, HadoopSource target) throws IOException {
    Optional<FileContext> context = fileContext(fileSystem);
    if (context.isPresent()) {
      context.get().rename(draft.path(), target.path(), Options.Rename.OVERWRITE);
    } else {
      // With no atomic replacement, the file is missing for a moment, but never partly there.
      fileSystem.delete(target.path(), false);
      renameIfFree(draft, target);
    }
  }

  private static synchronized Optional<FileContext> fileContext(FileSystem fileSystem) {
    return FILE_CONTEXTS.computeIfAbsent(
        fileSystem.getUri(),
        uri -> {
          try {
            return Optional.of(FileContext.getFileContext(uri, fileSystem.getConf()));
          } catch (UnsupportedFileSystemException e) {
            return Optional.empty();
          }
        });
  }

  private static Path withFolders(Path file) throws IOException {
    Path parent = file.resolveSibling("");
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    return file;
  }
}
