package dev.lanelight.internal.ray;

import static dev.lanelight.internal.algebra.Polynomial.MAX_DEGREE;

import dev.lanelight.internal.algebra.Polynomial;

/**
 * Finds where a polynomial in one variable changes sign. One thread owns a solver.
 *
 * <p>Between two roots of its derivative a polynomial is monotonic, so it has a root there exactly
 * if the ends differ in sign. Working up from the last derivative therefore separates roots however
 * close they are, as they are at a silhouette, where stepping along the ray would skip a pair.
 */
final class RootFinder {
  /** Bisection alone would reach the last bit within this many steps. */
  private static final int MAX_STEPS = 64;

  /** The last step, as a fraction of the whole interval. Newton's method leaves far less error. */
  private static final double TOLERANCE = 1e-11;

  /** Row k holds the coefficients of the k-th derivative, lowest first. */
  private final double[][] derivatives = new double[MAX_DEGREE + 1][MAX_DEGREE + 1];

  private final double[] roots = new double[MAX_DEGREE + 1];

  /** Returns the array for the polynomial's coefficients, lowest first. */
  double[] coefficients() {
    return derivatives[0];
  }

  /** Returns the least root between two ends, or NaN. */
  double first(int degree, double from, double to) {
    for (int order = 1; order < degree; order++) {
      for (int i = 0; i <= degree - order; i++) {
        derivatives[order][i] = (i + 1) * derivatives[order - 1][i + 1];
      }
    }
    int count = 0;
    for (int order = degree - 1; order >= 0; order--) {
      count = isolate(derivatives[order], degree - order, from, to, count, order == 0);
    }
    return count > 0 ? roots[0] : Double.NaN;
  }

  /** Replaces the derivative's roots with the polynomial's own, and counts them. */
  private int isolate(
      double[] polynomial, int degree, double from, double to, int extrema, boolean firstOnly) {
    roots[extrema] = to;
    int count = 0;
    double left = from;
    double atLeft = Polynomial.horner(polynomial, degree, left);
    for (int i = 0; i <= extrema && !(firstOnly && count > 0); i++) {
      double right = roots[i];
      double atRight = Polynomial.horner(polynomial, degree, right);
      if ((atLeft < 0) != (atRight < 0)) {
        roots[count++] =
            refine(
                polynomial,
                degree,
                atLeft < 0 ? left : right,
                atLeft < 0 ? right : left,
                TOLERANCE * (to - from));
      }
      left = right;
      atLeft = atRight;
    }
    return count;
  }

  /** Newton's method, which bisects whenever it would leave the bracket or is slow. */
  private static double refine(
      double[] polynomial, int degree, double negativeEnd, double positiveEnd, double tolerance) {
    double negative = negativeEnd;
    double positive = positiveEnd;
    double t = (negative + positive) / 2;
    double lastStep = Math.abs(positive - negative);
    for (int steps = 0; steps < MAX_STEPS && lastStep > tolerance; steps++) {
      double value = polynomial[degree];
      double slope = 0;
      for (int i = degree - 1; i >= 0; i--) {
        slope = slope * t + value;
        value = value * t + polynomial[i];
      }
      if (value < 0) {
        negative = t;
      } else {
        positive = t;
      }
      double next = t - value / slope;
      if (!((next - negative) * (next - positive) <= 0 && Math.abs(next - t) < 0.75 * lastStep)) {
        next = (negative + positive) / 2;
      }
      lastStep = Math.abs(next - t);
      t = next;
    }
    return t;
  }
}
