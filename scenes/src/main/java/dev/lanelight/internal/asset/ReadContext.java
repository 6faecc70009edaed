package dev.lanelight.internal.asset;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.ColorSpace;
import java.util.function.Consumer;

/**
 * What every reader is given.
 *
 * @param colorSpace how 8-bit colours and colour maps are decoded
 * @param workers the only threads that a reader may use
 * @param warnings receives one line for each thing that was skipped or guessed, from any thread
 * @param inPlace which meshes stay in their files
 */
public record ReadContext(
    ColorSpace colorSpace, Workers workers, Consumer<String> warnings, InPlacePolicy inPlace) {
  /** Returns a context for parsing a file again, whose warnings have been given already. */
  public ReadContext silent(Workers team) {
    return new ReadContext(colorSpace, team, warning -> {}, inPlace);
  }
}
