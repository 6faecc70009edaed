package dev.lanelight.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class BrowserTest {
  @Test
  void opensOnlyWhereThereIsAScreenOrAChosenBrowser() {
    assertThat(Browser.command("Linux", Map.of(), "u")).isEmpty();
    assertThat(Browser.command("Linux", Map.of("DISPLAY", ":0"), "u"))
        .containsExactly("xdg-open", "u");
    assertThat(Browser.command("Linux", Map.of("BROWSER", "b"), "u")).containsExactly("b", "u");
    assertThat(Browser.command("Mac OS X", Map.of(), "u")).containsExactly("open", "u");
  }
}
