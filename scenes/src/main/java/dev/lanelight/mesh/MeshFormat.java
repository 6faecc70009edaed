package dev.lanelight.mesh;

import dev.lanelight.mesh.input.FileBytes;
import dev.lanelight.mesh.input.MeshInput;
import dev.lanelight.mesh.input.Tokens;
import dev.lanelight.mesh.ply.PlyReader;
import dev.lanelight.model.SceneObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The mesh formats, and how each is recognised. */
enum MeshFormat {
  PLY;

  private static final int SAMPLE_BYTES = 1 << 16;

  static Optional<MeshFormat> ofFileName(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    String plain = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    return Optional.ofNullable(
        switch (plain.substring(Math.max(0, plain.lastIndexOf('.')))) {
          case ".ply" -> PLY;
          default -> null;
        });
  }

  static Optional<MeshFormat> ofContent(FileBytes bytes) {
    Tokens tokens = Tokens.ofStart(bytes, SAMPLE_BYTES);
    return tokens.seekToken() && tokens.accept("ply") ? Optional.of(PLY) : Optional.empty();
  }

  List<SceneObject> read(MeshInput input) {
    return PlyReader.read(input);
  }
}
