package dev.lanelight.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RenderArgumentsTest {
  @Test
  void flagsAndAwkwardValuesAreWrittenAsRenderReadsThem() {
    RenderArguments arguments =
        RenderArguments.NONE
            .plus("--shadows", "true")
            .plus("--edges", "false")
            .plus("--eye", "-1,2,3")
            .plus("--background", "#102030")
            .with("--shadows", "true");
    assertThat(arguments.command("-a.ply"))
        .isEqualTo(
            "lanelight render ./-a.ply --no-edges --eye=-1,2,3 --background '#102030' --shadows");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a b.ply", "it's.ply", "$HOME`pwd`;*.ply", "a\nb\\\".ply", "~", "=a", "{a,b}"})
  void aShellReadsTheNameBackUnchanged(String name) throws Exception {
    String script = "lanelight() { printf '%s|' \"$@\"; }; " + RenderArguments.NONE.command(name);
    Process shell = new ProcessBuilder("sh", "-c", script).start();
    assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo("render|" + name + "|");
  }

  @Test
  void optionsForFilesAndSeriesAreLeftOutWithAWarning() {
    List<String> warnings = new ArrayList<>();
    RenderArguments still =
        RenderArguments.NONE
            .plus("--output", "a.gif")
            .plus("--turntable", "9")
            .plus("--view", "top,iso")
            .plus("--aa", "1")
            .forOnePicture(warnings::add);
    assertThat(still.command("a.ply")).isEqualTo("lanelight render a.ply --aa 1 --view top");
    assertThat(warnings).hasSize(3);
  }
}
