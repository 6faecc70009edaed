package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.asset.TextDecoding;
import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.MeshParseException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * The JSON of a glTF file and, for GLB, its binary chunk.
 *
 * @param binary the buffer that has no URI
 */
record Container(Json root, Optional<ByteRange> binary) {
  private static final int HEADER_BYTES = 12;
  private static final int CHUNK_HEADER_BYTES = 8;
  private static final int JSON_CHUNK = 0x4e4f534a;
  private static final int BINARY_CHUNK = 0x004e4942;

  static boolean isBinary(FileBytes bytes) {
    return new String(bytes.copy(0, 4), StandardCharsets.ISO_8859_1).equals("glTF");
  }

  static Container read(FileBytes bytes) {
    if (!isBinary(bytes)) {
      return new Container(parse(ByteRange.of(bytes)), Optional.empty());
    }
    long version = word(bytes, 4);
    if (version != 2) {
      throw MeshParseException.of(
          "GLB version " + version + " is not supported; export it as glTF 2.0");
    }
    long end = word(bytes, 8);
    if (end > bytes.size()) {
      throw MeshParseException.atOffset(
          bytes.size(), "the file is cut off: it should have " + end + " bytes");
    }
    if (word(bytes, HEADER_BYTES + 4) != JSON_CHUNK) {
      throw MeshParseException.atOffset(HEADER_BYTES, "the first chunk is not JSON");
    }
    ByteRange json = chunk(bytes, HEADER_BYTES);
    for (long at = json.start() + json.length(); at + CHUNK_HEADER_BYTES <= end; ) {
      ByteRange chunk = chunk(bytes, at);
      if (word(bytes, at + 4) == BINARY_CHUNK) {
        return new Container(parse(json), Optional.of(chunk));
      }
      at = chunk.start() + chunk.length();
    }
    return new Container(parse(json), Optional.empty());
  }

  private static Json parse(ByteRange text) {
    return Json.parse(TextDecoding.decode(text.toArray()));
  }

  private static ByteRange chunk(FileBytes bytes, long at) {
    long length = word(bytes, at);
    if (at + CHUNK_HEADER_BYTES + length > bytes.size()) {
      throw MeshParseException.atOffset(
          at, "a chunk of " + length + " bytes runs past the end of the file");
    }
    return new ByteRange(bytes, at + CHUNK_HEADER_BYTES, length);
  }

  private static long word(FileBytes bytes, long at) {
    if (at + 4 > bytes.size()) {
      throw MeshParseException.atOffset(bytes.size(), "the file is cut off within a header");
    }
    return Integer.toUnsignedLong(
        ByteBuffer.wrap(bytes.copy(at, 4)).order(ByteOrder.LITTLE_ENDIAN).getInt());
  }
}
