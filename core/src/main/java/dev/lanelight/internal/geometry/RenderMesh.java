package dev.lanelight.internal.geometry;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Vec3;
import org.jspecify.annotations.Nullable;

/** A mesh as frames read it: cut into meshlets beforehand, or streamed as it is. */
public abstract sealed class RenderMesh permits MeshletMesh, StreamedMesh {
  private final Mesh mesh;
  private final MeshSource source;
  private final VertexLayout layout;
  private @Nullable Outliers outliers;
  private double pointSpacing = -1;

  RenderMesh(Mesh mesh) {
    this.mesh = mesh;
    source = MeshAccess.source(mesh);
    layout = new VertexLayout(mesh);
  }

  /** Returns the scene's mesh. Its arrays are not to be asked for, since it may stay in a file. */
  public final Mesh source() {
    return mesh;
  }

  public final MeshSource reader() {
    return source;
  }

  public final VertexLayout layout() {
    return layout;
  }

  /** Returns where the zero of the layout's positions lies in the geometry's coordinates. */
  public final Vec3 origin() {
    return mesh.origin().plus(layout.shift());
  }

  /** Returns the mesh's stray primitives, which are looked for once. */
  final Outliers outliers(Workers workers) {
    if (outliers == null) {
      outliers = Outliers.find(source, mesh.bounds(), workers);
    }
    return outliers;
  }

  /** Returns the {@link PointSpacing} of a point cloud, which is estimated once. */
  final double pointSpacing() {
    if (pointSpacing < 0) {
      pointSpacing = PointSpacing.of(source);
    }
    return pointSpacing;
  }

  /** Returns whether there is no primitive whose corners are all finite. */
  abstract boolean isEmpty();

  abstract BoundedVertexGroups positions();
}
