package dev.lanelight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HelpTest {
  private static final Pattern OPTION = Pattern.compile("(?m)^  (?:-\\w,|   ) (--[-\\w\\[\\]]+)");

  @ParameterizedTest
  @CsvSource({"render, --output", "compare, --baseline", "bench, --lanes"})
  void examplesAndCommonOptionsComeFirstAndEachOptionComesOnce(String command, String first) {
    String help = Run.of(command, "--help").exits(0).out();
    assertThat(help)
        .containsSubsequence("Examples:", "Common options:", "--size=", "Camera:", "Running:");
    List<String> options = OPTION.matcher(help).results().map(found -> found.group(1)).toList();
    assertThat(options).startsWith(first).doesNotHaveDuplicates();
    assertThat(options).contains("--[no-]shadows", "--fov", "--threads", "--strict", "--help");
  }

  @ParameterizedTest
  @ValueSource(strings = {"render", "compare", "bench", "info"})
  void examplesUseOnlyOptionsThatTheCommandHas(String command) {
    String help = Run.of(command, "--help").exits(0).out();
    List<String> options = OPTION.matcher(help).results().map(found -> found.group(1)).toList();
    List<String> examples = help.lines().filter(line -> line.startsWith("  lanelight ")).toList();
    assertThat(examples).hasSizeGreaterThan(1);
    for (String example : examples) {
      assertThat(Stream.of(example.split(" ")).filter(word -> word.startsWith("--")))
          .isSubsetOf(options);
    }
  }
}
