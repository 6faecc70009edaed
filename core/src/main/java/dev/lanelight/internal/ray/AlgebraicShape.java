package dev.lanelight.internal.ray;

import dev.lanelight.internal.algebra.Polynomial;
import dev.lanelight.model.AlgebraicSurface;
import dev.lanelight.model.Vec3;

/** An algebraic surface: the points within a bound where a polynomial is zero. Immutable. */
final class AlgebraicShape implements AnalyticShape {
  /** A surface that lies in a face of its box must not come and go with rounding. */
  private static final double BOUND_MARGIN = 1e-9;

  private final int degree;
  private final double[] coefficients;
  private final int[] exponents;
  private final Polynomial[] derivatives = new Polynomial[3];
  private final boolean inSphere;
  private final double[] low;
  private final double[] high;

  AlgebraicShape(AlgebraicSurface surface) {
    Polynomial polynomial = Polynomial.parse(surface.equation());
    degree = polynomial.degree();
    coefficients = polynomial.coefficients();
    exponents = polynomial.exponents();
    for (int axis = 0; axis < 3; axis++) {
      derivatives[axis] = polynomial.derivative(axis);
    }
    inSphere = surface.boundedBySphere();
    Vec3 margin = new Vec3(1, 1, 1).times(BOUND_MARGIN * surface.bounds().radius());
    Vec3 min = surface.bounds().min().minus(margin);
    Vec3 max = surface.bounds().max().plus(margin);
    low = new double[] {min.x(), min.y(), min.z()};
    high = new double[] {max.x(), max.y(), max.z()};
  }

  @Override
  public double intersect(ObjectSpaceRay objectRay, double after) {
    double closest = objectRay.closest();
    double from = after;
    double to = Double.POSITIVE_INFINITY;
    if (inSphere) {
      double half = objectRay.halfChord(high[0]);
      from = Math.max(from, closest - half);
      to = closest + half;
    } else {
      for (int axis = 0; axis < 3; axis++) {
        double toLow = (low[axis] - objectRay.origin[axis]) / objectRay.direction[axis];
        double toHigh = (high[axis] - objectRay.origin[axis]) / objectRay.direction[axis];
        from = Math.max(from, Math.min(toLow, toHigh));
        to = Math.min(to, Math.max(toLow, toHigh));
      }
    }
    if (!(from < to)) {
      return Double.NaN;
    }
    // Powers of a distant origin would cancel, and leave speckle. Expand where they are least.
    double middle = Math.clamp(closest, from, to);
    objectRay.moveTo(middle);
    expand(objectRay);
    return middle + objectRay.roots.first(degree, from - middle, to - middle);
  }

  @Override
  public void findGradient(ObjectSpaceRay objectRay) {
    for (int axis = 0; axis < 3; axis++) {
      objectRay.gradient[axis] =
          derivatives[axis].value(objectRay.point[0], objectRay.point[1], objectRay.point[2]);
    }
  }

  /** Writes the polynomial in t that the surface's becomes at point + t·direction. */
  private void expand(ObjectSpaceRay objectRay) {
    horner(objectRay, 0, coefficients.length - 1, objectRay.roots.coefficients());
  }

  /**
   * Sums, by Horner's rule in one variable, the terms from {@code last} down that share their
   * powers of the variables before it. Returns the last term that is left.
   */
  private int horner(ObjectSpaceRay objectRay, int axis, int last, double[] sum) {
    int max = degree;
    for (int before = 0; before < axis; before++) {
      max -= exponents[3 * last + before];
    }
    for (int i = 0; i <= max; i++) {
      sum[i] = 0;
    }
    int term = last;
    for (int power = exponents[3 * last + axis]; power >= 0; power--) {
      if (term >= 0 && exponents[3 * term + axis] == power && sharesPowers(term, last, axis)) {
        if (axis == 2) {
          sum[0] += coefficients[term--];
        } else {
          double[] inner = objectRay.partialSums[axis];
          term = horner(objectRay, axis + 1, term, inner);
          for (int i = 0; i <= max - power; i++) {
            sum[i] += inner[i];
          }
        }
      }
      if (power > 0) {
        multiply(sum, max - power, objectRay.point[axis], objectRay.direction[axis]);
      }
    }
    return term;
  }

  private boolean sharesPowers(int a, int b, int axes) {
    return (axes < 1 || exponents[3 * a] == exponents[3 * b])
        && (axes < 2 || exponents[3 * a + 1] == exponents[3 * b + 1]);
  }

  /** Multiplies a polynomial by constant + slope·t. */
  private static void multiply(double[] polynomial, int degree, double constant, double slope) {
    for (int i = degree + 1; i > 0; i--) {
      polynomial[i] = polynomial[i] * constant + polynomial[i - 1] * slope;
    }
    polynomial[0] *= constant;
  }
}
