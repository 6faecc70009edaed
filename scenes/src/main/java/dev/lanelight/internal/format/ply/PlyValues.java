package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.parse.ScalarType;

/** The values of records, one after another, from text or from binary data. */
interface PlyValues {
  double number(ScalarType type);

  int integer(ScalarType type);

  void skip(ScalarType type, int count);

  /** Moves on to the next record. */
  void endRecord();

  /** Returns an error that names the current place. */
  MeshParseException error(String cause);
}
