package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.assembly.TupleTable;
import dev.lanelight.model.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns one glTF primitive into a mesh, in the pose that its morph weights and its skin give it.
 */
final class PrimitiveReader {
  private final Accessors accessors;
  private final Buffers buffers;
  private final Json primitive;
  private final Json attributes;
  private final Topology topology;
  private final int storedVertices;
  private final int[] corners;

  /** The stored vertices that are kept, or null for all. */
  private final int @Nullable [] kept;

  PrimitiveReader(Json primitive, Accessors accessors, Buffers buffers) {
    this.primitive = primitive;
    this.accessors = accessors;
    this.buffers = buffers;
    attributes = primitive.get("attributes");
    topology = Topology.of(primitive.get("mode"));
    storedVertices = accessors.floats(attributes.get("POSITION"), 3)[0].length;
    Json indices = primitive.get("indices");
    if (!indices.exists()) {
      buffers.reserve(storedVertices);
    }
    corners =
        topology.corners(
            indices.exists()
                ? accessors.indices(indices, storedVertices)
                : IntStream.range(0, storedVertices).toArray());
    kept = corners.length < storedVertices ? keepOnlyUsed(corners) : null;
  }

  Mesh read(Json weights, Optional<Skin> skin) {
    float[][] positions = morphed("POSITION", weights);
    float[][] normals = has("NORMAL") ? morphed("NORMAL", weights) : null;
    if (skin.isPresent() && has("JOINTS_0") && has("WEIGHTS_0")) {
      List<float[]> joints = new ArrayList<>();
      List<float[]> shares = new ArrayList<>();
      for (int set = 0; has("JOINTS_" + set); set++) {
        joints.addAll(List.of(values(attributes.get("JOINTS_" + set), 4)).subList(0, 4));
        shares.addAll(List.of(values(attributes.get("WEIGHTS_" + set), 4)).subList(0, 4));
      }
      buffers.reserve(2L * joints.size() * positions[0].length);
      positions = skin.get().pose(positions, true, joints, shares);
      normals = normals == null ? null : skin.get().pose(normals, false, joints, shares);
    }
    Mesh.Builder mesh =
        Mesh.builder(positions[0], positions[1], positions[2], corners)
            .primitive(topology.primitive());
    if (normals != null) {
      mesh.attribute(Mesh.Attribute.NORMAL, normals[0], normals[1], normals[2]);
    }
    addUvs(mesh, "TEXCOORD_0", Mesh.Attribute.UV0);
    addUvs(mesh, "TEXCOORD_1", Mesh.Attribute.UV1);
    if (has("COLOR_0")) {
      float[][] color = values(attributes.get("COLOR_0"), 3);
      mesh.attribute(Mesh.Attribute.COLOR, color[0], color[1], color[2]);
      if (color.length > 3 && !isAllOnes(color[3])) {
        mesh.attribute(Mesh.Attribute.OPACITY, color[3]);
      }
    }
    return mesh.build();
  }

  private boolean has(String attribute) {
    return attributes.get(attribute).exists();
  }

  /** glTF's v grows downwards, and ours upwards. */
  private void addUvs(Mesh.Builder mesh, String name, Mesh.Attribute attribute) {
    if (has(name)) {
      float[][] uv = values(attributes.get(name), 2);
      buffers.reserve(uv[1].length);
      float[] flipped = new float[uv[1].length];
      for (int i = 0; i < flipped.length; i++) {
        flipped[i] = 1 - uv[1][i];
      }
      mesh.attribute(attribute, uv[0], flipped);
    }
  }

  private float[][] morphed(String name, Json weights) {
    float[][] result = values(attributes.get(name), 3);
    Json targets = primitive.get("targets");
    for (int target = 0; target < Math.min(targets.size(), weights.size()); target++) {
      float weight = (float) weights.get(target).number(0);
      Json reference = targets.get(target).get(name);
      if (weight != 0 && reference.exists()) {
        float[][] shift = values(reference, 3);
        buffers.reserve(3L * shift[0].length);
        result = new float[][] {result[0].clone(), result[1].clone(), result[2].clone()};
        for (int axis = 0; axis < 3; axis++) {
          for (int i = 0; i < shift[axis].length; i++) {
            result[axis][i] += weight * shift[axis][i];
          }
        }
      }
    }
    return result;
  }

  private float[][] values(Json reference, int components) {
    float[][] all = accessors.floats(reference, components, storedVertices);
    if (kept == null) {
      return all;
    }
    buffers.reserve((long) all.length * kept.length);
    float[][] some = new float[all.length][kept.length];
    for (int component = 0; component < all.length; component++) {
      for (int i = 0; i < kept.length; i++) {
        some[component][i] = all[component][kept[i]];
      }
    }
    return some;
  }

  /**
   * Renumbers the corners and returns the vertices that they use. Where thousands of primitives
   * share one accessor, each would otherwise cost as much as the whole.
   */
  private static int[] keepOnlyUsed(int[] corners) {
    TupleTable used = new TupleTable();
    Arrays.setAll(corners, i -> used.intern(corners[i], 0, 0, 0));
    return IntStream.range(0, used.size()).map(i -> used.get(i, 0)).toArray();
  }

  private static boolean isAllOnes(float[] values) {
    return IntStream.range(0, values.length).allMatch(i -> values[i] == 1);
  }
}
