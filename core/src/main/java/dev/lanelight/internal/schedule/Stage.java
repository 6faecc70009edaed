package dev.lanelight.internal.schedule;

/** The parts of a frame that are timed. */
public enum Stage {
  READ,
  CULL,
  TRANSFORM,
  SETUP,
  COVER,
  NORMALS,
  SHADOW,
  TRACE,
  COLLECT,
  SHADE,
  DENOISE,
  RESOLVE
}
