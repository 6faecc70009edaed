package dev.lanelight.job.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lanelight.internal.scenefile.NamedView;
import dev.lanelight.job.output.Output.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputPlanTest {
  private static final List<NamedView> TWO_VIEWS = List.of(NamedView.FRONT, NamedView.TOP);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                     | 0 | 0 | STILL     | cow.png
          out/                   | 0 | 0 | STILL     | out/cow.png
          a.jpg                  | 1 | 0 | STILL     | a.jpg
          a.jpg                  | 2 | 0 | STILL     | a-front.jpg a-top.jpg
          ''                     | 0 | 2 | STILL     | cow-000.png cow-001.png
          a.ppm                  | 0 | 2 | STILL     | a-000.ppm a-001.ppm
          a.gif                  | 0 | 2 | ANIMATION | a.gif
          a.png                  | 2 | 2 | ANIMATION | a-front.png a-top.png
          -                      | 0 | 2 | ANIMATION | -
          {frame}.png            | 2 | 1 | STILL     | 000-front.png 000-top.png
          {name}/{view}.png      | 0 | 0 | STILL     | cow/default.png
          """)
  void namesEveryShot(String template, int views, int frames, Kind kind, String names) {
    List<Viewpoint> viewpoints = Viewpoint.all(TWO_VIEWS.subList(0, views), frames);
    List<Output> outputs = OutputPlan.of(template, viewpoints, false).outputs("cow");

    assertThat(outputs).extracting(Output::name).containsExactly(names.split(" "));
    assertThat(outputs).extracting(Output::kind).containsOnly(kind);
    assertThat(outputs).flatExtracting(Output::viewpoints).isEqualTo(viewpoints);
  }

  @Test
  void sheetsHoldWhatTheTemplateDoesNotTellApart() {
    List<Viewpoint> viewpoints = Viewpoint.all(TWO_VIEWS, 3);

    assertThat(OutputPlan.of("", viewpoints, true).outputs("cow").getFirst().viewpoints())
        .hasSize(6);
    assertThat(OutputPlan.of("{view}.png", viewpoints, true).outputs("cow"))
        .extracting(output -> output.viewpoints().size())
        .containsExactly(3, 3);
  }

  @Test
  void framesSortInOrderHoweverMany() {
    assertThat(OutputPlan.ofStills("a.png", Viewpoint.all(List.of(), 1001)).outputs("cow"))
        .extracting(Output::name)
        .startsWith("a-0000.png")
        .endsWith("a-1000.png");
  }

  @Test
  void bracesInAnInputsNameStayText() {
    List<Output> outputs = OutputPlan.of("", Viewpoint.all(List.of(), 0), false).outputs("{view}");

    assertThat(outputs).extracting(Output::name).containsExactly("{view}.png");
  }

  @Test
  void refusesTemplatesThatCannotWork() {
    List<Viewpoint> viewpoints = Viewpoint.all(TWO_VIEWS, 0);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> OutputPlan.of("{nmae}.png", viewpoints, false))
        .withMessageContaining("{nmae}");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OutputPlan.of("a.bmp", viewpoints, false))
        .withMessageContaining(".png");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OutputPlan.of("-", viewpoints, false))
        .withMessageContaining("--sheet");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OutputPlan.of("a.png", viewpoints, false).checkInputCount(2))
        .withMessageContaining("{name}");
  }
}
