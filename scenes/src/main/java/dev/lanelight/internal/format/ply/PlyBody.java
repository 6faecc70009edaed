package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.assembly.Vertices;
import java.util.Optional;

/** The records of a PLY file, cut into pieces that can be read in parallel. */
interface PlyBody {
  /** Reads one piece of an element. */
  @FunctionalInterface
  interface Parser {
    /** Takes {@code count} records, of which the first has the number {@code first}. */
    void parse(PlyValues values, int first, int count);
  }

  /** Hands every record of an element to the parser. */
  void parse(PlyElement element, Parser parser);

  /** Reads the vertices faster than {@link #parse} would, if their layout allows. */
  default boolean readPositions(PlyElement element, Vertices vertices) {
    return false;
  }

  /** Reads faces straight into their final array, if they are all plain, valid triangles. */
  default Optional<int[]> readTriangles(PlyElement element, int list, int vertexCount) {
    return Optional.empty();
  }
}
