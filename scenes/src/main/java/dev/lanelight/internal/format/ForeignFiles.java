package dev.lanelight.internal.format;

import dev.lanelight.internal.format.stl.StlReader;
import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.MeshParseException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;

/** Files that people mistake for meshes, or that hide behind a mesh's name. */
final class ForeignFiles {
  private static final int SAMPLE_BYTES = 64;
  private static final String UNPACK = "; unpack it first";
  private static final String EXPORT = "; export it as glTF or OBJ";
  private static final String WEB_PAGE = "a web page, not a mesh; download the raw file";

  /** What a file is, by how it starts. */
  private static final Map<String, String> KINDS =
      Map.of(
          "version https://git-lfs", "a Git LFS pointer, not a mesh; run 'git lfs pull'",
          "<!doctype html", WEB_PAGE,
          "<html", WEB_PAGE,
          "\u00fd7zxz", "an xz archive" + UNPACK,
          "kaydara fbx", "an FBX file" + EXPORT,
          "; fbx", "an FBX file" + EXPORT,
          "blender-v", "a Blender project" + EXPORT,
          "blender_v", "a Blender project" + EXPORT,
          "iso-10303-21", "a STEP file; export it as STL");

  private ForeignFiles() {}

  static void refuseIfKnown(FileBytes bytes) {
    String start =
        new String(bytes.copy(0, SAMPLE_BYTES), StandardCharsets.ISO_8859_1)
            .strip()
            .toLowerCase(Locale.ROOT);
    for (Map.Entry<String, String> kind : KINDS.entrySet()) {
      if (start.startsWith(kind.getKey()) && !StlReader.hasBinarySize(bytes)) {
        throw MeshParseException.of("this is " + kind.getValue());
      }
    }
  }
}
