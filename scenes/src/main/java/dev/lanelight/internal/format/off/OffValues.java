package dev.lanelight.internal.format.off;

import dev.lanelight.internal.parse.MeshParseException;

/** A cursor over the vertices and faces of an OFF file, in one of its encodings. */
interface OffValues {
  double number();

  int integer();

  /** Moves to the start of the next vertex or face. */
  void startRecord();

  /** Takes a vertex's colour and texture coordinates, and returns how many values there were. */
  default int endVertex(double[] values, int declared) {
    for (int i = 0; i < declared; i++) {
      values[i] = number();
    }
    return declared;
  }

  /** Takes what follows a face's indices. */
  void endFace(FaceColor color);

  MeshParseException error(String cause);
}
