package dev.lanelight.internal.ray;

/** A curved surface that rays meet by solving its equation. */
sealed interface AnalyticShape extends Shape permits UnitSphere, AlgebraicShape {
  /** Returns the least distance above {@code after} at which a line crosses, or NaN. */
  double meet(ObjectSpaceRay line, double after);

  /** Writes the line's gradient: a normal of any length at its point, towards the front. */
  void findGradient(ObjectSpaceRay line);
}
