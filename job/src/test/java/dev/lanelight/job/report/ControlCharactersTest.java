package dev.lanelight.job.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ControlCharactersTest {
  @Test
  void onlyControlCharactersAreEscaped() {
    assertThat(ControlCharacters.escape("a\033[2J\r\n\177\u009b\u202e"))
        .isEqualTo("a\\u001b[2J\\u000d\\n\\u007f\\u009b\\u202e");
    assertThat(ControlCharacters.escape("C:\\stühl 椅子.obj")).isEqualTo("C:\\stühl 椅子.obj");
  }

  @Test
  void jsonEscapesWhatItsGrammarWouldLetThrough() {
    assertThat(JsonObject.forInput("\177\u009b").toString())
        .isEqualTo("{\"file\":\"\\u007f\\u009b\"}");
  }
}
