package dev.lanelight.internal.load;

import dev.lanelight.internal.asset.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** An object store in memory, which counts its listings and can fail one kind of request. */
final class MockStore {
  private static final String ADDRESS = "mock://bucket";

  private final Map<String, byte[]> files = new TreeMap<>();
  private String failingRequest = "";
  private int listings;

  MockStore put(String path, String content) {
    files.put(path, content.getBytes(StandardCharsets.ISO_8859_1));
    return this;
  }

  /** Makes a request such as {@code open /a/b.png} fail. */
  MockStore failing(String request) {
    failingRequest = request;
    return this;
  }

  int listings() {
    return listings;
  }

  Source at(String path) {
    return new Entry(Path.of(path).normalize().toString().replace('\\', '/'));
  }

  private final class Entry implements Source {
    private final String path;

    Entry(String path) {
      this.path = path;
    }

    @Override
    public String name() {
      return ADDRESS + path;
    }

    @Override
    public String fileName() {
      return path.substring(path.lastIndexOf('/') + 1);
    }

    @Override
    public boolean isFile() throws IOException {
      request("stat");
      return files.containsKey(path);
    }

    @Override
    public long size() throws IOException {
      request("size");
      return content().length;
    }

    @Override
    public InputStream open() throws IOException {
      request("open");
      return new ByteArrayInputStream(content());
    }

    @Override
    public Optional<Path> localPath() {
      return Optional.empty();
    }

    @Override
    public Source parent() {
      return resolve("..");
    }

    @Override
    public Source resolve(String other) {
      return at(other.startsWith("/") ? other : path.replaceFirst("/?$", "/") + other);
    }

    @Override
    public List<String> list() throws IOException {
      request("list");
      String prefix = path.replaceFirst("/?$", "/");
      List<String> names =
          files.keySet().stream()
              .filter(file -> file.startsWith(prefix))
              .map(file -> file.substring(prefix.length()).split("/", 2)[0])
              .distinct()
              .toList();
      listings += names.size() > 1 ? 1 : 0;
      return names;
    }

    private byte[] content() throws IOException {
      byte[] content = files.get(path);
      if (content == null) {
        throw new NoSuchFileException(name());
      }
      return content;
    }

    private void request(String kind) throws IOException {
      if (failingRequest.equals(kind + " " + path)) {
        throw new IOException("503 Slow Down");
      }
    }
  }
}
