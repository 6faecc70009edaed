package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.asset.AssetResolver;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.format.gltf.meshopt.MeshoptFilter;
import dev.lanelight.internal.format.gltf.meshopt.MeshoptStream;
import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.DataFormatException;

/** The binary data of a glTF file: its GLB chunk, data URIs and files, each opened when needed. */
final class Buffers implements AutoCloseable {
  private static final String BASE64 = ";base64,";

  private final MeshInput input;
  private final Container container;
  private final Map<Integer, ByteRange> buffers = new HashMap<>();
  private final Map<String, FileBytes> files = new HashMap<>();
  private final Map<Integer, ByteRange> decompressed = new HashMap<>();
  private final DecodeBudget budget = new DecodeBudget();

  Buffers(MeshInput input, Container container) {
    this.input = input;
    this.container = container;
    budget.addFile(input.bytes().size());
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

  DecodeBudget budget() {
    return budget;
  }

  /** Returns the bytes of the buffer view that an object names, decompressed if need be. */
  synchronized ByteRange view(Json owner) {
    Json all = container.root().get("bufferViews");
    int index = owner.get("bufferView").indexInto(all);
    Json meshopt = meshoptOf(all.get(index));
    return meshopt.exists()
        ? decompressed.computeIfAbsent(index, key -> decompress(meshopt))
        : storedBytes(all.get(index));
  }

  /** Returns a buffer view's meshopt extension, under either name. */
  static Json meshoptOf(Json view) {
    Json extension = view.extension(Extensions.MESHOPT);
    return extension.exists() ? extension : view.extension(Extensions.MESHOPT_EXT);
  }

  /** Throws if one of some buffer files was written to after it was opened. */
  static void checkUnchanged(Collection<? extends FileBytes> files) {
    try {
      files.forEach(FileBytes::checkUnchanged);
    } catch (MeshParseException changed) {
      throw MeshParseException.damaged("a buffer file shrank or changed while it was being read");
    }
  }

  void checkUnchanged() {
    checkUnchanged(files.values());
  }

  @Override
  public void close() throws IOException {
    for (FileBytes file : files.values()) {
      file.close();
    }
  }

  private ByteRange storedBytes(Json view) {
    Json all = container.root().get("buffers");
    return buffers
        .computeIfAbsent(view.get("buffer").indexInto(all), index -> open(all.get(index)))
        .slice(view.get("byteOffset").count(0), view.get("byteLength").count(), view);
  }

  private ByteRange decompress(Json meshopt) {
    ByteRange encoded = storedBytes(meshopt);
    long count = meshopt.get("count").count();
    long stride = meshopt.get("byteStride").count();
    if (count > Limits.MAX_PIECE_BYTES / Math.max(1, stride) || stride > Limits.MAX_PIECE_BYTES) {
      throw meshopt.damage("decodes to more than the limit of 2 GB");
    }
    budget.reserveDecompressed(count * stride);
    Json filter = meshopt.get("filter");
    MeshoptStream stream =
        new MeshoptStream(
            meshopt.get("mode").constant(MeshoptStream.Mode.class),
            filter.exists() ? filter.constant(MeshoptFilter.class) : MeshoptFilter.NONE,
            (int) count,
            (int) stride);
    try {
      return ByteRange.of(FileBytes.of(stream.decode(encoded.toArray())));
    } catch (DataFormatException e) {
      throw meshopt.damage("cannot be decoded: " + e.getMessage());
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
      budget.addFile(bytes.size());
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
