package dev.lanelight.internal.scenefile;

/** Tells the forms of an environment's name apart, in a scene file and on the command line. */
public final class EnvironmentNames {
  private EnvironmentNames() {}

  /** Returns whether a text is meant as a colour, if perhaps a malformed one, and not as a file. */
  public static boolean isColor(String text) {
    return text.matches("#[^.]*|[-+.,\\d\\seE]*");
  }
}
