package dev.lanelight.model;

/** A shape in its own coordinates. Objects that share one geometry share its memory. */
public sealed interface Geometry permits Mesh {
  /** Returns the box around the shape. */
  Bounds bounds();

  /** Returns the shape as the rasterizer draws it; always the same instance. */
  Mesh mesh();
}
