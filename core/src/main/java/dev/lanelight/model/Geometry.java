package dev.lanelight.model;

/**
 * A shape in its own coordinates. Objects that share one geometry share its memory. Later releases
 * may add kinds.
 */
public sealed interface Geometry permits Mesh, Sphere, AlgebraicSurface {
  /** Returns the box around the shape. */
  Bounds bounds();

  /** Returns the shape as the rasterizer draws it; always the same instance. */
  Mesh mesh();
}
