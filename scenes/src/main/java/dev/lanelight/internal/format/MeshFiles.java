package dev.lanelight.internal.format;

import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.ReadContext;
import dev.lanelight.internal.asset.ReadErrors;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.asset.TextDecoding;
import dev.lanelight.internal.format.stl.StlReader;
import dev.lanelight.internal.parse.ContentDecoding;
import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/** Reads mesh files of every format, plain or gzipped. docs/formats.md says what is read. */
public final class MeshFiles {
  private static final int ENCODING_SAMPLE_BYTES = 256;

  private MeshFiles() {}

  /** Returns whether the name ends as a mesh file's does, with or without {@code .gz}. */
  public static boolean hasMeshExtension(String fileName) {
    return MeshFormat.ofFileName(fileName).isPresent();
  }

  /**
   * Reads a file in the format that its content shows or, failing that, its name.
   *
   * @return the objects; none if the file holds nothing to draw
   * @throws BadInputException if the file is missing, damaged or past a limit
   * @throws IOException of another class if memory or the file system fails
   */
  public static List<SceneObject> read(Source source, ReadContext context) throws IOException {
    return readScene(source, context).objects();
  }

  /** Does what {@link #read} does, and adds a camera that has the format's up axis. */
  public static Scene readScene(Source source, ReadContext context) throws IOException {
    try (FileBytes stored = FileBytes.open(source)) {
      FileBytes content = new MeshInput(source, stored, context).read(MeshFiles::decode);
      return new MeshInput(source, content, context).read(MeshFiles::parse);
    } catch (UncheckedIOException e) {
      throw ReadErrors.classify(source, e);
    } catch (IOException e) {
      throw ReadErrors.classify(source, e);
    }
  }

  private static Scene parse(MeshInput input) throws IOException {
    MeshFormat format = formatOf(input);
    Camera camera = Camera.builder().up(format.up()).build();
    return Scene.builder().objects(format.read(input)).camera(camera).build();
  }

  private static FileBytes decode(MeshInput input) throws IOException {
    FileBytes stored = input.bytes();
    FileBytes bytes = ContentDecoding.isGzip(stored) ? ContentDecoding.gunzip(stored) : stored;
    Optional<Charset> wide = TextDecoding.wideCharset(bytes.copy(0, ENCODING_SAMPLE_BYTES));
    return wide.isEmpty() || StlReader.hasBinarySize(bytes)
        ? bytes
        : ContentDecoding.toUtf8(bytes, wide.get());
  }

  private static MeshFormat formatOf(MeshInput input) {
    if (input.bytes().size() == 0) {
      throw MeshParseException.damaged("the file is empty");
    }
    ForeignFiles.refuseIfKnown(input.bytes());
    return MeshFormat.ofContent(input.bytes())
        .or(() -> MeshFormat.ofFileName(input.source().fileName()))
        .or(() -> MeshFormat.ofHints(input.bytes()))
        .orElseThrow(
            () ->
                MeshParseException.of(
                    "this is not an OBJ, PLY, STL, OFF, glTF or 3MF file; export it as one"));
  }
}
