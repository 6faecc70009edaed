package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.assembly.Vertices;
import java.util.Optional;

/** The records of a PLY file, cut into chunks that can be read in parallel. */
interface PlyBody {
  /** The records a call: a loop that is called often is compiled sooner than one that runs long. */
  int RUN_RECORDS = 64;

  /** Reads one chunk of an element. */
  @FunctionalInterface
  interface Parser {
    /** Takes {@code count} records, of which the first has the number {@code first}. */
    void parse(PlyValues values, int first, int count);
  }

  /** Hands every record of an element to the parser. */
  void parse(PlyElement element, Parser parser);

  /** Reads x, y and z, which are neighbours, faster than {@link #parse}, if the layout allows. */
  default boolean readPositions(PlyElement element, int x, Vertices vertices) {
    return false;
  }

  /** Reads faces straight into their final array, if they are all plain, valid triangles. */
  default Optional<int[]> readTriangles(PlyElement element, int list, int vertexCount) {
    return Optional.empty();
  }
}
