package dev.lanelight.cluster;

import static dev.lanelight.cluster.Fixtures.assertSamePictures;
import static dev.lanelight.cluster.Fixtures.cone;
import static dev.lanelight.cluster.Fixtures.renderLocally;
import static dev.lanelight.cluster.Fixtures.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lanelight.job.report.ExitCode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole job on Spark's local mode, held against {@code lanelight render}. */
class LocalModeTest {
  private static final String SMALL = "--size 64x48";
  private static JavaSparkContext spark;

  @TempDir Path root;
  private Path in;
  private Path out;
  private Path expected;

  @BeforeAll
  static void startSpark() {
    SparkConf conf =
        new SparkConf()
            .set("spark.ui.enabled", "false")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.task.maxFailures", "2")
            // The strictest setting that clusters use. StandaloneIT runs on the default serializer.
            .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .set("spark.kryo.registrationRequired", "true");
    spark = new JavaSparkContext("local[2]", "test", conf);
  }

  @AfterAll
  static void stopSpark() {
    spark.close();
  }

  @BeforeEach
  void writeModels() throws IOException {
    RemoteFileSystem.serve(root, spark.hadoopConfiguration());
    in = root.resolve("in");
    out = Files.createDirectory(root.resolve("out"));
    expected = Files.createDirectory(root.resolve("expected"));
    cone(in.resolve("a.ply"), 3);
    cone(in.resolve("deep/a.ply"), 4);
    cone(in.resolve("deep/b [2] 50% {x} 12:30.ply"), 5);
    cone(in.resolve(".hidden/c.ply"), 6);
    write(in.resolve("notes.txt"), "not a model");
  }

  @Test
  void executorsReadTheEnvironment() throws IOException {
    Path sky = write(root.resolve("sky.hdr"), "#?RADIANCE\n\n-Y 1 +X 2\nzA0\u007f0Az\u007f");
    String options = SMALL + " --studio --metalness 1 --turntable 2 --environment";
    renderLocally(0, in.resolve("a.ply"), "-o", expected, options, sky);

    job(ExitCode.DONE, in.resolve("a.ply"), "-o", out, options, sky);

    assertSamePictures(out, expected);
    write(sky, "#?RADIANCE\n\n-Y 1 +X 2\nzA0");
    assertThat(job(ExitCode.BAD_INPUT, in, "-o", out, options, sky))
        .hasLineCount(1)
        .contains("cut short");
  }

  @Test
  void pathsLayersAndCamerasAreThoseOfTheCommand() throws IOException {
    String options =
        SMALL + " --method path --samples 2 --turntable 3 --layer color,depth --write-cameras";
    renderLocally(0, in.resolve("a.ply"), "-o", expected, options, expected.resolve("t.json"));
    job(ExitCode.DONE, in.resolve("a.ply"), "--tasks 4 -o", out, options, out.resolve("t.json"));
    assertSamePictures(out, expected);
    assertThat(out.resolve("t.json")).hasSameTextualContentAs(expected.resolve("t.json"));
  }

  @Test
  void picturesAreThoseOfTheCommand() throws IOException {
    Fixtures.texturedScene(in);
    Files.createSymbolicLink(in.resolve("deep/loop"), in);
    String options =
        SMALL + " --view front,iso --shadows --floor --background #204060 demo:knot:2k";
    renderLocally(0, in, "-o", expected, options);

    assertThat(job(ExitCode.DONE, in, "-o", out, options, "--threads 8"))
        .contains("12 written, 0 kept, 0 failed");

    assertSamePictures(out, expected);
    assertThat(rows())
        .allSatisfy(
            row -> {
              assertThat(row.get("warnings")).isEmpty();
              assertThat(row.get("triangles").asInt()).isPositive();
              assertThat(row.get("threads").asInt()).as("one core a task").isEqualTo(1);
              assertThat(row.get("simdProblem").isNull()).isTrue();
            });
  }

