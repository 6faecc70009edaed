package dev.lanelight.internal.algebra;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Expands an equation as it reads it, by recursive descent.
 *
 * <pre>
 * equation = sum ["=" sum]
 * sum      = product {("+" | "-") product}
 * product  = signed {("*" | "/") signed | power}     the bare power as in 4x or 2(x + y)
 * signed   = ("+" | "-") signed | power
 * power    = atom [("^" | "**") signed]
 * atom     = number | "x" | "y" | "z" | "pi" | "sqrt(" sum ")" | "(" sum ")"
 * </pre>
 */
final class EquationParser {
  private static final int MAX_LENGTH = 100_000;
  private static final int MAX_NESTING = 100;
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern WORD = Pattern.compile("\\p{L}+");
  private static final Pattern VARIABLES = Pattern.compile("(?i)[xyz]+");
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private final String text;
  private int position;
  private int nesting;

  EquationParser(String equation) {
    // Equations get pasted from typeset pages. One character for another keeps the columns.
    text =
        equation
            .replace('−', '-')
            .replace('–', '-')
            .replace('·', '*')
            .replace('×', '*')
            .replace('\u00a0', ' ');
  }

  Polynomial parse() {
    if (text.length() > MAX_LENGTH) {
      throw error(MAX_LENGTH, "an equation has at most " + MAX_LENGTH + " characters");
    }
    Polynomial result = sum();
    if (take("=")) {
      result = finite(position, result.plus(-1, sum()));
    }
    if (next() < text.length()) {
      throw error(position, peek() == ')' ? "this ')' closes nothing" : expected("an operator"));
    }
    if (result.degree() == 0) {
      throw error(0, "it does not depend on x, y or z, so it describes no surface");
    }
    return result;
  }

  private Polynomial sum() {
    Polynomial result = product();
    while (peek() == '+' || peek() == '-') {
      int operator = position++;
      result = finite(operator, result.plus(text.charAt(operator) == '+' ? 1 : -1, product()));
    }
    return result;
  }

  private Polynomial product() {
    Polynomial result = signed();
    while (true) {
      int operator = next();
      if (take("*")) {
        result = multiply(operator, result, signed());
      } else if (take("/")) {
        double divisor = constant(next(), signed(), "a divisor");
        if (divisor == 0) {
          throw error(operator, "division by zero");
        }
        result = multiply(operator, result, Polynomial.constant(1 / divisor));
        if (startsFactor()) {
          throw error(position, "a factor after a division is ambiguous; add * or parentheses");
        }
      } else if (startsFactor()) {
        result = multiply(operator, result, power());
      } else {
        return result;
      }
    }
  }

  private boolean startsFactor() {
    return peek() == '(' || Character.isLetter(peek());
  }

  private Polynomial signed() {
    if (++nesting > MAX_NESTING) {
      throw error(position, "it is nested more than " + MAX_NESTING + " deep");
    }
    Polynomial result =
        take("-") ? Polynomial.constant(0).plus(-1, signed()) : take("+") ? signed() : power();
    nesting--;
    return result;
  }

  private Polynomial power() {
    Polynomial base = atom();
    int operator = next();
    if (take("^") || take("**")) {
      return raise(operator, base, constant(next(), signed(), "an exponent"));
    }
    double exponent = 0;
    while (position < text.length() && SUPERSCRIPTS.indexOf(text.charAt(position)) >= 0) {
      exponent = 10 * exponent + SUPERSCRIPTS.indexOf(text.charAt(position++));
    }
    return position == operator ? base : raise(operator, base, exponent);
  }

  private Polynomial atom() {
    int start = next();
    if (take("(")) {
      Polynomial inside = sum();
      if (!take(")")) {
        throw position == text.length()
            ? error(start, "this '(' is never closed")
            : error(position, expected("an operator or ')'"));
      }
      return inside;
    }
    String number = match(NUMBER);
    if (!number.isEmpty()) {
      position += number.length();
      return finite(start, Polynomial.constant(Double.parseDouble(number)));
    }
    return name(start, match(WORD));
  }

  private Polynomial name(int start, String word) {
    if (word.isEmpty()) {
      throw error(start, expected("a number, x, y, z or '('"));
    }
    if (VARIABLES.matcher(word).matches()) {
      // One letter at a time, so that xyz^2 is x·y·z².
      return Polynomial.variable(Character.toLowerCase(text.charAt(position++)) - 'x');
    }
    position += word.length();
    if (word.equals("pi")) {
      return Polynomial.constant(Math.PI);
    }
    if (word.equals("sqrt") && peek() == '(') {
      double square = constant(next(), atom(), "the argument of sqrt");
      return finite(start, Polynomial.constant(Math.sqrt(square)));
    }
    throw error(start, "unknown name '" + word + "'; there are only x, y, z, pi and sqrt(number)");
  }

  private Polynomial raise(int operator, Polynomial base, double exponent) {
    if (base.degree() == 0) {
      return finite(operator, Polynomial.constant(StrictMath.pow(base.value(0, 0, 0), exponent)));
    }
    if (exponent < 0 || exponent != Math.rint(exponent)) {
      throw error(operator, "a power of x, y or z must be a whole number, 0 or more");
    }
    checkDegree(operator, base.degree() * exponent);
    Polynomial result = Polynomial.constant(1);
    for (int i = 0; i < exponent; i++) {
      result = multiply(operator, result, base);
    }
    return result;
  }

  private Polynomial multiply(int operator, Polynomial a, Polynomial b) {
    checkDegree(operator, a.degree() + b.degree());
    return finite(operator, a.times(b));
  }

  private static void checkDegree(int operator, double degree) {
    if (degree > Polynomial.MAX_DEGREE) {
      throw error(
          operator,
          "the degree reaches " + (long) degree + "; the limit is " + Polynomial.MAX_DEGREE);
    }
  }

  private static double constant(int start, Polynomial value, String role) {
    if (value.degree() > 0) {
      throw error(start, role + " must not depend on x, y or z in a polynomial");
    }
    return value.value(0, 0, 0);
  }

  private static Polynomial finite(int at, Polynomial value) {
    if (!value.isFinite()) {
      throw error(at, "the result is not a finite number");
    }
    return value;
  }

  /** Skips white space, and returns the position. */
  private int next() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position;
  }

  private char peek() {
    return next() < text.length() ? text.charAt(position) : '\0';
  }

  private boolean take(String symbol) {
    boolean found = text.startsWith(symbol, next());
    position += found ? symbol.length() : 0;
    return found;
  }

  private String match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    return matcher.lookingAt() ? matcher.group() : "";
  }

  private String expected(String what) {
    return "expected "
        + what
        + ", not "
        + (position < text.length()
            ? "'" + Character.toString(text.codePointAt(position)) + "'"
            : "the end");
  }

  private static IllegalArgumentException error(int at, String problem) {
    return new IllegalArgumentException("column " + (at + 1) + " of the equation: " + problem);
  }
}
