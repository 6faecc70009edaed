package dev.lanelight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import tools.jackson.databind.JsonNode;

/** {@code bench} with lists of widths and threads, and its report. */
class BenchSweepTest {
  private static final String QUICK = "--size 16x12 --aa 1 --frames 2 --warmup 0";

  @TempDir Path folder;

  @Test
  void eachCombinationIsALineOfJsonAndOfTheReport() throws Exception {
    Path mesh = Run.write(folder.resolve("a,b&c.obj"), Run.OBJ);
    Path report = folder.resolve("new/report");
    List<ProcessHandle> others = ProcessHandle.current().children().toList();
    Run run = Run.of("bench", mesh, QUICK, "--lanes 1,4,64 --threads=2,1 --json --report", report);
    List<JsonNode> rows = run.exits(0).json();
    assertThat(rows)
        .extracting(
            row -> row.get("backend").asString() + row.get("lanes") + "/" + row.get("threads"))
        .containsExactly("scalar1/2", "scalar1/1", "simd4/2", "simd4/1");
    assertThat(run.err()).contains("warning: cannot time 64 lanes");

    List<String> csv = Files.readAllLines(report.resolve("results.csv"));
    assertThat(csv).hasSize(5);
    List<String> header = List.of(csv.getFirst().split(","));
    for (int i = 0; i < rows.size(); i++) {
      String line = csv.get(i + 1);
      assertThat(line).startsWith("\"" + mesh + "\",");
      String[] fields = line.substring(line.lastIndexOf('"')).split(",", -1);
      assertThat(fields).hasSameSizeAs(header);
      double median = rows.get(i).get("medianFrameMs").asDouble();
      assertThat(Double.parseDouble(fields[header.indexOf("medianFrameMs")])).isEqualTo(median);
      assertThat(Double.parseDouble(fields[header.indexOf("speedUp")]))
          .isCloseTo(rows.getFirst().get("medianFrameMs").asDouble() / median, within(0.001));
      assertThat(Double.parseDouble(fields[header.indexOf("stageMs.shade")]))
          .isEqualTo(rows.get(i).at("/stats/stageMs/shade").asDouble());
    }

    String page = Files.readString(report.resolve("index.html"));
    assertThat(page).contains("a,b&#38;c.obj", "64 lanes").doesNotContain("<script", "src=", "NaN");
    List<Document> plots = plots(page);
    assertThat(plots)
        .extracting(plot -> plot.getElementsByTagName("circle").getLength())
        .containsExactly(4, 4, 0);
    assertThat(plots.getLast().getDocumentElement().getTextContent())
        .contains("shade", "4 lanes, 2 threads", "scalar, 1 thread");
    assertThat(ProcessHandle.current().children()).allMatch(others::contains);
  }

  @Test
  void aTableTakesStandardInputAndArgumentFilesAndNamesABadInputOnce() throws IOException {
    Path options = Run.write(folder.resolve("options"), "--threads 1,2 --backend scalar " + QUICK);
    Path bad = Run.write(folder.resolve("bad.ply"), "ply\nnonsense");
    Run run = Run.withInput(Run.OBJ, "bench -", bad, Path.of("@" + options));
    run.isRefused("bad.ply");
    assertThat(run.out().lines().map(line -> line.strip().replaceAll(" +", " ")))
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("-, 4 triangles"),
            line -> assertThat(line).startsWith("lanes threads median ms"),
            line -> assertThat(line).startsWith("1 1 ").contains(" 1.00x"),
            line -> assertThat(line).startsWith("1 2 "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--lanes 3",
        "--lanes 0",
        "--lanes 1,",
        "--lanes x",
        "--lanes 8 --backend scalar",
        "--threads 1,0",
        "--threads 1,,2"
      })
  void aBadListIsRefusedBeforeAnythingIsTimed(String options) {
    Run run = Run.of("bench demo:knot:1k", QUICK, options);
    run.isRefused(options.substring(2, options.indexOf(' ')));
    assertThat(run.out()).isEmpty();
  }

  @Test
  void withNoWidthOrNoPlaceForTheReportNothingIsTimed() throws IOException {
    assertThat(Run.of("bench demo:knot:1k --lanes 64").exits(3).err()).hasLineCount(1);
    Run run = Run.of("bench demo:knot:1k --report", Run.write(folder.resolve("file"), ""));
    run.isRefused("not a folder");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aChildEndsEvenIfItsParentIsKilled() throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path mesh = Run.write(folder.resolve("a.obj"), "mtllib missing.mtl\nusemtl a\n" + Run.OBJ);
    ProcessBuilder command =
        new ProcessBuilder(
            Run.words(java, Main.class.getName(), "bench --lanes 1 --frames 100000", mesh));
    command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process parent = command.start();
    List<ProcessHandle> children = List.of();
    try {
      // This warning comes from the child, which is therefore at work.
      assertThat(parent.errorReader(UTF_8).lines().anyMatch(line -> line.contains("missing.mtl")))
          .isTrue();
      children = parent.children().toList();
      assertThat(children).hasSize(1);
      parent.destroyForcibly().waitFor();
      // An orphan that nobody reaps counts as alive, but has no command any more.
      for (int i = 0; i < 600 && children.getFirst().info().command().isPresent(); i++) {
        TimeUnit.MILLISECONDS.sleep(50);
      }
      assertThat(children.getFirst().info().command()).isEmpty();
    } finally {
      parent.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static List<Document> plots(String page) throws Exception {
    List<Document> plots = new ArrayList<>();
    for (Matcher svg = Pattern.compile("(?s)<svg.*?</svg>").matcher(page); svg.find(); ) {
      InputSource text = new InputSource(new StringReader(svg.group()));
      plots.add(DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(text));
    }
    return plots;
  }
}
