package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.assembly.TupleTable;
import dev.lanelight.model.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Parses one glTF primitive into a mesh, in the pose that its morph weights and its skin give it.
 */
final class PrimitiveReader {
  private final Primitive primitive;
  private final Optional<DracoGeometry> draco;
  private final Accessors accessors;
  private final DecodeBudget budget;
  private final PrimitiveMode drawMode;
  private final int storedVertices;
  private final int[] corners;

  /** The stored vertices that are kept, or null for all. */
  private final int @Nullable [] kept;

  PrimitiveReader(
      Primitive primitive,
      Optional<DracoGeometry> draco,
      Accessors accessors,
      DecodeBudget budget) {
    this.primitive = primitive;
    this.draco = draco;
    this.accessors = accessors;
    this.budget = budget;
    Optional<int[]> dracoTriangles = draco.flatMap(DracoGeometry::triangles);
    PrimitiveMode stated = primitive.drawMode();
    // Draco turns a strip into separate triangles.
    drawMode =
        dracoTriangles.isPresent() && stated.primitive() == Mesh.Primitive.TRIANGLES
            ? PrimitiveMode.TRIANGLES
            : stated;
    storedVertices = stored("POSITION", 3)[0].length;
    dracoTriangles.ifPresent(all -> Accessors.checkRange(all, storedVertices, primitive.json()));
    corners =
        drawMode.corners(
            dracoTriangles.filter(all -> stated != PrimitiveMode.POINTS).orElseGet(this::indices));
    kept = corners.length < storedVertices ? keepOnlyUsed(corners) : null;
  }

  Mesh read(Optional<Skin> skin) {
    float[][] positions = morphed("POSITION", 3);
    Map<VertexAttribute, float[][]> attributes = new EnumMap<>(VertexAttribute.class);
    for (VertexAttribute attribute : primitive.attributes()) {
      attributes.put(attribute, morphed(attribute.name(), attribute.target().components()));
    }
    if (skin.isPresent()) {
      Skin.Influences influences = influences();
      budget.reserve(2L * influences.joints().size() * positions[0].length);
      positions = skin.get().pose(positions, Skin.Quantity.POINT, influences);
      attributes.computeIfPresent(
          VertexAttribute.NORMAL,
          (name, normals) -> skin.get().pose(normals, Skin.Quantity.NORMAL, influences));
      attributes.computeIfPresent(
          VertexAttribute.TANGENT,
          (name, tangents) -> poseTangents(tangents, skin.get(), influences));
      rewindMirrored(skin.get(), influences);
    }
    Mesh.Builder mesh =
        Mesh.builder(positions[0], positions[1], positions[2], corners)
            .primitive(drawMode.primitive());
    attributes.forEach((attribute, values) -> add(mesh, attribute, values));
    return mesh.build();
  }

  private void add(Mesh.Builder mesh, VertexAttribute attribute, float[][] values) {
    float[][] components = Arrays.copyOf(values, attribute.target().components());
    if (attribute.isTextureCoordinate()) {
      budget.reserve(values[1].length);
      components[1] = values[1].clone();
      VertexAttribute.flipV(components[1], 0, components[1].length);
    }
    mesh.attribute(attribute.target(), components);
    if (attribute == VertexAttribute.COLOR_0 && values.length > 3 && !isAllOnes(values[3])) {
      mesh.attribute(Mesh.Attribute.OPACITY, values[3]);
    }
  }

  private int[] indices() {
    Json indices = primitive.json().get("indices");
    if (indices.exists() && (draco.isEmpty() || accessors.hasData(indices))) {
      return accessors.indices(indices, storedVertices);
    }
    budget.reserve(storedVertices);
    return IntStream.range(0, storedVertices).toArray();
  }

  private Skin.Influences influences() {
    List<float[]> joints = new ArrayList<>();
    List<float[]> weights = new ArrayList<>();
    for (int set = 0; primitive.has("JOINTS_" + set); set++) {
      joints.addAll(List.of(attribute("JOINTS_" + set, 4)).subList(0, 4));
      weights.addAll(List.of(attribute("WEIGHTS_" + set, 4)).subList(0, 4));
    }
    return new Skin.Influences(joints, weights);
  }

  private static float[][] poseTangents(float[][] tangents, Skin skin, Skin.Influences influences) {
    float[][] posed = Arrays.copyOf(skin.pose(tangents, Skin.Quantity.DIRECTION, influences), 4);
    posed[3] = tangents[3].clone();
    for (int vertex = 0; vertex < posed[3].length; vertex++) {
      posed[3][vertex] *= skin.mirrors(influences, vertex) ? -1 : 1;
    }
    return posed;
  }

  /** A mirror image winds clockwise, and no object transform is left to tell the renderer so. */
  private void rewindMirrored(Skin skin, Skin.Influences influences) {
    for (int i = 0;
        drawMode.primitive() == Mesh.Primitive.TRIANGLES && i < corners.length;
        i += 3) {
      if (skin.mirrors(influences, corners[i])) {
        int second = corners[i + 1];
        corners[i + 1] = corners[i + 2];
        corners[i + 2] = second;
      }
    }
  }

  private float[][] morphed(String name, int components) {
    float[][] result = attribute(name, components).clone();
    for (Primitive.MorphTarget target : primitive.activeTargets()) {
      Json reference = target.attributes().get(name);
      if (reference.exists()) {
        // A target may leave out the fourth component: a tangent's sign, or alpha.
        float[][] deltas = select(accessors.floats(reference, Math.min(components, 3)), reference);
        for (int component = 0; component < Math.min(result.length, deltas.length); component++) {
          budget.reserve(deltas[component].length);
          result[component] = result[component].clone();
          for (int i = 0; i < deltas[component].length; i++) {
            result[component][i] += target.weight() * deltas[component][i];
          }
        }
      }
    }
    return result;
  }

  private float[][] attribute(String name, int components) {
    return select(stored(name, components), primitive.attribute(name));
  }

  private float[][] stored(String name, int components) {
    Json reference = primitive.attribute(name);
    float[][] values =
        draco
            .flatMap(geometry -> geometry.attribute(name))
            .orElseGet(() -> accessors.floats(reference, components));
    Accessors.checkComponents(values.length, components, reference);
    return values;
  }

  /** Returns the values of the vertices that are kept. */
  private float[][] select(float[][] all, Json reference) {
    Accessors.checkCount(all[0].length, storedVertices, reference);
    if (kept == null) {
      return all;
    }
    budget.reserve((long) all.length * kept.length);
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
    return IntStream.range(0, values.length).noneMatch(i -> values[i] < 1 || values[i] > 1);
  }
}
