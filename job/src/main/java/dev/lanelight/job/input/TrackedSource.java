package dev.lanelight.job.input;

import dev.lanelight.internal.asset.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Tells which local files a reader used, so that no picture is written over a texture. */
record TrackedSource(Source source, Consumer<Path> onUse) implements Source {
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
    return source.size();
  }

  @Override
  public InputStream open() throws IOException {
    source.localPath().ifPresent(onUse);
    return source.open();
  }

  @Override
  public Optional<Path> localPath() {
    source.localPath().ifPresent(onUse);
    return source.localPath();
  }

  @Override
  public Source parent() {
    return new TrackedSource(source.parent(), onUse);
  }

  @Override
  public Source resolve(String path) {
    return new TrackedSource(source.resolve(path), onUse);
  }

  @Override
  public List<String> list() throws IOException {
    return source.list();
  }
}
