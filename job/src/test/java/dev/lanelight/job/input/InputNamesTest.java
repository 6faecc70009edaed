package dev.lanelight.job.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.job.input.InputNames.Location;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /m:dragon.ply.gz /m:v1.2.obj /m:.hidden  | dragon v1.2 .hidden
          /m:a/cow.obj /m:b/cow.obj                | a/cow b/cow
          /m/a:cow.obj /m/b:cow.obj /m/b:pig.obj   | a-cow b-cow pig
          /m/a/v:cow.obj /m/b/v:cow.obj            | a-v-cow b-v-cow
          /m:cow.obj /m:cow.stl /m:cow.stl.gz      | cow-obj cow-stl cow-stl-gz
          /m:cow.obj /m:cow.stl /m:cow-obj.ply     | cow-obj cow-stl cow-obj-ply
          /m:Cow.obj /m:cow.obj                    | Cow-obj cow-obj-2
          /a:cow.obj /a:cow.stl /b:cow.obj         | a-cow-obj a-cow-stl b-cow
          """)
  void namesAreUniqueInEitherOrder(String inputs, String expected) {
    List<Location> locations =
        Stream.of(inputs.split(" "))
            .map(input -> input.split(":"))
            .map(parts -> new Location(parts[0], parts[1]))
            .toList();

    assertThat(InputNames.of(locations)).containsExactly(expected.split(" "));
    assertThat(InputNames.of(locations.reversed()).reversed()).containsExactly(expected.split(" "));
  }
}
