package dev.lanelight.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lanelight.io.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/**
 * Layers and cameras, from the command line. {@link ScriptingCheck} has other programs read them.
 */
class DataSetsTest {
  private static final String SMALL = "render --size 48x32";
  private static final String FRAME =
      "{\"transform_matrix\": [[1,0,0,1],[0,1,0,1],[0,0,1,6],[0,0,0,1]]}";

  @TempDir Path folder;
  private Path mesh;

  @BeforeEach
  void writeMesh() throws IOException {
    mesh = Run.write(folder.resolve("mesh.obj"), Run.OBJ);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--layer color,depth; a.npy; a-color.npy a-depth.npy",
        "--layer mask --layer depth; a.png; a.png",
        "--layer normal,object --turntable 2; a.gif; a-normal.gif a-object.gif",
        "--layer color,triangle --view top,front --sheet; a.png; a-color.png a-triangle.png",
        "--layer depth --turntable 2 --depth-scale 100; a.png; a-000.png a-001.png",
        "--sphere-views 2; a.png; a-000.png a-001.png",
        "--aa 1; {layer}/a.exr; color/a.exr"
      })
  void namesItsFiles(String options, String name, String files) throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));
    Run.of(SMALL, mesh, options, "-o", out.resolve(name)).exits(0);
    assertThat(Run.files(out)).containsExactly(files.split(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--sphere-views 5 --studio",
        "--turntable 3 --floor --shadows",
        "--view top,left --intrinsics 40,55,20,18 --method raytrace"
      })
  void writtenCamerasGiveTheSamePictures(String options) throws IOException {
    Path cameras = folder.resolve("set/transforms.json");
    Run.of(
            SMALL,
            mesh,
            options,
            "-o",
            folder.resolve("set/images") + "/",
            "--write-cameras",
            cameras)
        .exits(0);
    String look = options.replaceAll("--(sphere-views|turntable|view|intrinsics) \\S+ ", "");
    Run.of("render", mesh, look, "--cameras", cameras, "-o", folder.resolve("again/{frame}.png"))
        .exits(0);
    JsonNode frames = new ObjectMapper().readTree(Files.readString(cameras)).get("frames");
    assertThat(Run.files(folder.resolve("again"))).hasSize(frames.size()).hasSizeGreaterThan(1);
    for (int i = 0; i < frames.size(); i++) {
      assertThat(folder.resolve("again/00" + i + ".png"))
          .hasSameBinaryContentAs(
              cameras.resolveSibling(frames.get(i).get("file_path").asString()));
    }
  }

  @Test
  void sphereViewsAreEvenAndAtOneDistance() throws IOException {
    JsonNode cameras =
        Run.of(SMALL, mesh, "--target 0,0,0 --sphere-views 40 --json -o", folder)
            .exits(0)
            .json()
            .getFirst()
            .get("cameras");
    assertThat(cameras).hasSize(40);
    double[] meanAxis = new double[3];
    for (JsonNode camera : cameras) {
      JsonNode forward = camera.get("extrinsics").get(2);
      assertThat(forward.get(3).asDouble())
          .isCloseTo(cameras.get(0).get("extrinsics").get(2).get(3).asDouble(), within(1e-9));
      Arrays.setAll(meanAxis, i -> meanAxis[i] + forward.get(i).asDouble() / 40);
    }
    assertThat(meanAxis).containsExactly(new double[3], within(0.02));
  }

  @Test
  void aCameraFileIsWrittenEvenIfEveryPictureIsKept() throws IOException {
    Run.of(SMALL, mesh, "--turntable 2 -o", folder).exits(0);
    Run.of(
            SMALL,
            mesh,
            "--turntable 2 --skip-existing -o",
            folder,
            "--write-cameras",
            folder.resolve("t.json"))
        .exits(0);
    assertThat(folder.resolve("t.json")).content().contains("\"mesh-001.png\"");
  }

  @Test
  void nerfsFieldOfViewIsRead() throws IOException {
    Path file =
        Run.write(
            folder.resolve("t.json"),
            "{\"camera_angle_x\": 1.5707963267948966, \"frames\": [" + FRAME + "]}");
    JsonNode camera =
        Run.of(SMALL, mesh, "--json --cameras", file, "-o", folder)
            .exits(0)
            .json()
            .getFirst()
            .get("cameras")
            .get(0);
    assertThat(camera.get("intrinsics").get(1).get(1).asDouble()).isCloseTo(24, within(1e-9));
    assertThat(camera.get("extrinsics").get(2).toString()).isEqualTo("[0.0,0.0,-1.0,6.0]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "\"k1\": 0.1, \"camera_angle_x\": 1; lens distortion",
        "\"camera_model\": \"OPENCV_FISHEYE\"; OPENCV_FISHEYE",
        "\"fl_x\": 100; w is missing",
        "\"k1\": 0; fl_x or camera_angle_x"
      })
  void aCameraThatCannotBeRenderedIsRefused(String keys, String cause) throws IOException {
    Path file = Run.write(folder.resolve("t.json"), "{" + keys + ", \"frames\": [" + FRAME + "]}");
    Run.of(SMALL, mesh, "--cameras", file, "-o", folder).isRefused("t.json", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--layer color,depth --depth-scale 100000; use --depth-scale 10000",
        "--layer depth --depth-scale 0.001; use --depth-scale 10000",
        "--depth-scale 10; add --layer depth",
        "--extrinsics 1,0,0,0,0,1,0,0,0,0,-1,0; it mirrors",
        "--intrinsics 9,9,4,4,0.1; lens distortion",
        "--intrinsics 9,9,4,4 --ortho; cannot go with",
        "--ortho --write-cameras t.json; parallel projection"
      })
  void nothingIsWrittenForOptionsThatCannotWork(String options, String cause) throws IOException {
    Run.of(SMALL, mesh, options, "-o", folder.resolve("a.png")).isRefused(cause);
    assertThat(Run.files(folder)).containsExactly("mesh.obj");
  }

  @Test
  void trianglesKeepTheirNumbersWhenMaterialsAlternate() throws IOException {
    StringBuilder obj = new StringBuilder("mtllib m.mtl\n");
    for (int i = 0; i < 4; i++) {
      obj.append(
          "usemtl m%d\nv %d 0 1\nv %d 0 1\nv %d 2 1\nf -3 -2 -1\n".formatted(i % 2, i, i + 1, i));
    }
    Run.write(folder.resolve("m.mtl"), "newmtl m0\nKd 1 0 0\nnewmtl m1\nKd 0 1 0\n");
    Path out = folder.resolve("a.pfm");
    Run.of(
            "render --size 4x1 --layer triangle --intrinsics 1,1,0,0 --extrinsics 1,0,0,0,0,1,0,0,0,0,1,0",
            Run.write(mesh, obj.toString()),
            "-o",
            out)
        .exits(0);
    assertThat(Pictures.load(out).plane(0)).containsExactly(0, 1, 2, 3);
  }

  @Test
  void everyLayerHasABaseline() throws IOException {
    String compare =
        "compare --size 48x32 --layer color,depth,normal,mask,albedo,object,triangle --baseline";
    Path baselines = folder.resolve("baselines");
    Run.of(compare, baselines, mesh, "--update").exits(0);
    assertThat(Run.files(baselines)).hasSize(7);
    Run.of(compare, baselines, mesh).exits(0);
    Run.write(mesh, Run.OBJ.replace("f 1 3 2\n", "") + "f 1 3 2\n");
    assertThat(Run.of(compare, baselines, mesh).exits(1).out())
        .contains("triangle: DIFFERENT", "mask: ok");
  }
}
