package dev.lanelight.internal.algebra;

/** An expanded polynomial Σ c·x^i·y^j·z^k, as flat arrays of its non-zero terms. Immutable. */
public final class Polynomial {
  /** The highest degree, which bounds a polynomial at 455 terms however it is written. */
  public static final int MAX_DEGREE = 12;

  private static final int SIDE = MAX_DEGREE + 1;

  private final double[] coefficients;

  /** Three for each term: i, j, k. Terms ascend by i, then j, then k. */
  private final int[] exponents;

  private final int degree;

  /** Gathers the non-zero entries of a table that is laid out by {@link #slot}. */
  private Polynomial(double[] table) {
    int terms = 0;
    for (double coefficient : table) {
      terms += coefficient == 0 ? 0 : 1;
    }
    coefficients = new double[terms];
    exponents = new int[3 * terms];
    int highest = 0;
    for (int slot = 0, term = 0; term < terms; slot++) {
      if (table[slot] != 0) {
        int i = slot / (SIDE * SIDE);
        int j = slot / SIDE % SIDE;
        int k = slot % SIDE;
        coefficients[term] = table[slot];
        exponents[3 * term] = i;
        exponents[3 * term + 1] = j;
        exponents[3 * term + 2] = k;
        highest = Math.max(highest, i + j + k);
        term++;
      }
    }
    degree = highest;
  }

  /**
   * Expands an equation to its left side minus its right side.
   *
   * @throws IllegalArgumentException for a bad equation; the message names the column
   */
  public static Polynomial parse(String equation) {
    return new EquationParser(equation).parse();
  }

  static Polynomial constant(double value) {
    return new Polynomial(new double[] {value});
  }

  /** Returns x, y or z for axis 0, 1 or 2. */
  static Polynomial variable(int axis) {
    double[] table = emptyTable();
    table[stride(axis)] = 1;
    return new Polynomial(table);
  }

  /** Returns the greatest i + j + k of any term. */
  public int degree() {
    return degree;
  }

  public int termCount() {
    return coefficients.length;
  }

  /** Returns a copy of the terms' coefficients. */
  public double[] coefficients() {
    return coefficients.clone();
  }

  /** Returns a copy of the exponents: i, j and k of each term, ascending by i, then j, then k. */
  public int[] exponents() {
    return exponents.clone();
  }

  public double value(double x, double y, double z) {
    double sum = 0;
    for (int term = 0; term < coefficients.length; term++) {
      sum +=
          coefficients[term]
              * power(x, exponents[3 * term])
              * power(y, exponents[3 * term + 1])
              * power(z, exponents[3 * term + 2]);
    }
    return sum;
  }

  /** Returns the partial derivative by x, y or z for axis 0, 1 or 2. */
  public Polynomial derivative(int axis) {
    double[] table = emptyTable();
    for (int term = 0; term < coefficients.length; term++) {
      int exponent = exponents[3 * term + axis];
      if (exponent > 0) {
        table[slot(term) - stride(axis)] = exponent * coefficients[term];
      }
    }
    return new Polynomial(table);
  }

  /** Returns the coefficients, lowest first, of what remains along one axis through a point. */
  public double[] along(int axis, double[] point) {
    int second = (axis + 1) % 3;
    int third = (axis + 2) % 3;
    double[] line = new double[degree + 1];
    for (int term = 0; term < coefficients.length; term++) {
      line[exponents[3 * term + axis]] +=
          coefficients[term]
              * power(point[second], exponents[3 * term + second])
              * power(point[third], exponents[3 * term + third]);
    }
    return line;
  }

  /** Evaluates a polynomial in one variable, whose coefficients come lowest first. */
  public static double horner(double[] coefficients, int degree, double t) {
    double value = coefficients[degree];
    for (int i = degree - 1; i >= 0; i--) {
      value = value * t + coefficients[i];
    }
    return value;
  }

  /** Returns this + sign · other. */
  Polynomial plus(double sign, Polynomial other) {
    double[] table = emptyTable();
    for (int term = 0; term < coefficients.length; term++) {
      table[slot(term)] = coefficients[term];
    }
    for (int term = 0; term < other.coefficients.length; term++) {
      table[other.slot(term)] += sign * other.coefficients[term];
    }
    return new Polynomial(table);
  }

  /** Multiplies. The caller keeps the degree within the limit, so slots add without a carry. */
  Polynomial times(Polynomial other) {
    double[] table = emptyTable();
    for (int a = 0; a < coefficients.length; a++) {
      for (int b = 0; b < other.coefficients.length; b++) {
        table[slot(a) + other.slot(b)] += coefficients[a] * other.coefficients[b];
      }
    }
    return new Polynomial(table);
  }

  boolean isFinite() {
    for (double coefficient : coefficients) {
      if (!Double.isFinite(coefficient)) {
        return false;
      }
    }
    return true;
  }

  private int slot(int term) {
    return (exponents[3 * term] * SIDE + exponents[3 * term + 1]) * SIDE + exponents[3 * term + 2];
  }

  private static int stride(int axis) {
    return axis == 0 ? SIDE * SIDE : axis == 1 ? SIDE : 1;
  }

  private static double[] emptyTable() {
    return new double[SIDE * SIDE * SIDE];
  }

  private static double power(double base, int exponent) {
    double result = 1;
    for (int i = 0; i < exponent; i++) {
      result *= base;
    }
    return result;
  }
}
