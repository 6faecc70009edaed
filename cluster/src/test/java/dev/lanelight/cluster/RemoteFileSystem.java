package dev.lanelight.cluster;

import java.io.IOException;
import java.net.URI;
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

  static void serve(java.nio.file.Path root, Configuration conf) {
    conf.set("fs.remote.impl", RemoteFileSystem.class.getName());
    conf.setBoolean("fs.remote.impl.disable.cache", true);
    conf.set(ROOT, root.toString());
  }

  @Override
  public URI getUri() {
    return ADDRESS;
  }

  @Override
  public java.io.File pathToFile(Path path) {
    checkPath(path);
    return new java.io.File(getConf().get(ROOT), path.toUri().getPath());
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    FileStatus local = super.getFileStatus(path);
    return new FileStatus(local.getLen(), local.isDirectory(), 1, 1, 0, makeQualified(path));
  }

  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    if (path.getName().startsWith("offline")) {
      throw new IOException("no replica answers");
    }
    return super.open(path, bufferSize);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    return !exists(to) && pathToFile(from).renameTo(pathToFile(to));
  }
}
