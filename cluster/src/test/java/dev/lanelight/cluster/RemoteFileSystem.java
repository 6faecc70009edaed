package dev.lanelight.cluster;

import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/**
 * Serves {@code remote://store/} from a folder, so that its paths mean nothing to the local disk.
 * Like HDFS, it renames neither over a file nor into a missing folder.
 */
public final class RemoteFileSystem extends RawLocalFileSystem {
  private static final URI ADDRESS = URI.create("remote://store/");
  private static final String ROOT = "fs.remote.root";

  /** How many more times each "operation name" fails, as a busy store's would. */
  private static final Map<String, Integer> FAILURES = new ConcurrentHashMap<>();

  private URI uri;

  /** Makes the next calls of an operation fail on the file of this name. */
  static void fail(String operation, String name, int times) {
    FAILURES.put(operation + " " + name, times);
  }

  private static void failIfDue(String operation, Path path) throws IOException {
    Integer left = FAILURES.computeIfPresent(operation + " " + path.getName(), (key, n) -> n - 1);
    if (left != null && left >= 0) {
      if (operation.equals("allocate")) {
        throw new OutOfMemoryError("Java heap space");
      }
      throw new IOException("503 Slow Down");
    }
  }

  @Override
  public void initialize(URI name, Configuration conf) throws IOException {
    uri = name.resolve("/");
    super.initialize(name, conf);
  }

  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    failIfDue("list", path);
    return super.listStatus(path);
  }

  static void serve(java.nio.file.Path root, Configuration conf) {
    FAILURES.clear();
    conf.set("fs.remote.impl", RemoteFileSystem.class.getName());
    conf.setBoolean("fs.remote.impl.disable.cache", true);
    conf.set(ROOT, root.toString());
  }

  @Override
  public URI getUri() {
    return uri == null ? ADDRESS : uri;
  }

  @Override
  public java.io.File pathToFile(Path path) {
    checkPath(path);
    return new java.io.File(getConf().get(ROOT), path.toUri().getPath());
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    failIfDue("stat", path);
    FileStatus local = super.getFileStatus(path);
    return new FileStatus(local.getLen(), local.isDirectory(), 1, 1, 0, makeQualified(path));
  }

  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    if (path.getName().startsWith("offline")) {
      throw new IOException("no replica answers");
    }
    failIfDue("open", path);
    failIfDue("allocate", path);
    return super.open(path, bufferSize);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    failIfDue("rename", to);
    return !exists(to) && pathToFile(from).renameTo(pathToFile(to));
  }
}
