package dev.lanelight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.Picture;
import dev.lanelight.io.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import tools.jackson.databind.JsonNode;

class CompareCommandTest {
  private static final String COMPARE = "compare --size 32x24";

  @TempDir Path folder;

  @Test
  void scalarAndSimdAgree() throws IOException {
    Run run = Run.of(COMPARE, "demo:knot:2k --view front,top --json --stats").exits(0);

    JsonNode result = run.json().getFirst();
    assertThat(result.get("differingPixels").asInt(-1)).isZero();
    assertThat(result.get("pixels").asInt()).isEqualTo(2 * 32 * 24);
    assertThat(result.get("psnr").isNull()).isTrue();
    assertThat(run.err()).contains("(scalar)", "(simd");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gif", "png"})
  void animationsWithOneFirstFrameDoNotPassAsIdentical(String ending) {
    Path two = folder.resolve("two." + ending);
    Path three = folder.resolve("three." + ending);
    Path still = folder.resolve("still." + ending);
    Run.of("render demo:knot:2k --size 32x24 --turntable 2 -o", two).exits(0);
    Run.of("render demo:knot:2k --size 32x24 --turntable 3 -o", three).exits(0);
    Run.of("render demo:knot:2k --size 32x24 --view top -o", still).exits(0);
    Path other = folder.resolve("other." + ending);
    Run.of("render demo:knot:2k --size 32x24 --view left -o", other).exits(0);

    Run.of("compare", two, three).isRefused("animations");
    Run.of("compare", two, two).exits(0);
    Run.of("compare", two, still).exits(1);
    Run.of("compare", still, other, "--tolerance 255").exits(0);
  }

  @Test
  void twoPicturesDifferByOneLevel() throws IOException {
    Path a = picture("a.png", 0xff102030, 0xff000000);
    Path b = picture("b.png", 0xff102031, 0xff000000);
    Path heat = folder.resolve("heat.png");

    JsonNode result = Run.of("compare", a, b, "--json -o", heat).exits(1).json().getFirst();

    assertThat(result.get("differingPixels").asInt()).isOne();
    assertThat(result.get("maxDifference").asInt()).isOne();
    assertThat(Pictures.load(heat).argb()).containsExactly(0xffff0000, 0xff000000);
    Run.of("compare", a, a).exits(0);
    Run.of("compare", a, b, "--tolerance 1").exits(0);
    Run.of("compare", a, b, "--max-differing 50%").exits(0);
    Run.of("compare", a, b, "-o", a).isRefused("input");
    Run.of("compare", a, "demo:knot").isRefused("--baseline");
    Run.of("compare", a, folder.resolve("missing.png")).isRefused("missing.png");
  }

  @Test
  void noToleranceForgivesAnotherSize() throws IOException {
    Path a = picture("a.png", -1, -1);

    Run run = Run.of("compare", a, picture("b.png", -1), "--tolerance 255 --max-differing 100%");

    assertThat(run.exits(1).out()).contains("2x1", "1x1");
  }

  @Test
  void baselinesChangeOnlyWhenAsked() throws IOException {
    Path mesh = Run.write(folder.resolve("mesh.obj"), Run.OBJ);
    Path baselines = folder.resolve("baselines");

    Run.of(COMPARE, mesh, "--baseline", baselines).isRefused("mesh.png", "--update");
    Run.of(COMPARE, mesh, "--update --baseline", baselines).exits(0);
    byte[] first = Files.readAllBytes(baselines.resolve("mesh.png"));
    Run.of(COMPARE, mesh, "--baseline", baselines).exits(0);
    Run.of(COMPARE, mesh, "--color 1,0,0 --baseline", baselines).exits(1);
    Run.of(COMPARE, mesh, "-o", baselines, "--baseline", baselines).exits(2);
    assertThat(baselines.resolve("mesh.png")).hasBinaryContent(first);
    assertThat(Run.of(COMPARE, mesh, "--update --baseline", baselines).out()).contains("kept");

    Run.of(COMPARE, mesh, "--color 1,0,0 --update --baseline", baselines).exits(0);
    Run.of(COMPARE, mesh, "--color 1,0,0 --baseline", baselines).exits(0);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "such a file cannot exist there")
  void theReportKeepsFileNamesAsText() throws Exception {
    Path odd = Run.write(folder.resolve("<b>\"x\" & \u0001.obj"), Run.OBJ);
    Path same = Run.write(folder.resolve("same.obj"), Run.OBJ);
    Path baselines = folder.resolve("baselines");
    Path report = folder.resolve("report");
    Run.of(COMPARE, odd, same, "--update --baseline", baselines).exits(0);
    Run.write(odd, Run.OBJ.replace("v 3", "v 1"));

    Run.of(COMPARE, odd, same, "<i>.obj --baseline", baselines, "--report", report).exits(2);

    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(report.resolve("junit.xml").toFile())
            .getDocumentElement();
    assertThat(suite.getAttribute("tests")).isEqualTo("3");
    assertThat(suite.getAttribute("failures")).isEqualTo("1");
    assertThat(suite.getAttribute("errors")).isEqualTo("1");
    Element failed = (Element) suite.getElementsByTagName("failure").item(0).getParentNode();
    assertThat(failed.getAttribute("name")).isEqualTo(odd.toString().replace('\u0001', '\ufffd'));
    String page = Files.readString(report.resolve("index.html"));
    assertThat(page).doesNotContain("<b>", "<i>").contains("&#60;b&#62;", "&#60;i&#62;");
    assertThat(page.split("src=\"data:image/png")).hasSize(1 + 2 * 3);
  }

  private Path picture(String name, int... argb) throws IOException {
    Pictures.save(Picture.of(argb.length, 1, argb), folder.resolve(name));
    return folder.resolve(name);
  }
}
