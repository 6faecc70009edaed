package dev.lanelight.cli.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lanelight.Picture;
import dev.lanelight.internal.image.PngText;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.input.InputNames;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.OutputPlan;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds each input's baselines in a folder.
 *
 * <p>An input's name depends on the other inputs, so its baseline may be stored under any name that
 * it could have had. A baseline records its input's file name. One that does not, or that two
 * inputs could own, goes to the input whose picture it holds.
 */
public final class Baselines {
  private static final String KEYWORD = "Lanelight input";

  /** Tells whether a stored picture is the one that was just rendered. */
  @FunctionalInterface
  public interface Matcher {
    boolean matches(Output stored) throws IOException;
  }

  /**
   * A stored file that may be an input's baseline.
   *
   * @param recorded whether it names the input
   * @param contested whether another input, which has no baseline of its own, may own it
   */
  private record Stored(Output file, boolean recorded, boolean contested) {}

  private final Path folder;
  private final OutputPlan plan;
  private final Map<String, List<Input>> inputsByName = new HashMap<>();
  private final Set<String> currentNames = new HashSet<>();
  private final Set<Path> claimed = new HashSet<>();

  /** Takes the plan of the files in the folder, and all of the command's inputs. */
  public Baselines(Path folder, OutputPlan plan, List<Input> inputs) {
    this.folder = folder;
    this.plan = plan;
    for (Input input : inputs) {
      currentNames.add(input.name());
      for (String name : namesOf(input)) {
        inputsByName.computeIfAbsent(name, key -> new ArrayList<>()).add(input);
      }
    }
  }

  /** Writes a baseline that records its input. */
  public static void write(Picture picture, Input input, OutputStream out, Workers workers)
      throws IOException {
    PngText.write(picture, KEYWORD, label(input), out, workers);
  }

  /** Returns the existing files that may be the baseline for one of an input's outputs. */
  public List<Output> candidates(Input input, Output output) {
    return stored(input, output).stream().map(Stored::file).toList();
  }

  /** Returns the stored baseline for one of an input's outputs, if it has one. */
  public @Nullable Output claim(Input input, Output output, Matcher matcher) throws IOException {
    Output file = choose(stored(input, output), matcher);
    if (file != null) {
      claimed.add(pathOf(file));
    }
    return file;
  }

  /** Returns where a new baseline goes: under the input's name, unless that file is another's. */
  public Output claimNew(Input input, Output output) {
    List<String> names = namesOf(input);
    Output file = output;
    for (int i = names.indexOf(input.name()) + 1; exists(file); i++) {
      String name = i < names.size() ? names.get(i) : null;
      if (name == null) {
        throw new IllegalArgumentException(
            output.name() + " is the baseline of another input; remove it");
      }
      file = currentNames.contains(name) ? file : plan.renamed(output, name);
    }
    claimed.add(pathOf(file));
    return file;
  }

  /** Claims all that may belong to an input which could not be compared. */
  public void claimAll(Input input) {
    for (Output output : plan.outputs(input.name())) {
      candidates(input, output).forEach(file -> claimed.add(pathOf(file)));
    }
  }

  /**
   * Returns the PNG files in and below the folder that no input has claimed, except hidden ones.
   */
  public List<Path> unclaimed() throws IOException {
    List<Path> found = new ArrayList<>();
    addUnclaimed(folder, found);
    return found;
  }

  private void addUnclaimed(Path directory, List<Path> found) throws IOException {
    if (!Files.isDirectory(directory) || !Files.isReadable(directory)) {
      return;
    }
    try (Stream<Path> entries = Files.list(directory)) {
      for (Path entry : entries.sorted().toList()) {
        String name = String.valueOf(entry.getFileName());
        if (name.startsWith(".")) {
          continue;
        }
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          addUnclaimed(entry, found);
        } else if (name.endsWith(".png") && !claimed.contains(identity(entry))) {
          found.add(entry);
        }
      }
    }
  }

  private static @Nullable Output choose(List<Stored> stored, Matcher matcher) throws IOException {
    if (!stored.isEmpty()
        && !stored.getFirst().contested
        && (stored.size() == 1 || stored.getFirst().recorded)) {
      return stored.getFirst().file;
    }
    for (Stored each : stored) {
      if (matcher.matches(each.file)) {
        return each.file;
      }
    }
    return stored.stream()
        .filter(each -> !each.contested)
        .map(Stored::file)
        .findFirst()
        .orElse(null);
  }

  /** The most specific name comes first. */
  private List<Stored> stored(Input input, Output output) {
    List<Stored> stored = new ArrayList<>();
    for (String name : namesOf(input).reversed()) {
      Output file = plan.renamed(output, name);
      boolean current = name.equals(input.name());
      if (!exists(file)
          || claimed.contains(pathOf(file))
          || (!current && currentNames.contains(name))) {
        continue;
      }
      String label = labelIn(file);
      boolean recorded = label(input).equals(label);
      // A baseline that was copied from an input of another name says nothing about this one.
      if (label == null || recorded || !stem(label).equals(stem(label(input)))) {
        boolean contested =
            !current
                && sharers(name).stream()
                    .anyMatch(
                        other ->
                            !other.equals(input)
                                && (!recorded || label(other).equals(label))
                                && !hasOwn(other, output));
        stored.add(new Stored(file, recorded, contested));
      }
    }
    return stored;
  }

  private boolean hasOwn(Input input, Output output) {
    return namesOf(input).stream()
        .anyMatch(name -> sharers(name).size() == 1 && exists(plan.renamed(output, name)));
  }

  private List<Input> sharers(String name) {
    return inputsByName.getOrDefault(name, List.of());
  }

  private static List<String> namesOf(Input input) {
    InputNames.Location location = input.location();
    Set<String> names =
        new LinkedHashSet<>(location == null ? List.of() : InputNames.alternatives(location));
    names.add(input.name());
    return List.copyOf(names);
  }

  /** Returns the input's file name, in ASCII. */
  private static String label(Input input) {
    InputNames.Location location = input.location();
    String path = location == null ? input.name() : location.path();
    return URLEncoder.encode(path.substring(path.lastIndexOf('/') + 1), UTF_8);
  }

  private static String stem(String label) {
    return label.toLowerCase(Locale.ROOT).replaceFirst("\\.[^.]*(\\.gz)?$", "");
  }

  private static @Nullable String labelIn(Output file) {
    try (InputStream in = Files.newInputStream(Path.of(file.name()))) {
      return PngText.read(in, KEYWORD);
    } catch (IOException e) {
      return null; // Reading its picture reports this.
    }
  }

  private static boolean exists(Output file) {
    return new File(file.name()).isFile();
  }

  private static Path pathOf(Output file) {
    return identity(Path.of(file.name()));
  }

  /** Follows the spelling on a disk that ignores case, but no links. */
  private static Path identity(Path file) {
    try {
      return file.toRealPath(LinkOption.NOFOLLOW_LINKS);
    } catch (IOException missing) {
      return file.toAbsolutePath().normalize();
    }
  }
}
