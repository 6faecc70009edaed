package dev.lanelight.model;

/** The form of the specular term. */
public enum Highlight {
  /** (R·V)^n. */
  PHONG,
  /** (N·H)^n. */
  BLINN,
  /** D·G·F / (N·V), from the material's roughness and index of refraction. */
  TORRANCE_SPARROW
}
