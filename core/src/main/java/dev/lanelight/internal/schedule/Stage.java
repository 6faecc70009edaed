package dev.lanelight.internal.schedule;

import java.util.Locale;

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
  RESOLVE;

  /** Returns what the statistics call it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
