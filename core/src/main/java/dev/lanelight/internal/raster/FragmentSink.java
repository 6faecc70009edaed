package dev.lanelight.internal.raster;

/** Where covered samples go. */
@FunctionalInterface
interface FragmentSink {
  /** Takes fragments whose pixel indices are those of a tile, and empties the list. */
  void add(Fragments fragments);
}
