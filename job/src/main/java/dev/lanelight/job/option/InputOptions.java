package dev.lanelight.job.option;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that say how far inputs are trusted. */
public final class InputOptions {
  private @Nullable String confine;
  private boolean strict;

  public List<Option> options() {
    return List.of(
        Option.value(
            "--confine",
            "DIR",
            "Treat any file outside DIR that an input names as missing.",
            text -> {
              // An unset shell variable must not come to mean the current folder.
              if (text.isEmpty()) {
                throw OptionValues.malformed(text, "a folder's name");
              }
              confine = text;
            }),
        Option.flag(
            "--strict",
            "Make a warning about an input an error, and write nothing for it.",
            on -> strict = on));
  }

  /** Returns the folder that the files an input names must lie in, if there is one. */
  public @Nullable String confine() {
    return confine;
  }

  public boolean strict() {
    return strict;
  }
}
