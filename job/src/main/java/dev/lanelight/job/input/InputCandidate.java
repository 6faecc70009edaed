package dev.lanelight.job.input;

import dev.lanelight.internal.asset.Source;
import dev.lanelight.job.input.InputNames.Location;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An {@link Input} that a search has found. Its name depends on the others, and so comes later. */
public record InputCandidate(
    String file, Location location, @Nullable Source source, long bytes, @Nullable String problem) {
  /** Returns the candidate of an argument that is no path: a demo, or an empty one. */
  public static Optional<InputCandidate> ofNonPath(String argument) {
    if (Input.isDemo(argument)) {
      String name = argument.substring(argument.indexOf(':') + 1).replaceAll("\\W", "-");
      return Optional.of(new InputCandidate(argument, new Location("demo", name), null, 0, null));
    }
    return argument.isEmpty()
        ? Optional.of(unreadable("''", "an input's name is empty; check the command line"))
        : Optional.empty();
  }

  public static InputCandidate unreadable(String file, String cause) {
    return new InputCandidate(file, new Location(file, "unread"), null, 0, file + ": " + cause);
  }

  /** Gives each candidate a name that no other has. */
  public static List<Input> toInputs(Collection<InputCandidate> candidates) {
    List<String> names = InputNames.of(candidates.stream().map(InputCandidate::location).toList());
    List<Input> inputs = new ArrayList<>();
    for (InputCandidate each : candidates) {
      inputs.add(
          new Input(
              each.file,
              names.get(inputs.size()),
              each.source,
              each.bytes,
              each.problem,
              each.location));
    }
    return List.copyOf(inputs);
  }
}
