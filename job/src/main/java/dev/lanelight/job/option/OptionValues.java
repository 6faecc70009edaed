package dev.lanelight.job.option;

import dev.lanelight.model.Vec3;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Parsers for the values that several options share. */
final class OptionValues {
  private OptionValues() {}

  /** Parses exactly {@code count} finite numbers between commas, or says that it wanted a form. */
  static double[] numbers(String text, int count, String form) {
    String[] parts = text.split(",", -1);
    double[] numbers = new double[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = parts.length == count ? numberOrNan(parts[i]) : Double.NaN;
      if (!Double.isFinite(numbers[i])) {
        throw new IllegalArgumentException("'" + text + "' is not " + form);
      }
    }
    return numbers;
  }

  static Vec3 vector(String text, String form) {
    double[] xyz = numbers(text, 3, form);
    return new Vec3(xyz[0], xyz[1], xyz[2]);
  }

  private static double numberOrNan(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** A converter whose refusals reach the user without the name of a Java class. */
  abstract static class Parser<T> implements ITypeConverter<T> {
    abstract T parse(String text);

    @Override
    public final T convert(String text) {
      try {
        return parse(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  /** An enum's constants as lower-case words, which it also lists for help and completion. */
  abstract static class Words<E extends Enum<E>> extends Parser<E> implements Iterable<String> {
    private final E[] constants;

    Words(E[] constants) {
      this.constants = constants;
    }

    @Override
    final E parse(String text) {
      for (E constant : constants) {
        if (word(constant).equalsIgnoreCase(text)) {
          return constant;
        }
      }
      throw new IllegalArgumentException("'" + text + "' is not one of " + String.join(", ", this));
    }

    @Override
    public final Iterator<String> iterator() {
      return Arrays.stream(constants).map(Words::word).iterator();
    }

    private static String word(Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  static final class PointParser extends Parser<Vec3> {
    @Override
    Vec3 parse(String text) {
      return vector(text, "X,Y,Z");
    }
  }

  static final class ColorParser extends Parser<ColorArgument> {
    @Override
    ColorArgument parse(String text) {
      return ColorArgument.parse(text);
    }
  }
}
