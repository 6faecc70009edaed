package dev.lanelight.internal.format.ply;

import static dev.lanelight.internal.kernel.Planes.PLANE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanelight.internal.asset.InPlacePolicy;
import dev.lanelight.internal.asset.LocalSource;
import dev.lanelight.internal.asset.ReadContext;
import dev.lanelight.internal.geometry.PrimitiveBatch;
import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.io.BadFileException;
import dev.lanelight.io.Scenes;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Mesh;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sparse files that are far too large for arrays. No test reads all of one. */
class HugePlyTest {
  private static final int VERTEX_BYTES = 15;
  private static final int FACE_BYTES = 13;

  private final Path file;
  private long vertexStart;
  private long faceStart;

  HugePlyTest(@TempDir Path folder) {
    file = folder.resolve("huge.ply");
  }

  @Test
  void readsNumbersAboveTwoBillion() throws IOException {
    long count = 0xffff_ffffL;
    long[] corners = {count - 1, 1L << 31, 5};
    create(count, count, count);
    write(faceStart, face(0, 0, 0));
    write(faceStart + (count - 1) * FACE_BYTES, face(corners));
    for (int i = 0; i < 3; i++) {
      ByteBuffer vertex = little(VERTEX_BYTES).putFloat(i).putFloat(10 + i).putFloat(20 + i);
      write(vertexStart + corners[i] * VERTEX_BYTES, vertex.put((byte) (i == 1 ? 0 : 255)));
    }
    MappedPly mesh = open();
    assertThat(mesh.vertexCount()).isEqualTo(count);
    assertThat(mesh.primitiveCount()).isEqualTo(count);
    PrimitiveBatch batch = new PrimitiveBatch();
    mesh.readRange(count - 1, count, batch);
    assertCorners(mesh, batch);
    PrimitiveBatch byNumber = new PrimitiveBatch();
    byNumber.setRange(count - 1, count);
    mesh.readIndices(byNumber);
    assertCorners(mesh, byNumber);
    try (Workers workers = new Workers(1)) {
      assertThatThrownBy(() -> mesh.load(workers))
          .hasCauseInstanceOf(BadFileException.class)
          .hasMessageContaining("4294967295 vertices are more than the limit of 700000000");
    }
  }

  @Test
  void refusesMoreThanFourBillion() throws IOException {
    create(1L << 32, 1, 1);
    assertRefused("4294967296 vertices are more than the limit of 4294967295");
  }

  @Test
  void namesABadIndex() throws IOException {
    create(1000, 3_000_000_000L, 3_000_000_000L);
    for (int i = 0; i < 1000; i++) {
      write(faceStart + i * FACE_BYTES, face(0, i == 300 ? 1000 : 1, 2));
    }
    long after = faceStart + 300 * FACE_BYTES + 9;
    assertRefused("offset " + after + ": vertex 1000 is out of range: there are 1000 vertices");
  }

  @Test
  void namesABadIndexAfterAQuad() throws IOException {
    create(3_000_000_000L, 2, 3);
    write(faceStart, face(0, 1, 2_999_999_999L, 3));
    write(faceStart + 17, face(3_000_000_000L, 1, 2));
    assertRefused("offset " + (faceStart + 22) + ": vertex 3000000000 is out of range");
  }

  @Test
  void namesWhereTheFacesAreCutOff() throws IOException {
    create(800_000_000, 20, 10);
    for (int i = 0; i < 10; i++) {
      write(faceStart + i * FACE_BYTES, face(0, 1, 2));
    }
    assertRefused("offset " + Files.size(file) + ": the file is cut off in the middle of a record");
  }

  @Test
  void namesALyingCount() throws IOException {
    create(800_000_000, 4_000_000_000L, 10);
    assertRefused(
        "offset " + Files.size(file) + ": the file is cut off: it is too short for 4000000000");
  }

  @Test
  void saysThatPolygonsAreTooManyToParse() throws IOException {
    create(800_000_000, 1, 2);
    write(faceStart, face(0, 1, 2, 3));
    assertRefused("800000000 vertices are more than the limit of 700000000");
  }

  private static void assertCorners(MappedPly mesh, PrimitiveBatch batch) {
    float[] planes = new float[3 * PLANE];
    assertThat(batch.count).isEqualTo(1);
    for (int i = 0; i < 3; i++) {
      mesh.readPositions(batch, i, planes, 0);
      assertThat(new float[] {planes[0], planes[PLANE], planes[2 * PLANE]})
          .containsExactly(i, 10 + i, 20 + i);
      mesh.readAttribute(Mesh.Attribute.COLOR, batch, i, planes, 0);
      assertThat(planes[0]).isEqualTo(i == 1 ? 0 : 1);
    }
  }

  /** Loads with the default options, which read in place only because nothing else would do. */
  private void assertRefused(String message) {
    assertThatThrownBy(() -> Scenes.load(file))
        .isInstanceOf(BadFileException.class)
        .hasMessageStartingWith(file + ": " + message);
  }

  /** Opens the mesh without the passes that check and measure it. */
  private MappedPly open() throws IOException {
    LocalSource source = new LocalSource(file);
    try (Workers workers = new Workers(1);
        FileBytes bytes = FileBytes.open(source)) {
      InPlacePolicy policy = InPlacePolicy.of(true, BadFileException::new);
      ReadContext context = new ReadContext(ColorSpace.SRGB, workers, warning -> {}, policy);
      MeshInput input = new MeshInput(source, bytes, context);
      PlyHeader header = PlyHeader.read(input);
      return MappedPly.open(
              input,
              input.mapped(0).orElseThrow(),
              header,
              new VertexProperties(header.element("vertex").orElseThrow()),
              new BinaryBody(input, header, ByteOrder.LITTLE_ENDIAN))
          .orElseThrow();
    }
  }

  private void create(long vertices, long faces, long roomForFaces) throws IOException {
    byte[] header =
        """
        ply
        format binary_little_endian 1.0
        element vertex %s
        property float x
        property float y
        property float z
        property uchar red
        property uchar green
        property uchar blue
        element face %s
        property list uchar uint vertex_indices
        end_header
        """
            .formatted(vertices, faces)
            .getBytes(StandardCharsets.US_ASCII);
    vertexStart = header.length;
    faceStart = vertexStart + vertices * VERTEX_BYTES;
    Files.write(file, header, CREATE_NEW, WRITE, SPARSE);
    write(faceStart + roomForFaces * FACE_BYTES - 1, little(1).put((byte) 0));
  }

  private void write(long offset, ByteBuffer bytes) throws IOException {
    try (FileChannel channel = FileChannel.open(file, WRITE)) {
      channel.write(bytes.flip(), offset);
    }
  }

  private static ByteBuffer face(long... corners) {
    ByteBuffer face = little(1 + 4 * corners.length).put((byte) corners.length);
    for (long corner : corners) {
      face.putInt((int) corner);
    }
    return face;
  }

  private static ByteBuffer little(int capacity) {
    return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
  }
}
