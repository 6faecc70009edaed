package dev.lanelight.internal.ray;

/** A curved surface that rays intersect by solving its equation. */
sealed interface AnalyticShape extends Shape permits UnitSphere, AlgebraicShape {
  /** Returns the least distance above {@code after} at which a ray crosses it, or NaN. */
  double intersect(ObjectSpaceRay objectRay, double after);

  /** Writes the gradient at the ray's point: a normal of any length, towards the front. */
  void findGradient(ObjectSpaceRay objectRay);
}
