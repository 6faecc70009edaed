package dev.lanelight.model;

import dev.lanelight.internal.algebra.Polynomial;
import org.jspecify.annotations.Nullable;

/**
 * The points inside a bounding sphere or box where a polynomial in x, y and z is zero. The front is
 * the side where the polynomial is positive. Immutable.
 *
 * <p>An equation is made of numbers, {@code x}, {@code y}, {@code z}, {@code + - *}, division by
 * constants, {@code ^} with whole exponents, parentheses and at most one {@code =}, as in {@code
 * (x^2 + y^2 + z^2 + 0.84)^2 = 4*(x^2 + z^2)}. Its degree is at most 12.
 */
public final class AlgebraicSurface implements Geometry {
  private final String equation;
  private final Polynomial polynomial;
  private final Bounds bounds;
  private final boolean boundedBySphere;
  private @Nullable Mesh mesh;

  private AlgebraicSurface(String equation, Bounds bounds, boolean boundedBySphere) {
    this.equation = equation;
    this.polynomial = Polynomial.parse(equation);
    this.bounds = bounds;
    this.boundedBySphere = boundedBySphere;
  }

  /**
   * Returns the part of a surface within {@code radius} of zero.
   *
   * @throws IllegalArgumentException for a bad equation; the message names the column
   */
  public static AlgebraicSurface inSphere(String equation, double radius) {
    Vec3 corner = new Vec3(1, 1, 1).times(Require.positive("the bounding radius", radius));
    return new AlgebraicSurface(equation, new Bounds(corner.times(-1), corner), true);
  }

  /**
   * Returns the part of a surface inside a box.
   *
   * @throws IllegalArgumentException for a bad equation; the message names the column
   */
  public static AlgebraicSurface inBox(String equation, Bounds box) {
    Vec3 size = Require.finite("the bounding box", box.max().minus(box.min()));
    if (size.x() <= 0 || size.y() <= 0 || size.z() <= 0) {
      throw new IllegalArgumentException("the bounding box's max must exceed its min on each axis");
    }
    return new AlgebraicSurface(equation, box, false);
  }

  /** Returns the equation as it was given. */
  public String equation() {
    return equation;
  }

  /** Returns whether the surface ends at the sphere that fits in {@link #bounds}. */
  public boolean boundedBySphere() {
    return boundedBySphere;
  }

  /** Returns the bounding box, or the cube around the bounding sphere. */
  @Override
  public Bounds bounds() {
    return bounds;
  }

  /**
   * Returns a tessellation, made on first use. It finds the surface by changes of sign on a grid,
   * so it lacks whatever is thinner than about a hundredth of the bound.
   */
  @Override
  public synchronized Mesh mesh() {
    if (mesh == null) {
      mesh = MarchingCubes.mesh(polynomial, bounds, boundedBySphere);
    }
    return mesh;
  }
}
