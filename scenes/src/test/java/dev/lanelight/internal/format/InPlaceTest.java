package dev.lanelight.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.format.SampleFormat.Sample;
import dev.lanelight.io.LoadOptions;
import dev.lanelight.io.Scenes;
import dev.lanelight.model.Mesh;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A mesh that stays in its file is the mesh that parsing gives. */
class InPlaceTest {
  @TempDir private Path folder;

  @Test
  void readsAnyLayoutOfPly() throws IOException {
    BufferedImage map = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
    ImageIO.write(map, "png", folder.resolve("map.png").toFile());
    for (int seed = 0; seed < 600; seed++) {
      int maxVertices = seed % 200 == 0 ? 100_000 : seed % 2 == 0 ? 400 : 8;
      assertSameBothWays(seed + ".ply", RandomPly.write(new Random(seed), maxVertices), true);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"solid", "VisCAM", "COLOR=abcd", "COLOR=\177\177\177 MATERIAL=\177"})
  void readsStl(String header) throws IOException {
    Random random = new Random(header.length());
    for (int i = 0; i < 40; i++) {
      int facets = random.nextInt(1, i == 0 ? 70_000 : 600);
      ByteBuffer out = SampleFormat.little(84 + 50 * facets);
      out.put(header.getBytes(StandardCharsets.ISO_8859_1)).position(80).putInt(facets);
      float[] values = {-0f, 0, 1, 2.5f, -3, i % 5 == 4 ? Float.NaN : 7};
      for (int facet = 0; facet < facets; facet++) {
        for (int value = 0; value < 12; value++) {
          float coordinate = values[random.nextInt(values.length)];
          out.putFloat(i % 4 == 3 ? coordinate + 1e5f : coordinate);
        }
        boolean colored = i % 3 == 1 || (i % 3 == 0 && facet == facets - 1);
        out.putShort((short) (colored ? random.nextInt() & 0x8423 : 0));
      }
      assertSameBothWays(i + ".stl", out.array(), true);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 299, 40_000})
  void parsesAFileWithAQuad(int face) throws IOException {
    Sample sample = Sample.random(new Random(1), 50, 40_001);
    byte[] triangles = SampleFormat.PLY_LITTLE.write(sample);
    int at = triangles.length - 13 * (sample.triangles() - face);
    ByteBuffer out = SampleFormat.little(triangles.length + 4).put(triangles, 0, at);
    out.put((byte) 4).putInt(7).put(triangles, at + 1, triangles.length - at - 1);
    assertThat(assertSameBothWays("quad.ply", out.array(), false).triangleCount())
        .isEqualTo(40_002);
  }

  @ParameterizedTest
  @EnumSource(names = {"PLY_LITTLE", "PLY_BIG", "STL_BINARY"})
  void leavesLargeFilesInPlaceOnlyIfAsked(SampleFormat format) throws IOException {
    Path large = write("large", format.write(Sample.random(new Random(1), 99, 330_000)));
    Path small = write("small", format.write(Sample.random(new Random(1), 99, 1000)));
    Path scene = Files.writeString(folder.resolve("a.yaml"), "version: 1\nobjects: [mesh: large]");
    LoadOptions inPlace = LoadOptions.builder().inPlace(true).build().toBuilder().build();
    assertThat(isInPlace(large, inPlace)).isTrue();
    assertThat(isInPlace(scene, inPlace)).isTrue();
    assertThat(isInPlace(small, inPlace)).isFalse();
    assertThat(isInPlace(large, LoadOptions.builder().build())).isFalse();
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactlyInAnyOrder(large, small, scene);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PLY_LITTLE", "PLY_BIG"})
  void reportsDamageAsParsingDoes(SampleFormat format) throws IOException {
    Sample sample = Sample.random(new Random(1), 50, 40_000);
    byte[] whole = format.write(sample);
    String text = new String(whole, StandardCharsets.ISO_8859_1);
    List<byte[]> damaged = new ArrayList<>();
    for (String lie : List.of("vertex 49", "vertex 500000")) {
      damaged.add(text.replace("vertex 50", lie).getBytes(StandardCharsets.ISO_8859_1));
    }
    damaged.add(text.replace("face 40000", "face 40001").getBytes(StandardCharsets.ISO_8859_1));
    damaged.add(Arrays.copyOf(whole, whole.length - 1));
    damaged.add(Arrays.copyOf(whole, 300));
    for (int index : new int[] {Integer.MIN_VALUE, -1, 50}) {
      sample.corners()[100_000 - index % 7] = index;
      damaged.add(format.write(sample));
    }
    for (byte[] bytes : damaged) {
      Path file = write("damaged.ply", bytes);
      Throwable parsed = catchThrowable(() -> Loaded.of(file));
      assertThat(parsed).hasMessageStartingWith(file + ": offset ");
      assertThatThrownBy(() -> Loaded.inPlace(file))
          .isInstanceOf(BadInputException.class)
          .hasMessage(parsed.getMessage());
    }
  }

  @Test
  void parsesAFileThatCannotBeMapped() throws IOException {
    Sample sample = Sample.random(new Random(1), 9, 6);
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
      Path file = Files.write(zip.getPath("a.ply"), SampleFormat.PLY_LITTLE.write(sample));
      Loaded loaded = Loaded.inPlace(file);
      assertThat(MeshBits.isInPlace(loaded.mesh())).isFalse();
      assertThat(loaded.corners()).isEqualTo(sample.cornerPositions());
    }
  }

  private static boolean isInPlace(Path file, LoadOptions options) throws IOException {
    return MeshBits.isInPlace(
        Scenes.load(file, options).scene().objects().getFirst().geometry().mesh());
  }

  private Mesh assertSameBothWays(String name, byte[] bytes, boolean staysInFile)
      throws IOException {
    Path file = write(name, bytes);
    Loaded parsed = Loaded.of(file);
    Loaded mapped = Loaded.inPlace(file);
    try {
      assertThat(MeshBits.isInPlace(parsed.mesh())).isFalse();
      assertThat(MeshBits.isInPlace(mapped.mesh())).isEqualTo(staysInFile);
      assertThat(look(mapped)).isEqualTo(look(parsed));
      MeshBits.assertSame(mapped.mesh(), parsed.mesh());
    } catch (AssertionError e) {
      throw new AssertionError(name, e);
    }
    return mapped.mesh();
  }

  private static List<Object> look(Loaded loaded) {
    return List.of(
        loaded.material().color(), loaded.material().textures().keySet(), loaded.warnings());
  }

  private Path write(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }
}
