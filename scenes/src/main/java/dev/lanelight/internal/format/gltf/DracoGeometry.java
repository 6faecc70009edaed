package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.format.gltf.draco.DracoAttribute;
import dev.lanelight.internal.format.gltf.draco.DracoStream;
import dev.lanelight.internal.parse.Limits;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.DataFormatException;

/** What one primitive keeps in a Draco stream, in the form that accessors decode to. */
final class DracoGeometry {
  private final Map<String, float[][]> attributes = new HashMap<>();
  private final int[] triangles;

  /** Decodes a primitive's stream. Several threads may each decode one. */
  DracoGeometry(Primitive primitive, Buffers buffers) {
    Json extension = primitive.json().extension(Extensions.DRACO);
    DracoStream stream;
    try {
      stream =
          new DracoStream(buffers.view(extension).toArray(), buffers.budget()::reserveDecompressed);
    } catch (DataFormatException e) {
      throw extension.damage("holds Draco data that cannot be decoded");
    }
    int vertices = Limits.count(stream.vertexCount(), "vertices");
    Json ids = extension.get("attributes");
    for (String name : ids.names()) {
      if (primitive.has(name)) {
        DracoAttribute attribute = find(stream, ids.get(name));
        buffers.budget().reserve((long) vertices * attribute.components());
        boolean normalized = primitive.accessor(name).get("normalized").isTrue();
        attributes.put(name, toFloats(attribute, vertices, normalized));
      }
    }
    triangles = stream.triangles();
  }

  /** Returns an attribute, one array a component, unless it is stored outside the stream. */
  Optional<float[][]> attribute(String name) {
    return Optional.ofNullable(attributes.get(name));
  }

  /** Returns the unchecked corners of separate triangles; nothing for a point cloud. */
  Optional<int[]> triangles() {
    return triangles.length == 0 ? Optional.empty() : Optional.of(triangles);
  }

  private static DracoAttribute find(DracoStream stream, Json id) {
    return stream.attributes().stream()
        .filter(attribute -> attribute.id() == id.count())
        .findFirst()
        .orElseThrow(
            () -> id.damage("is " + id.count() + ", but the Draco data has no such attribute"));
  }

  private static float[][] toFloats(DracoAttribute attribute, int vertices, boolean normalized) {
    ComponentType type = ComponentType.of(attribute.type());
    float[][] values = new float[attribute.components()][vertices];
    for (int component = 0; component < values.length; component++) {
      for (int vertex = 0; vertex < vertices; vertex++) {
        values[component][vertex] =
            type.toFloat(attribute.values().get(vertex, component), normalized);
      }
    }
    return values;
  }
}
