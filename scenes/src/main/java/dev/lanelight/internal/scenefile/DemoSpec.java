package dev.lanelight.internal.scenefile;

import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.internal.shape.Demo;
import dev.lanelight.model.Scene;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code demo:NAME[:TRIANGLES]}. */
final class DemoSpec {
  private static final String PREFIX = "demo:";
  private static final int MAX_MILLIONS = 500;
  private static final Pattern COUNT = Pattern.compile("(\\d+(?:\\.\\d+(?=[km]))?)([km]?)");

  private DemoSpec() {}

  static Scene scene(String input, Workers workers) throws BadInputException {
    String bare = input.startsWith(PREFIX) ? input.substring(PREFIX.length()) : input;
    String[] parts = bare.toLowerCase(Locale.ROOT).split(":", 2);
    Map<String, Demo> demos = Spelling.namesOf(Demo.values());
    Demo demo = demos.get(parts[0]);
    if (demo == null) {
      throw new BadInputException(
          PREFIX + bare + ": there is no such demo; use " + Spelling.listOfChoices(demos.keySet()));
    }
    double triangles = parts.length == 1 ? demo.defaultTriangles() : count(parts[1]);
    if (triangles < 1 || triangles > MAX_MILLIONS * 1e6) {
      throw new BadInputException(
          PREFIX
              + bare
              + ": give the triangles as a number from 1 to "
              + MAX_MILLIONS
              + "m, such as 5000, 500k or 2m");
    }
    return demo.scene((int) Math.rint(triangles), workers);
  }

  /** Returns 0 for what is no count. */
  private static double count(String text) {
    Matcher matcher = COUNT.matcher(text);
    if (!matcher.matches()) {
      return 0;
    }
    String unit = matcher.group(2);
    return Double.parseDouble(matcher.group(1))
        * (unit.isEmpty() ? 1 : unit.equals("k") ? 1e3 : 1e6);
  }
}
