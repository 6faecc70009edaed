package dev.lanelight.model;

/** The form of the specular term. */
public enum Highlight {
  /** (R·V)^n. */
  PHONG,
  /** (N·H)^n. */
  BLINN,
  /** D·G·F / (N·V), from the material's roughness and index of refraction. */
  TORRANCE_SPARROW,
  /**
   * The metal-rough model of glTF, from the material's metalness, roughness and index of
   * refraction. It takes the place of the diffuse term too, and has no use for kd, ks, kr or the
   * shininess.
   */
  GGX
}
