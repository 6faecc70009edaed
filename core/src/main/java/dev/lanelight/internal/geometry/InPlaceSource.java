package dev.lanelight.internal.geometry;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import java.io.UncheckedIOException;

/**
 * A mesh of one part that stays in its file. {@link MeshAccess#inPlace} makes a {@link Mesh} of it.
 *
 * <p>If a mapped file shrinks, a read may throw {@link InternalError}, possibly a little later, or
 * give zeros. So readers need not catch anything: their users call {@link #checkUnchanged} after
 * the reads, whether those failed or not.
 */
public interface InPlaceSource extends MeshSource {
  /**
   * Parses the file into a mesh that holds arrays. It has the same origin, and the same primitives
   * in the same order with the same bits at their corners; vertex numbers may differ.
   *
   * @throws UncheckedIOException if the file has changed, or is too large for arrays
   */
  Mesh load(Workers workers);

  /** Returns the vertex count that {@link #load} would give, without needing its memory. */
  default long loadedVertexCount(Workers workers) {
    return vertexCount();
  }

  /**
   * Does nothing if the file is as it was when it was opened.
   *
   * @throws UncheckedIOException around the error to report, if it has shrunk or been rewritten
   */
  void checkUnchanged();
}
