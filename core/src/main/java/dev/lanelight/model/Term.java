package dev.lanelight.model;

/** A term of the local lighting model. */
public enum Term {
  EMISSION,
  AMBIENT,
  DIFFUSE,
  SPECULAR
}
