package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.asset.AssetResolver;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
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
              && AssetResolver.find(referrer, path).isEmpty()
              && AssetResolver.find(referrer, uri).isPresent();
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
      throw MeshParseException.of(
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
    if (AssetResolver.isUrl(path)) {
      throw MeshParseException.of(
          "its buffer '"
              + path
              + "' is a URL, which is never opened; download it and name the copy");
    }
    Source file =
        AssetResolver.find(input.source(), path)
            .orElseThrow(
                () ->
                    MeshParseException.of(
                        "its buffer '" + path + "' was not found; put it beside the file"));
    return ByteRange.of(files.computeIfAbsent(file.name(), key -> open(file)));
  }

  private FileBytes open(Source file) {
    try {
      FileBytes bytes = FileBytes.open(file);
      storedBytes += bytes.size();
      return bytes;
    } catch (IOException e) {
      throw MeshParseException.of(
          "its buffer '" + file.name() + "' cannot be read; check its permissions");
    }
  }
}
