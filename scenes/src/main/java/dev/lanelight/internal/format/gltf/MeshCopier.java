package dev.lanelight.internal.format.gltf;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.geometry.MeshSource;
import dev.lanelight.internal.geometry.PrimitiveBatch;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;

/** Copies into arrays a mesh whose attributes depend on the vertex alone, as glTF's do. */
final class MeshCopier {
  private static final int TASK = 256 * PrimitiveBatch.CAPACITY;

  @FunctionalInterface
  private interface VertexReader {
    void read(PrimitiveBatch batch, float[] planes);
  }

  private MeshCopier() {}

  /** Takes a source that is known to fit in arrays. */
  static Mesh copy(MeshSource source, Workers workers) {
    int count = (int) source.vertexCount();
    float[][] xyz =
        vertices(count, 3, workers, (batch, planes) -> source.readPositions(batch, 0, planes, 0));
    Mesh.Builder mesh =
        Mesh.builder(xyz[0], xyz[1], xyz[2], corners(source, workers))
            .primitive(source.primitive());
    for (Mesh.Attribute attribute : Mesh.Attribute.values()) {
      if (source.has(attribute)) {
        VertexReader reader =
            (batch, planes) -> source.readAttribute(attribute, batch, 0, planes, 0);
        mesh.attribute(attribute, vertices(count, attribute.components(), workers, reader));
      }
    }
    return mesh.build();
  }

  private static float[][] vertices(
      int count, int components, Workers workers, VertexReader reader) {
    float[][] values = new float[components][count];
    workers.forEach(
        Math.ceilDiv(count, TASK),
        (worker, task) -> {
          PrimitiveBatch batch = new PrimitiveBatch();
          float[] planes = new float[components * PLANE];
          int end = Math.min(count, (task + 1) * TASK);
          for (int first = task * TASK; first < end; first += batch.count) {
            batch.setVertexRange(first, end);
            reader.read(batch, planes);
            for (int i = 0; i < components; i++) {
              System.arraycopy(planes, i * PLANE, values[i], first, batch.count);
            }
          }
        });
    return values;
  }

  private static int[] corners(MeshSource source, Workers workers) {
    int count = (int) source.primitiveCount();
    int each = source.corners();
    int[] corners = new int[each * count];
    workers.forEach(
        Math.ceilDiv(count, TASK),
        (worker, task) -> {
          PrimitiveBatch batch = new PrimitiveBatch();
          int end = Math.min(count, (task + 1) * TASK);
          for (int first = task * TASK; first < end; first += batch.count) {
            source.readRange(first, end, batch);
            interleave(batch, each, corners, each * first);
          }
        });
    return corners;
  }

  private static void interleave(PrimitiveBatch batch, int each, int[] corners, int to) {
    for (int corner = 0; corner < each; corner++) {
      for (int i = 0; i < batch.count; i++) {
        corners[to + each * i + corner] = batch.vertices[corner * PLANE + i];
      }
    }
  }
}
