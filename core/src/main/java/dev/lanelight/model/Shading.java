package dev.lanelight.model;

/** Where the lighting model is evaluated, and with which normal. */
public enum Shading {
  /** At each triangle's centroid, with the face normal. */
  FLAT,
  /** At the vertices; the colours are interpolated. */
  GOURAUD,
  /** At each pixel, with linearly interpolated normals. */
  PHONG,
  /** At each pixel, with van Overveld's quadratic normals. */
  QUADRATIC,
  /** Nowhere: the surface shows its own colour. */
  UNLIT
}
