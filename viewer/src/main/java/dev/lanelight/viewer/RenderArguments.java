package dev.lanelight.viewer;

import dev.lanelight.job.option.Option;
import dev.lanelight.job.option.OutputOptions;
import dev.lanelight.job.option.RenderJobOptions;
import dev.lanelight.job.option.SceneOptions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The options of a {@code render} command, in order. Both a picture and its command line are made
 * from them, and so cannot disagree.
 */
public final class RenderArguments {
  public static final RenderArguments NONE = new RenderArguments(List.of());

  /** For their names and kinds alone. */
  private static final Map<String, Option> KNOWN = byName(new RenderJobOptions().options());

  private static final Set<String> MATERIALS =
      byName(new SceneOptions().optionGroups().getOrDefault(SceneOptions.MATERIALS, List.of()))
          .keySet();

  /** An option's long name and its value, which for a flag is true or false. */
  private record Argument(String name, String value) {}

  private final List<Argument> arguments;

  private RenderArguments(List<Argument> arguments) {
    this.arguments = arguments;
  }

  /** Returns these with one more occurrence of an option. */
  public RenderArguments plus(String name, String value) {
    List<Argument> more = new ArrayList<>(arguments);
    more.add(new Argument(name, value));
    return new RenderArguments(more);
  }

  /** Leaves out, with a warning each, the options that name outputs or ask for more pictures. */
  public RenderArguments forOnePicture(Consumer<String> warn) {
    List<String> unused = new ArrayList<>(byName(new OutputOptions().options()).keySet());
    unused.addAll(List.of("--turntable", "--sphere-views", "--cameras"));
    RenderArguments kept = this;
    for (String name : unused) {
      if (has(name)) {
        warn.accept(name + " is left out, since view shows one picture and writes no file");
        kept = kept.without(name);
      }
    }
    for (String name : List.of("--view", "--layer")) {
      if (has(name)) {
        String list = values(name).getLast();
        String first = list.split(",", -1)[0];
        if (list.contains(",")) {
          warn.accept("view shows one picture, and starts with " + name + " " + first);
        }
        kept = kept.with(name, first);
      }
    }
    return kept;
  }

  /** Returns the words that an option's value can be; none if it is free. */
  static List<String> choices(String name) {
    return option(KNOWN, name).choices();
  }

  /** Returns these with an option set, in place of its earlier occurrences. */
  RenderArguments with(String name, String value) {
    return without(name).plus(name, value);
  }

  RenderArguments without(String... names) {
    List<Argument> kept = new ArrayList<>(arguments);
    kept.removeIf(argument -> List.of(names).contains(argument.name));
    return new RenderArguments(kept);
  }

  boolean has(String name) {
    return !values(name).isEmpty();
  }

  /** Returns the last value of an option, in lower case; empty if it has none. */
  String word(String name) {
    return has(name) ? values(name).getLast().toLowerCase(Locale.ROOT) : "";
  }

  /**
   * Returns the options that {@code render} would make of these.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  RenderJobOptions parse() {
    RenderJobOptions options = new RenderJobOptions();
    Map<String, Option> named = byName(options.options());
    for (Argument argument : arguments) {
      option(named, argument.name).apply(argument.value);
    }
    options.scene().check();
    return options;
  }

  /** Returns the words of those that change a scene's objects. */
  List<String> materialWords() {
    List<String> words = new ArrayList<>();
    for (Argument argument : arguments) {
      if (MATERIALS.contains(argument.name)) {
        words.addAll(wordsOf(argument));
      }
    }
    return words;
  }

  /** Returns the command that renders an input with these, for a POSIX shell. */
  String command(String input) {
    // Such a name would be taken for an option, or for a file of arguments.
    boolean ambiguous = input.length() > 1 && (input.startsWith("-") || input.startsWith("@"));
    StringBuilder line = new StringBuilder("lanelight render ");
    line.append(quoted(ambiguous ? "./" + input : input));
    for (Argument argument : arguments) {
      for (String word : wordsOf(argument)) {
        line.append(' ').append(quoted(word));
      }
    }
    return line.toString();
  }

  private List<String> values(String name) {
    List<String> values = new ArrayList<>();
    for (Argument argument : arguments) {
      if (argument.name.equals(name)) {
        values.add(argument.value);
      }
    }
    return values;
  }

  private static List<String> wordsOf(Argument argument) {
    Option option = option(KNOWN, argument.name);
    String value = argument.value;
    if (!option.isFlag()) {
      return value.startsWith("-") || value.startsWith("@")
          ? List.of(argument.name + "=" + value)
          : List.of(argument.name, value);
    } else if (Boolean.parseBoolean(value)) {
      return List.of(argument.name);
    } else if (option.negatable()) {
      return List.of("--no-" + argument.name.substring(2));
    }
    return List.of(argument.name + "=false");
  }

  private static String quoted(String word) {
    // zsh expands a leading equals sign.
    return word.matches("[\\w+,./:-][\\w+,./:=@-]*")
        ? word
        : "'" + word.replace("'", "'\\''") + "'";
  }

  private static Option option(Map<String, Option> options, String name) {
    return Objects.requireNonNull(options.get(name), name);
  }

  private static Map<String, Option> byName(List<Option> options) {
    Map<String, Option> named = new LinkedHashMap<>();
    for (Option option : options) {
      named.put(option.names().getLast(), option);
    }
    return named;
  }
}
