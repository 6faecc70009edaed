package dev.lanelight.internal.parse;

import dev.lanelight.internal.asset.InsufficientMemoryException;
import java.io.UncheckedIOException;

/** How much a mesh file may ask for. docs/formats.md lists these. */
public final class Limits {
  /** Vertices, or triangles, in one mesh: three corners each must fit in one array. */
  public static final int MAX_ELEMENTS = 700_000_000;

  /** Bytes in one line of text, or in a companion file, which is read whole. */
  public static final int MAX_PIECE_BYTES = 2_000_000_000;

  /** Bytes after unzipping. */
  public static final long MAX_UNZIPPED_BYTES = 32L << 30;

  /** How many times larger unzipping may make a file. Real meshes stay below 50. */
  public static final int MAX_UNZIP_RATIO = 300;

  /** The unzipped size up to which any ratio is fine. */
  public static final long ANY_RATIO_BYTES = 64L << 20;

  /** Rendering takes about this many times the memory of the mesh. */
  private static final int RENDERING_FACTOR = 3;

  private Limits() {}

  /** Returns a count of vertices or triangles if one mesh can hold it. */
  public static int count(long count, String what) {
    if (count > MAX_ELEMENTS) {
      throw MeshParseException.of(
          count
              + " "
              + what
              + " are more than the limit of "
              + MAX_ELEMENTS
              + " for one mesh; split or simplify it");
    }
    return (int) count;
  }

  /** Fails, before anything is allocated, if the heap could never hold this much. */
  public static void requireMemory(long bytes) {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw new UncheckedIOException(outOfMemory(bytes));
    }
  }

  /** Says how much memory a mesh of about this many bytes needs. */
  public static InsufficientMemoryException outOfMemory(long meshBytes) {
    return new InsufficientMemoryException("it", meshBytes * RENDERING_FACTOR);
  }
}
