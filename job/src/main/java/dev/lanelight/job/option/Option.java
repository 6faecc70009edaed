package dev.lanelight.job.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One option, described for any argument parser. A front end passes each occurrence to {@link
 * #apply}.
 *
 * @param valueLabel what help calls the value; null for a flag
 * @param choices the words that the value can be, for completion
 * @param negatable whether the flag also has a {@code --no-} form
 */
public record Option(
    List<String> names,
    @Nullable String valueLabel,
    String description,
    List<String> choices,
    boolean negatable,
    Consumer<String> action) {
  /** In a description, this stands for the choices. */
  static final String CHOICES = "{choices}";

  static Option flag(String name, String description, Consumer<Boolean> action) {
    return new Option(
        List.of(name),
        null,
        description,
        List.of(),
        false,
        text -> action.accept(OptionValues.bool(text)));
  }

  static Option negatableFlag(String name, String description, Consumer<Boolean> action) {
    return new Option(
        List.of(name),
        null,
        description,
        List.of(),
        true,
        text -> action.accept(OptionValues.bool(text)));
  }

  static Option value(String name, String label, String description, Consumer<String> action) {
    return new Option(List.of(name), label, description, List.of(), false, action);
  }

  /** Returns an option whose value is one of an enum's constants, in lower case. */
  static <E extends Enum<E>> Option choice(
      String name, String label, String description, E[] constants, Consumer<E> action) {
    List<String> words = new ArrayList<>();
    for (E constant : constants) {
      words.add(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    String listed = String.join(", ", words);
    return new Option(
        List.of(name),
        label,
        description.replace(CHOICES, listed),
        words,
        false,
        text -> {
          int index = words.indexOf(text.toLowerCase(Locale.ROOT));
          if (index < 0) {
            throw new IllegalArgumentException("'" + text + "' is not one of " + listed);
          }
          action.accept(constants[index]);
        });
  }

  /** Returns this option, taking several values between commas. */
  Option commaSeparated() {
    return new Option(
        names,
        valueLabel + ",...",
        description,
        choices,
        negatable,
        text -> List.of(text.split(",", text.matches(",+") ? -1 : 0)).forEach(action));
  }

  /** Returns this option, with something to do ahead of each occurrence. */
  Option before(Runnable first) {
    return new Option(
        names,
        valueLabel,
        description,
        choices,
        negatable,
        text -> {
          first.run();
          action.accept(text);
        });
  }

  Option withShortName(String name) {
    return new Option(
        List.of(name, names.getFirst()), valueLabel, description, choices, negatable, action);
  }

  public boolean isFlag() {
    return valueLabel == null;
  }

  /**
   * Takes one value: for a flag, {@code true} or {@code false}.
   *
   * @throws IllegalArgumentException with a message for the user, if the value is malformed
   */
  public void apply(String value) {
    action.accept(value);
  }
}
