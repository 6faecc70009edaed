package dev.lanelight.internal.schedule;

/** The things in a frame that are counted. */
public enum Counter {
  /** Triangles whose meshlet passed culling, once for each tile that it overlaps. */
  TRIANGLES_SET_UP,
  /** Triangles of meshlets that a tile found hidden, or between its samples. */
  TRIANGLES_HIDDEN,
  SMALL_TRIANGLES,
  LARGE_TRIANGLES,
  SAMPLES_SHADED,

  /** Those of them that show anything but the floor. */
  SUBJECT_SAMPLES,
  RAYS
}
