package dev.lanelight.internal.ray;

/** A curved surface that rays meet by solving its equation. */
sealed interface ExactShape extends Shape permits ExactSphere, ZeroSet {
  /** Returns the least distance above {@code after} at which a line crosses, or NaN. */
  double meet(Line line, double after);

  /** Writes the line's gradient: a normal of any length at its point, towards the front. */
  void findGradient(Line line);
}
