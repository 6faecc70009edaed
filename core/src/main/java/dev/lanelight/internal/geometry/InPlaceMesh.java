package dev.lanelight.internal.geometry;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What stands behind a {@link Mesh} that stays in its file. Thread-safe. */
final class InPlaceMesh implements Supplier<Mesh> {
  private final InPlaceSource source;
  private final VertexBounds vertexBounds;
  private final int threads;
  private @Nullable Mesh loaded;
  private long vertexCount = -1;

  InPlaceMesh(InPlaceSource source, Workers workers) {
    this.source = source;
    threads = workers.threads();
    try {
      vertexBounds = new VertexBounds(source, workers);
    } finally {
      source.checkUnchanged();
    }
  }

  InPlaceSource source() {
    return source;
  }

  VertexBounds vertexBounds() {
    return vertexBounds;
  }

  /** Returns the arrays that a program has asked for, and keeps them. */
  @Override
  public synchronized Mesh get() {
    if (loaded == null) {
      try (Workers workers = new Workers(threads)) {
        loaded = source.load(workers);
      }
    }
    return loaded;
  }

  /** Returns arrays for one use, and does not keep them. */
  synchronized Mesh loadOnce(Workers workers) {
    return loaded != null ? loaded : source.load(workers);
  }

  synchronized long vertexCount() {
    if (vertexCount < 0) {
      try (Workers workers = new Workers(threads)) {
        vertexCount = loaded != null ? loaded.vertexCount() : source.loadedVertexCount(workers);
      }
    }
    return vertexCount;
  }
}
