package dev.lanelight.job.input;

import dev.lanelight.internal.asset.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Reports every file that is read through it.
 *
 * @param onRead is given the file, from any thread, and returns what to read: the same, or a
 *     stand-in
 */
record TrackedSource(Source source, UnaryOperator<Source> onRead) implements Source {
  @Override
  public String name() {
    return source.name();
  }

  @Override
  public String fileName() {
    return source.fileName();
  }

  @Override
  public boolean isFile() throws IOException {
    return source.isFile();
  }

  @Override
  public long size() throws IOException {
    return onRead.apply(source).size();
  }

  @Override
  public InputStream open() throws IOException {
    return onRead.apply(source).open();
  }

  @Override
  public Optional<Path> localPath() {
    return onRead.apply(source).localPath();
  }

  @Override
  public Source parent() {
    return new TrackedSource(source.parent(), onRead);
  }

  @Override
  public Source resolve(String path) {
    return new TrackedSource(source.resolve(path), onRead);
  }

  @Override
  public List<String> list() throws IOException {
    return source.list();
  }
}
