package dev.lanelight.internal.raster;

import dev.lanelight.internal.geometry.StreamedInstances;
import dev.lanelight.internal.geometry.StreamedMesh;
import dev.lanelight.internal.geometry.VisibleCorners;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** What one region of a frame shows of each streamed mesh. */
public final class StreamedNormals {
  private final Map<StreamedMesh, VisibleCorners> corners = new LinkedHashMap<>();
  private final Predicate<StreamedInstances.Part> needsNormals;

  /** Takes a number that the region's visible triangles do not exceed. */
  public StreamedNormals(
      StreamedInstances streamed,
      long maxTriangles,
      Predicate<StreamedInstances.Part> needsNormals) {
    this.needsNormals = needsNormals;
    Map<StreamedMesh, Long> triangles = new LinkedHashMap<>();
    for (StreamedInstances.Part part : streamed.parts()) {
      triangles.merge(part.mesh(), part.to() - part.from(), Long::sum);
    }
    triangles.forEach(
        (mesh, count) ->
            corners.put(mesh, new VisibleCorners(mesh, Math.min(count, maxTriangles))));
  }

  public Collection<VisibleCorners> all() {
    return corners.values();
  }

  VisibleCorners cornersOf(StreamedInstances.Part part) {
    return Objects.requireNonNull(corners.get(part.mesh()));
  }

  boolean needsNormals(StreamedInstances.Part part) {
    return needsNormals.test(part);
  }
}
