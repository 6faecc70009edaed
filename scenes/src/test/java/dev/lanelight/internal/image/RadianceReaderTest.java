package dev.lanelight.internal.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanelight.Backend;
import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import dev.lanelight.Renderer;
import dev.lanelight.io.BadFileException;
import dev.lanelight.io.Scenes;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Color;
import dev.lanelight.model.Environment;
import dev.lanelight.model.Material;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Sphere;
import dev.lanelight.model.Vec3;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Radiance files, and a matte ball under real ones. */
class RadianceReaderTest {
  private static final String HEADER =
      "#?RGBE\n# any comment\nEXPOSURE=1\nFORMAT=32-bit_rle_rgbe\n\n";

  /** Eight pixels: a run of red, green written out, a run of blue and a run of exponents. */
  private static final int[] CODED_ROW = {
    2, 2, 0, 8, 136, 128, 8, 0, 1, 2, 3, 4, 5, 6, 7, 136, 32, 136, 130
  };

  @TempDir Path folder;

  @Test
  void readsRunsAndFlatPixelsWithoutAToneMap() throws IOException {
    assertThat(read(HEADER + "-Y 1 +X 8\n", CODED_ROW).rgb())
        .hasSize(24)
        .endsWith(2, 7 / 64f, 0.5f);
    int[] flat = {128, 64, 0, 140, 9, 9, 9, 0};
    assertThat(read(HEADER + "-Y 1 +X 2\n", flat).rgb()).containsExactly(2048, 1024, 0, 0, 0, 0);
    assertThat(read(HEADER + "+Y 2 +X 1\n", flat).rgb()).containsExactly(0, 0, 0, 2048, 1024, 0);
    assertThat(read(HEADER + "-Y 1 -X 2\n", flat).rgb()).containsExactly(0, 0, 0, 2048, 1024, 0);
    int[] wide = new int[4 * 9 * 2];
    Arrays.fill(wide, 128);
    assertThat(read(HEADER + "-Y 2 +X 9\n", wide).rgb()).hasSize(54).containsOnly(0.5f);
  }

  @ParameterizedTest
  @CsvSource({
    "-Y 2 +X 8,cut short",
    "-Y 9000 +X 9000,cut short",
    "-Y 1 +X 99999,limit",
    "-Y 0 +X 8,empty",
    "-Y 1 +X 9,cannot decode",
    "+X 8 -Y 1,columns",
    "8 by 1,no size"
  })
  void refusesASizeThatDoesNotFit(String size, String reason) {
    assertThatThrownBy(() -> read(HEADER + size + "\n", CODED_ROW))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void anyDamageIsReadOrRefusedInOneLine() throws IOException {
    int refused = 0;
    for (int trial = 0; trial < 4 * CODED_ROW.length; trial++) {
      int[] row = CODED_ROW.clone();
      row[trial / 4] = new int[] {0, 1, 128, 255}[trial % 4];
      try {
        assertThat(read(HEADER + "-Y 1 +X 8\n", row).rgb()).hasSize(24);
      } catch (BadFileException e) {
        assertThat(e.getMessage()).hasLineCount(1).contains("sky.hdr");
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"brown_photostudio_02_1k.hdr", "qwantani_afternoon_puresky_1k.hdr"})
  void aMatteBallIsWithinFivePercentOfTheIntegral(String name) throws IOException {
    Path file = Path.of("../../shared/data/environments", name);
    assumeTrue(Files.exists(file));
    Environment.Panorama sky = (Environment.Panorama) Scenes.loadEnvironment(file);
    Material matte = Material.builder().color(Color.WHITE).kd(Color.WHITE).ks(Color.BLACK).build();
    Scene.Builder scene =
        Scene.builder().objects(List.of(SceneObject.of(Sphere.UNIT, matte))).environment(sky);
    RenderOptions options =
        RenderOptions.builder().size(12, 12).samples(1).floats(true).background(null).build();
    try (Renderer renderer = Renderer.create(Backend.SCALAR, 1)) {
      for (int azimuth : new int[] {30, 210}) {
        Scene view = scene.camera(Camera.builder().azimuth(azimuth).build()).build();
        Picture ball = renderer.render(view, options);
        Picture normals =
            renderer.render(view, options.toBuilder().layer(RenderOptions.Layer.NORMAL).build());
        assertThat(ball.plane(3)).contains(1f);
        for (int i = 0; i < ball.argb().length; i++) {
          if (ball.plane(3)[i] == 1) {
            Vec3 normal =
                new Vec3(
                        normals.plane(0)[i] - 0.5,
                        normals.plane(1)[i] - 0.5,
                        normals.plane(2)[i] - 0.5)
                    .unit();
            assertThat((double) ball.plane(1)[i])
                .isCloseTo(greenIrradiance(sky, normal) / Math.PI, withinPercentage(5));
          }
        }
      }
    }
  }

  private static double greenIrradiance(Environment.Panorama sky, Vec3 normal) {
    double[] level = new double[sky.width()];
    Arrays.setAll(
        level,
        x -> {
          double longitude = 2 * Math.PI * ((x + 0.5) / sky.width() - 0.5);
          return normal.x() * Math.cos(longitude) + normal.z() * Math.sin(longitude);
        });
    double sum = 0;
    for (int y = 0; y < sky.height(); y++) {
      double sine = Math.sin(Math.PI * (y + 0.5) / sky.height());
      double up = normal.y() * Math.cos(Math.PI * (y + 0.5) / sky.height());
      for (int x = 0; x < level.length; x++) {
        sum += sky.rgb()[3 * (y * level.length + x) + 1] * Math.max(0, level[x] * sine + up) * sine;
      }
    }
    return sum * 2 * Math.PI * Math.PI / sky.width() / sky.height();
  }

  private Environment.Panorama read(String header, int[] body) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(header.getBytes(StandardCharsets.US_ASCII));
    Arrays.stream(body).forEach(bytes::write);
    return (Environment.Panorama)
        Scenes.loadEnvironment(Files.write(folder.resolve("sky.hdr"), bytes.toByteArray()));
  }
}
