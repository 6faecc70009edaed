package dev.lanelight.internal.geometry;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@link RenderMesh} of each of a scene's objects. Objects that can share one do. */
final class RenderMeshes {
  /** Smaller meshes are handled side by side, one to a thread. */
  private static final int LARGE_MESH = 32_768;

  private final IdentityHashMap<Mesh, Map<Double, RenderMesh>> byMesh = new IdentityHashMap<>();

  /** Takes over from an earlier scene what is already in the form that is wanted. */
  RenderMeshes(
      List<SceneObject> objects,
      Set<Mesh> streamed,
      @Nullable RenderMeshes before,
      Workers workers) {
    List<SceneObject> small = new ArrayList<>();
    IdentityHashMap<Mesh, Set<Double>> seen = new IdentityHashMap<>();
    for (SceneObject object : objects) {
      Mesh mesh = object.geometry().mesh();
      if (seen.computeIfAbsent(mesh, key -> new HashSet<>()).add(object.creaseAngle())) {
        RenderMesh earlier = before == null ? null : before.find(object);
        if (earlier != null && (earlier instanceof StreamedMesh) == streamed.contains(mesh)) {
          keep(object, earlier);
        } else if (MeshAccess.source(mesh).primitiveCount() >= LARGE_MESH) {
          build(object, streamed, workers);
        } else {
          small.add(object);
        }
      }
    }
    workers.forEach(small.size(), (worker, i) -> build(small.get(i), streamed, workers));
  }

  @Nullable RenderMesh find(SceneObject object) {
    Map<Double, RenderMesh> byAngle = byMesh.get(object.geometry().mesh());
    return byAngle == null ? null : byAngle.get(object.creaseAngle());
  }

  private void build(SceneObject object, Set<Mesh> streamed, Workers workers) {
    Mesh mesh = object.geometry().mesh();
    keep(
        object,
        streamed.contains(mesh)
            ? new StreamedMesh(mesh, object.creaseAngle(), workers)
            : new MeshletMesh(mesh, object.creaseAngle(), workers));
  }

  private synchronized void keep(SceneObject object, RenderMesh mesh) {
    byMesh.computeIfAbsent(mesh.source(), key -> new HashMap<>()).put(object.creaseAngle(), mesh);
  }
}
