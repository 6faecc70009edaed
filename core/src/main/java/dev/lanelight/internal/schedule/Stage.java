package dev.lanelight.internal.schedule;

/** The parts of a frame that are timed. */
public enum Stage {
  CULL,
  TRANSFORM,
  SETUP,
  COVER,
  SHADOW,
  TRACE,
  COLLECT,
  SHADE,
  RESOLVE
}
