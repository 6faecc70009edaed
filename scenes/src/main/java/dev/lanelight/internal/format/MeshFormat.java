package dev.lanelight.internal.format;

import dev.lanelight.internal.format.gltf.GltfReader;
import dev.lanelight.internal.format.obj.ObjReader;
import dev.lanelight.internal.format.off.OffReader;
import dev.lanelight.internal.format.ply.PlyReader;
import dev.lanelight.internal.format.stl.StlReader;
import dev.lanelight.internal.format.threemf.ThreeMfReader;
import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.LenientNumbers;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.Tokenizer;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Vec3;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The mesh formats, and how each is recognised. */
enum MeshFormat {
  OBJ,
  PLY,
  STL,
  OFF,
  GLTF,
  THREE_MF;

  private static final int SAMPLE_BYTES = 1 << 16;

  static Optional<MeshFormat> ofFileName(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    String plain = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    return Optional.ofNullable(
        switch (plain.substring(Math.max(0, plain.lastIndexOf('.')))) {
          case ".obj" -> OBJ;
          case ".ply" -> PLY;
          case ".stl" -> STL;
          case ".off", ".coff", ".noff" -> OFF;
          case ".gltf", ".glb" -> GLTF;
          case ".3mf" -> THREE_MF;
          default -> null;
        });
  }

  /** Recognises a format by signs that are sure enough to overrule the file's name. */
  static Optional<MeshFormat> ofContent(FileBytes bytes) {
    if (StlReader.hasBinarySize(bytes)) {
      return Optional.of(STL);
    }
    if (ThreeMfReader.isZip(bytes)) {
      return Optional.of(THREE_MF);
    }
    Tokenizer tokens = Tokenizer.ofStart(bytes, SAMPLE_BYTES);
    if (!tokens.seekToken()) {
      return Optional.empty();
    }
    if (GltfReader.isBinary(bytes) || tokens.peek() == '{') {
      return Optional.of(GLTF);
    }
    if (tokens.accept("ply")) {
      return Optional.of(PLY);
    }
    if (tokens.accept("solid") || tokens.accept("facet")) {
      return Optional.of(STL);
    }
    if (OffReader.isKeyword(tokens.word())) {
      return Optional.of(OFF);
    }
    return ObjReader.startsLikeObj(Tokenizer.ofStart(bytes, SAMPLE_BYTES))
        ? Optional.of(OBJ)
        : Optional.empty();
  }

  /** The last resort, for a file with no telling name: an OBJ vertex anywhere near the start. */
  static Optional<MeshFormat> ofHints(FileBytes bytes) {
    for (Tokenizer tokens = Tokenizer.ofStart(bytes, SAMPLE_BYTES);
        tokens.seekToken();
        tokens.skipLine()) {
      if (tokens.accept("v") && LenientNumbers.parse(tokens.word()).isPresent()) {
        return Optional.of(OBJ);
      }
    }
    return Optional.empty();
  }

  /** Returns the axis that is up unless the user says otherwise. */
  Vec3 up() {
    return this == THREE_MF ? Vec3.Z : Vec3.Y;
  }

  List<SceneObject> read(MeshInput input) throws IOException {
    return switch (this) {
      case OBJ -> ObjReader.read(input);
      case PLY -> PlyReader.read(input);
      case STL -> StlReader.read(input);
      case OFF -> OffReader.read(input);
      case GLTF -> GltfReader.read(input);
      case THREE_MF -> ThreeMfReader.read(input);
    };
  }
}
