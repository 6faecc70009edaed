package dev.lanelight.job.input;

import dev.lanelight.internal.asset.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Reports every file that is read through it.
 *
 * @param onRead is given the file, from any thread, and returns what to read: the same, or a
 *     stand-in
 * @param onProbe is given each file that is looked for, whether it exists or not
 */
record TrackedSource(Source source, UnaryOperator<Source> onRead, Consumer<Source> onProbe)
    implements Source {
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
    onProbe.accept(source);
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
    return new TrackedSource(source.parent(), onRead, onProbe);
  }

  @Override
  public Source resolve(String path) {
    return new TrackedSource(source.resolve(path), onRead, onProbe);
  }

  @Override
  public List<String> list() throws IOException {
    return source.list();
  }
}
