package dev.lanelight.internal.parse;

import dev.lanelight.internal.asset.InsufficientMemoryException;
import dev.lanelight.internal.geometry.MeshSource;
import java.io.UncheckedIOException;

/** How much a mesh file may ask for. docs/formats.md lists these. */
public final class Limits {
  /** Vertices, or triangles, in a mesh of arrays: three corners each must fit in one array. */
  public static final int MAX_ELEMENTS = 700_000_000;

  /** Bytes in one line of text, or in a companion file, which is read whole. */
  public static final int MAX_PIECE_BYTES = 2_000_000_000;

  /** Bytes after unzipping. */
  public static final long MAX_UNZIPPED_BYTES = 32L << 30;

  /** How many times larger unzipping may make a file. Real meshes stay below 50. */
  private static final int MAX_UNZIP_RATIO = 300;

  /** The unzipped size up to which any ratio is fine. */
  private static final long ANY_RATIO_BYTES = 64L << 20;

  /** More than any heap, and yet safe to add up. */
  private static final long UNAFFORDABLE_BYTES = Long.MAX_VALUE / 8;

  private Limits() {}

  /** Returns a count of vertices or triangles if a mesh of arrays can hold it. */
  public static int count(long count, String what) {
    if (count > MAX_ELEMENTS) {
      throw tooMany(count, what, MAX_ELEMENTS + " for one mesh in memory; split or simplify it");
    }
    return (int) count;
  }

  /** Returns a count of vertices or triangles if a mesh that stays in its file can have it. */
  public static long inPlaceCount(long count, String what) {
    if (count > MeshSource.MAX_COUNT) {
      throw tooMany(count, what, MeshSource.MAX_COUNT + " for one mesh; split or simplify it");
    }
    return count;
  }

  /** Returns the size of the arrays for some elements: more than any heap if they are too many. */
  public static long arrayBytes(long count, int bytesEach) {
    return count > MAX_ELEMENTS ? UNAFFORDABLE_BYTES : count * bytesEach;
  }

  /** Refuses a decompression bomb, with advice on what to do if it is none. */
  public static void checkExpansion(long zippedBytes, long unzippedBytes, String advice) {
    String refusal = "it unzips to more than the limit of ";
    if (unzippedBytes > MAX_UNZIPPED_BYTES) {
      throw MeshParseException.of(refusal + (MAX_UNZIPPED_BYTES >> 30) + " GiB; " + advice);
    }
    if (unzippedBytes > ANY_RATIO_BYTES && unzippedBytes > zippedBytes * MAX_UNZIP_RATIO) {
      throw MeshParseException.of(
          refusal + MAX_UNZIP_RATIO + " times its size; if it really is a mesh, " + advice);
    }
  }

  /** Fails, before anything is allocated, if the heap could never hold this much. */
  public static void requireMemory(long bytes) {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw new UncheckedIOException(outOfMemory(bytes));
    }
  }

  /** Says how much memory a mesh of about this many bytes needs. */
  public static InsufficientMemoryException outOfMemory(long meshBytes) {
    // Rendering needs little more, but a generational collector keeps a third of the heap young.
    return new InsufficientMemoryException("it", meshBytes / 2 * 3);
  }

  private static MeshParseException tooMany(long count, String what, String limit) {
    return MeshParseException.of(count + " " + what + " are more than the limit of " + limit);
  }
}
