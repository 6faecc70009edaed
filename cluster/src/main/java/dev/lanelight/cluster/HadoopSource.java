package dev.lanelight.cluster;

import dev.lanelight.internal.asset.Source;
import dev.lanelight.io.BadFileException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.security.AccessControlException;

/** A file or folder on a Hadoop file system. The files that it names are sought on the same one. */
final class HadoopSource implements Source {
  private static final Pattern ADDRESS =
      Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/.*", Pattern.DOTALL);

  private final Configuration conf;
  private final FileSystem fileSystem;
  private final Path path;

  private HadoopSource(Configuration conf, FileSystem fileSystem, Path path) {
    this.conf = conf;
    this.fileSystem = fileSystem;
    this.path = path;
  }

  static HadoopSource workingFolder(Configuration conf) throws IOException {
    return at(FileSystem.get(conf).getWorkingDirectory().toString(), conf);
  }

  /** Returns what a full address such as {@code hdfs:///models} names. */
  static HadoopSource at(String address, Configuration conf) throws IOException {
    Path path = new Path(address);
    FileSystem found;
    try {
      found = path.getFileSystem(conf);
    } catch (UnsupportedFileSystemException e) {
      throw new BadFileException(
          address + ": unknown file system; check the scheme, or add its connector to Spark", e);
    }
    // Hadoop's usual local file system keeps a .crc file beside every file.
    FileSystem plain = found instanceof LocalFileSystem local ? local.getRaw() : found;
    return new HadoopSource(conf, plain, plain.makeQualified(path));
  }

  /** Returns what a user means by a full address, or by a path from this folder. */
  HadoopSource locate(String text) throws IOException {
    return ADDRESS.matcher(text).matches() ? at(text, conf) : resolve(text);
  }

  /** Returns another place on the same file system. */
  HadoopSource with(Path other) {
    return new HadoopSource(conf, fileSystem, fileSystem.makeQualified(other));
  }

  FileSystem fileSystem() {
    return fileSystem;
  }

  Path path() {
    return path;
  }

  /** Returns the kind and length, or nothing if there is no such file or folder. */
  Optional<FileStatus> status() throws IOException {
    try {
      return Optional.of(fileSystem.getFileStatus(path));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    } catch (AccessControlException e) {
      throw denied(e);
    }
  }

  /** Returns whether nothing lies in this folder, without listing all of a large one. */
  boolean isEmpty() throws IOException {
    try {
      return !isFolder() || !fileSystem.listStatusIterator(path).hasNext();
    } catch (AccessDeniedException | AccessControlException unlistable) {
      return false;
    }
  }

  boolean isFolder() throws IOException {
    return status().filter(FileStatus::isDirectory).isPresent();
  }

  @Override
  public String name() {
    return path.toString();
  }

  @Override
  public String fileName() {
    return path.getName();
  }

  @Override
  public boolean isFile() throws IOException {
    return status().filter(FileStatus::isFile).isPresent();
  }

  @Override
  public long size() throws IOException {
    return status().orElseThrow(() -> new NoSuchFileException(name())).getLen();
  }

  @Override
  public InputStream open() throws IOException {
    try {
      return fileSystem.open(path);
    } catch (FileNotFoundException e) {
      // The local file system says the same of a file that it may not read.
      throw isFile() ? denied(e) : new NoSuchFileException(name());
    } catch (AccessControlException e) {
      throw denied(e);
    }
  }

  @Override
  public Optional<java.nio.file.Path> localPath() {
    URI uri = path.toUri();
    return uri.getScheme().equals("file")
        ? Optional.of(java.nio.file.Path.of(uri.getPath()))
        : Optional.empty();
  }

  @Override
  public HadoopSource parent() {
    return path.isRoot() ? this : with(path.getParent());
  }

  @Override
  public HadoopSource resolve(String other) {
    // Put together from its parts, since Hadoop would take a colon in a name for a scheme's.
    URI uri = path.toUri();
    String whole = other.startsWith("/") ? other : uri.getPath() + "/" + other;
    return with(new Path(uri.getScheme(), uri.getAuthority(), whole.replaceAll("/+", "/")));
  }

  @Override
  public List<String> list() throws IOException {
    if (!isFolder()) {
      return List.of();
    }
    return entries().stream().map(entry -> entry.getPath().getName()).sorted().toList();
  }

  /** Returns the entries of this folder. */
  List<FileStatus> entries() throws IOException {
    try {
      return List.of(fileSystem.listStatus(path));
    } catch (FileNotFoundException e) {
      throw new NoSuchFileException(name());
    } catch (AccessControlException e) {
      throw denied(e);
    }
  }

  /** Sources are equal if they name the same place, so that a shared texture is read once. */
  @Override
  public boolean equals(Object other) {
    return other instanceof HadoopSource source && path.equals(source.path);
  }

  @Override
  public int hashCode() {
    return path.hashCode();
  }

  private IOException denied(IOException cause) {
    IOException denied = new AccessDeniedException(name());
    denied.initCause(cause);
    return denied;
  }
}
