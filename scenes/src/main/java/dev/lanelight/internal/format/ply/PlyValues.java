package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.parse.MeshParseException;

/** The values of records, one after another, from text or from binary data. */
interface PlyValues {
  double number(PlyType type);

  int integer(PlyType type);

  void skip(PlyType type, int count);

  /** Moves on to the next record. */
  void endRecord();

  /** Returns a refusal that names the current place. */
  MeshParseException damage(String cause);
}
