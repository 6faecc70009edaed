package dev.lanelight.mesh.gltf;

import dev.lanelight.mesh.input.FileBytes;
import dev.lanelight.mesh.input.Limits;
import dev.lanelight.mesh.input.MeshInput;
import dev.lanelight.mesh.input.Refusal;
import dev.lanelight.source.Companions;
import dev.lanelight.source.Source;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/** The binary data of a glTF file: its GLB chunk, data URIs and files, each opened when needed. */
final class Buffers implements AutoCloseable {
  private static final String BASE64 = ";base64,";

  /** Accessors can be reused and left without data, so a small file could decode to any size. */
  private static final int MAX_EXPANSION = 100;

  private static final long ANY_EXPANSION_BYTES = 128L << 20;

  private final MeshInput input;
  private final Container container;
  private final Map<Integer, ByteRange> buffers = new HashMap<>();
  private final Map<String, FileBytes> files = new HashMap<>();
  private long storedBytes;
  private long decodedBytes;

  Buffers(MeshInput input, Container container) {
    this.input = input;
    this.container = container;
    storedBytes = input.bytes().size();
  }

  static boolean isData(String uri) {
    return uri.regionMatches(true, 0, "data:", 0, 5);
  }

  static byte[] decodeData(Json uri) {
    String text = uri.text("");
    int mark = text.indexOf(BASE64);
    if (mark < 0) {
      throw uri.damage("is a data URI that is not in base64");
    }
    try {
      String digits = text.substring(mark + BASE64.length());
      boolean wrapped = digits.indexOf('\n') >= 0;
      return (wrapped ? Base64.getMimeDecoder() : Base64.getDecoder()).decode(digits);
    } catch (IllegalArgumentException e) {
      throw uri.damage("is not valid base64");
    }
  }

  /** Returns the path that a URI means. Some exporters do not escape it, and then it is kept. */
  static String pathOf(String uri, Source referrer) {
    try {
      String path = URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8);
      boolean literal =
          !path.equals(uri)
              && Companions.find(referrer, path).isEmpty()
              && Companions.find(referrer, uri).isPresent();
      return literal ? uri : path;
    } catch (IllegalArgumentException notEscaped) {
      return uri;
    }
  }

  /** Returns the bytes of a buffer view. */
  ByteRange view(Json view) {
    Json all = container.root().get("buffers");
    return buffers
        .computeIfAbsent(view.get("buffer").indexInto(all), index -> open(all.get(index)))
        .slice(view.get("byteOffset").count(0), view.get("byteLength").count(), view);
  }

  /** Accounts for an array of floats or ints that is about to be made. */
  void reserve(long values) {
    decodedBytes += Float.BYTES * values;
    if (decodedBytes > ANY_EXPANSION_BYTES && decodedBytes > MAX_EXPANSION * storedBytes) {
      throw Refusal.of(
          "its meshes decode to more than the limit of "
              + MAX_EXPANSION
              + " times its size; export it with shared meshes");
    }
    Limits.requireMemory(decodedBytes);
  }

  @Override
  public void close() throws IOException {
    for (FileBytes file : files.values()) {
      file.close();
    }
  }

  private ByteRange open(Json buffer) {
    Json uri = buffer.get("uri");
    if (!uri.exists()) {
      return container.binary().orElseThrow(() -> uri.damage("is missing"));
    }
    if (isData(uri.text(""))) {
      return ByteRange.of(FileBytes.of(decodeData(uri)));
    }
    String path = pathOf(uri.text(""), input.source());
    if (Companions.isUrl(path)) {
      throw Refusal.of(
          "its buffer '"
              + path
              + "' is a URL, which is never opened; download it and name the copy");
    }
    Source file =
        Companions.find(input.source(), path)
            .orElseThrow(
                () ->
                    Refusal.of("its buffer '" + path + "' was not found; put it beside the file"));
    return ByteRange.of(files.computeIfAbsent(file.name(), key -> open(file)));
  }

  private FileBytes open(Source file) {
    try {
      FileBytes bytes = FileBytes.open(file);
      storedBytes += bytes.size();
      return bytes;
    } catch (IOException e) {
      throw Refusal.of("its buffer '" + file.name() + "' cannot be read; check its permissions");
    }
  }
}
