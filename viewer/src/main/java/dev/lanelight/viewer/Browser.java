package dev.lanelight.viewer;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Opens the user's browser. {@code java.awt.Desktop} cannot, since the JVM runs headless. */
public final class Browser {
  private Browser() {}

  /** Starts to open an address, and returns a note for the user if it cannot. */
  public static Optional<String> open(String url) {
    List<String> command = command(System.getProperty("os.name", ""), System.getenv(), url);
    if (command.isEmpty()) {
      return Optional.of(
          "There is no display here. Forward the port with ssh -L, and open the address there.");
    }
    try {
      new ProcessBuilder(command)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start()
          .getOutputStream()
          .close();
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of("Cannot start " + command.getFirst() + "; open the address yourself.");
    }
  }

  /** Returns the command that opens an address; none if there is no screen to show it on. */
  static List<String> command(String system, Map<String, String> environment, String url) {
    String chosen = environment.getOrDefault("BROWSER", "");
    if (!chosen.isEmpty()) {
      return List.of(chosen, url);
    } else if (system.startsWith("Windows")) {
      return List.of("rundll32", "url.dll,FileProtocolHandler", url);
    } else if (system.startsWith("Mac")) {
      return List.of("open", url);
    }
    String display =
        environment.getOrDefault("DISPLAY", "") + environment.getOrDefault("WAYLAND_DISPLAY", "");
    return display.isEmpty() ? List.of() : List.of("xdg-open", url);
  }
}