  @Test
  void theManifestHasEveryReleasedKey() throws IOException {
    job(ExitCode.DONE, in.resolve("a.ply"), root.resolve("absent.obj"), "--stats -o", out, SMALL);

    List<String> released = Files.readAllLines(Path.of("../compatibility/0.1.0/manifest-keys.txt"));
    assertThat(rows()).hasSize(2);
    assertThat(rows().get(0).fieldNames()).toIterable().contains(released.get(1).split(" "));
    assertThat(rows().get(1).fieldNames()).toIterable().contains(released.get(2).split(" "));
  }

  @Test
  void theSimdKernelsGiveTheSameBytes() throws IOException {
    renderLocally(0, in, "-o", expected, SMALL);
    job(ExitCode.DONE, in, "-o", out, SMALL, "--backend simd");
    assertSamePictures(out, expected);
    assertThat(rows()).extracting(row -> row.get("backend").asText()).containsOnly("simd");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLargeMeshIsStreamedFromAnyFileSystem(boolean remote) throws IOException {
    Path cloud = Fixtures.largeCloud(in.resolve("cloud.ply"));
    String options = SMALL + " --view front,top --point-size 3 --fit all";
    renderLocally(0, cloud, "-o", expected, options, "--prepare always");

    job(ExitCode.DONE, remote ? "remote://store/in/cloud.ply" : cloud, "-o", out, options);

    assertSamePictures(out, expected);
    assertThat(rows()).extracting(row -> row.get("prepared").asBoolean(true)).containsOnly(false);
  }

  @Test
  void anEmptyViewIsAWarningOrUnderStrictAnError() throws IOException {
    String away = SMALL + " --eye 0,0,50 --target 0,0,99";

    assertThat(job(ExitCode.DONE, in, "-o", out, away, "--strict"))
        .contains("0 written, 0 kept, 3 failed");
    assertThat(job(ExitCode.DONE, in, "-o", out, away)).contains("warnings in 3 rows");
    assertThat(rows())
        .hasSize(3)
        .allSatisfy(row -> assertThat(row.get("warnings").toString()).contains("sees nothing"));
  }

  @Test
  void raysWithoutPreparationAreRefusedBeforeTheJob() {
    JobOptions options =
        JobOptions.parse("a.ply", "-o", "out/", "--prepare=never", "--method=path");
    assertThatThrownBy(options::check).hasMessageContaining("--prepare never");
  }

  @Test
  void aBadMeshIsOneRowAndTheRestIsDone() throws IOException {
    write(in.resolve("broken.ply"), "ply\nformat ascii 1.0\nelement vertex 3\n");
    renderLocally(2, in, "-o", expected, SMALL, "--turntable 4");

    String said =
        job(ExitCode.DONE, in, root.resolve("absent.obj"), "-o", out, SMALL, "--turntable 4");

    assertSamePictures(out, expected);
    assertThat(said).contains("absent.obj: no such file", "12 written, 0 kept, 2 failed");
    assertThat(rows())
        .filteredOn(row -> row.has("error"))
        .extracting(row -> row.get("file").asText())
        .containsExactly("file:" + root.resolve("absent.obj"), "file:" + in.resolve("broken.ply"));
  }

  @Test
  void aSecondRunDoesOnlyWhatIsMissing() throws IOException {
    job(ExitCode.DONE, in, "-o", out, SMALL);
    String first = Files.readString(out.resolve("manifest.jsonl"));
    byte[] picture = Files.readAllBytes(out.resolve("deep/a.png"));
    Files.delete(out.resolve("deep/a.png"));
    write(out.resolve("a.png"), "kept");
    write(in.resolve("a.ply"), "would fail if it were read");

    assertThat(job(ExitCode.DONE, in, "-o", out, SMALL)).contains("1 written, 2 kept, 0 failed");

    assertThat(out.resolve("deep/a.png")).hasBinaryContent(picture);
    assertThat(out.resolve("a.png")).hasContent("kept");
    assertThat(rows())
        .extracting(row -> row.get("skipped").asInt())
        .containsExactlyInAnyOrder(0, 1, 1);
    assertThat(out.resolve("manifest.1.jsonl")).hasContent(first);
  }

  @Test
  void oneTurntableIsSpreadOverTasks() throws IOException {
    renderLocally(
        0, in.resolve("a.ply"), "-o", expected.resolve("{frame}.jpg"), SMALL, "--turntable 12");
    job(
        ExitCode.DONE,
        in.resolve("a.ply"),
        "-o",
        out.resolve("{frame}.jpg"),
        SMALL,
        "--turntable 12 --tasks 4");
    assertSamePictures(out, expected);
    assertThat(rows()).extracting(row -> row.get("outputs").size()).containsExactly(3, 3, 3, 3);
  }

  @ParameterizedTest
  @CsvSource({
    "{name}.gif, --turntable 3",
    "{name}.png, --turntable 3 --sheet",
    "{name}.pfm, --layer depth"
  })
  void otherKindsOfOutputMatchToo(String template, String options) throws IOException {
    renderLocally(0, in, "-o", expected.resolve(template), SMALL, options);
    job(ExitCode.DONE, in, "-o", out.resolve(template), SMALL, options);
    assertSamePictures(out, expected);
  }

  @Test
  void globsAndListsChooseInputs() throws IOException {
    Path list =
        write(in.resolve("list.txt"), "# models\r\n\r\ndeep/b [2] 50% {x} 12:30.ply\r\na.ply\r\n");
    job(ExitCode.DONE, in.resolve("*.*"), "--list", list, "-o", out, SMALL);
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("a.png", "b [2] 50% {x} 12:30.png", "manifest.jsonl");
  }

  @Test
  void anotherFileSystemServesModelsCompanionsAndPictures() throws IOException {
    Fixtures.texturedScene(in);
    renderLocally(0, in, "-o", expected, SMALL);
    write(out.resolve("a.png"), "stale");

    job(ExitCode.DONE, "remote://store/in -o remote://store/out/ --overwrite", SMALL);

    assertSamePictures(out, expected);
    assertThat(rows())
        .hasSize(5)
        .allSatisfy(
            row -> {
              assertThat(row.get("outputs").get(0).asText()).startsWith("remote://store/out/");
              assertThat(row.get("warnings")).isEmpty();
            });
  }

  @Test
  void troubleWithStorageIsARowAndAnExitCode() throws IOException {
    cone(in.resolve("offline.ply"), 7);
    Files.createDirectory(out.resolve("a.png"));
    assertThat(job(ExitCode.FAILED, "remote://store/in -o", out, SMALL))
        .contains("no replica answers", "a.png (it is a folder)", "2 written, 0 kept, 2 failed");
  }

  @ParameterizedTest
  @CsvSource({
    "open, paint.jpg",
    "allocate, paint.jpg",
    "stat, wall.mtl",
    "list, maps",
    "open, a.ply",
    "list, deep",
    "stat, in",
    "rename, room.png"
  })
  void aPassingFailureIsRetried(String operation, String name) throws IOException {
    Fixtures.texturedScene(in);
    renderLocally(0, in, "-o", expected, SMALL);
    RemoteFileSystem.fail(operation, name, 1);

    job(ExitCode.DONE, "remote://store/in -o remote://store/out/", SMALL);

    assertSamePictures(out, expected);
  }

  @ParameterizedTest
  @CsvSource({
    "open, paint.jpg, 503",
    "stat, wall.mtl, 503",
    "allocate, paint.jpg, --executor-memory"
  })
  void aLastingFailureLeavesNoPictureForTheNextRunToKeep(
      String operation, String name, String message) throws IOException {
    Fixtures.texturedScene(in);
    RemoteFileSystem.fail(operation, name, 100);

    assertThat(job(ExitCode.FAILED, "remote://store/in/room.yaml -o", out, SMALL))
        .contains(message, "0 written, 0 kept, 1 failed");
    assertThat(out.toFile().list()).containsExactly("manifest.jsonl");
  }

  @Test
  void aFolderThatCannotBeListedFailsTheJob() {
    RemoteFileSystem.fail("list", "deep", 100);

    assertThat(job(ExitCode.FAILED, "remote://store/in -o", out, SMALL))
        .contains("deep", "503")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--overwrite", "--skip-existing"})
  void anotherInputsTextureIsNeitherReplacedNorTakenForAPicture(String option) throws IOException {
    Fixtures.texturedScene(in);
    Path texture = in.resolve("maps/paint.jpg");
    byte[] before = Files.readAllBytes(texture);
    Path namesake = cone(in.resolve("paint.ply"), 5);

    assertThat(
            job(
                ExitCode.DONE,
                namesake,
                in.resolve("room.yaml"),
                option,
                "-o",
                in.resolve("maps/{name}.jpg"),
                SMALL))
        .contains("paint.jpg: this is an input, or a texture", "1 written, 0 kept, 1 failed");
    assertThat(texture).hasBinaryContent(before);
  }

  @Test
  void theManifestCannotReplaceAMaterialLibrary() throws IOException {
    Fixtures.texturedScene(in);

    job(
        ExitCode.BAD_INPUT,
        in.resolve("room.yaml"),
        "--manifest",
        in.resolve("parts/wall.mtl"),
        "-o",
        out,
        SMALL);
    assertThat(in.resolve("parts/wall.mtl")).content().contains("newmtl");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void confineAndStrictHoldOnAnyFileSystem(boolean remote) throws IOException {
    Fixtures.texturedScene(in);
    String folder = remote ? "remote://store/in" : in.toString();
    String arguments = folder + "/parts/wall.obj --strict --confine " + folder;

    assertThat(job(ExitCode.DONE, arguments + "/parts -o", out, SMALL))
        .contains("was not found", "--strict", "0 written, 0 kept, 1 failed");
    assertThat(job(ExitCode.DONE, arguments, "-o", out, SMALL))
        .contains("1 written, 0 kept, 0 failed");
  }

  @Test
  void unreadFormatsGetOneWarningAndControlCharactersAreEscaped() throws IOException {
    write(in.resolve("deep/car.fbx"), "");
    write(in.resolve("odd\033[2J.ply"), "ply\n");
    Path empty = Files.createDirectory(root.resolve("empty\033c"));

    assertThat(job(ExitCode.DONE, in, empty, "-o", out, SMALL))
        .containsOnlyOnce("1 FBX")
        .contains("[2J.ply", "empty\\u001bc")
        .doesNotContain("\033");
  }

  @Test
  void aTextureIsNeverOverwritten() throws IOException {
    Fixtures.texturedScene(in);
    Path texture = in.resolve("maps/paint.jpg");
    byte[] before = Files.readAllBytes(texture);
    assertThat(job(ExitCode.DONE, in.resolve("room.yaml"), "--overwrite -o", texture, SMALL))
        .contains("is kept");
    assertThat(texture).hasBinaryContent(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              IN                                 | add -o FOLDER/
              -o OUT/                            | no input given
              IN -o OUT/one.png                  | 3 inputs would overwrite one output
              IN -o OUT/ --aa 3                  | 1, 4 or 16
              IN -o OUT/ --colour red            | --colour
              IN/*.stl -o OUT/                   | no meshes or scene files here
              --list IN/absent.txt -o OUT/       | absent.txt: no such file
              IN -o IN/notes.txt/pictures/       | cannot write here
              IN -o OUT/ --manifest IN/a.ply     | choose another --manifest
              IN -o OUT/ --confine IN/absent     | after --confine
          IN/[a -o OUT/                      | cannot list this
          IN -o unheard://of/                | unheard
          """)
  void mistakesGetOneLineAndLeaveNothing(String line, String message) {
    String said =
        job(
            ExitCode.BAD_INPUT,
            line.replace("IN", "remote://store/in").replace("OUT", "remote://store/out"));
    assertThat(said).contains(message).hasLineCount(1);
    assertThat(out).isEmptyDirectory();
  }

  private List<JsonNode> rows() throws IOException {
    return Fixtures.rows(out.resolve("manifest.jsonl"));
  }

  /** Runs the job, expects this exit, and returns what it printed. */
  private static String job(ExitCode exit, Object... arguments) {
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    PrintStream stream = new PrintStream(said, true, UTF_8);
    assertThat(Main.run(() -> spark, stream, stream, Fixtures.words(arguments)))
        .as(said.toString(UTF_8))
        .isEqualTo(exit);
    return said.toString(UTF_8);
  }
}
