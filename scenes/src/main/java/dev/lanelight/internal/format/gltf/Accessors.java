package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.schedule.Workers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Decodes accessors, whether interleaved, sparse or quantised, into one array a component. */
final class Accessors {
  private static final int PIECE_BYTES = 1 << 17;
  private static final int MAX_STRIDE = 1 << 12;

  /** Takes decoded values, from any thread. */
  @FunctionalInterface
  private interface Sink {
    void put(int element, int component, double value);
  }

  private final Json root;
  private final Buffers buffers;
  private final Workers workers;
  private final Map<Integer, float[][]> decoded = new HashMap<>();

  Accessors(Json root, Buffers buffers, Workers workers) {
    this.root = root;
    this.buffers = buffers;
    this.workers = workers;
  }

  /** Returns the accessor that a value refers to. The arrays are shared: do not change them. */
  float[][] floats(Json reference, int minComponents) {
    Json all = root.get("accessors");
    float[][] values = decoded.computeIfAbsent(reference.indexInto(all), i -> decode(all.get(i)));
    checkComponents(values.length, minComponents, reference);
    return values;
  }

  /** Returns whether an accessor has a buffer view. One without is all zeros, or lies in Draco. */
  boolean hasData(Json reference) {
    return reference.lookUp(root.get("accessors")).get("bufferView").exists();
  }

  /** Returns whether an accessor's buffer view holds its elements: not sparse, not compressed. */
  boolean isPlain(Json reference) {
    Json accessor = reference.lookUp(root.get("accessors"));
    return hasData(reference)
        && !accessor.get("sparse").exists()
        && !Buffers.meshoptOf(accessor.get("bufferView").lookUp(root.get("bufferViews"))).exists();
  }

  /** Locates a {@linkplain #isPlain plain} vertex attribute without decoding it. */
  Accessor vertices(Json reference, int minComponents) {
    Json accessor = reference.lookUp(root.get("accessors"));
    int components = components(accessor.get("type"));
    Accessor layout = dense(accessor, accessor.get("count").count(), components).orElseThrow();
    checkComponents(components, minComponents, reference);
    return layout;
  }

  /** Does the same for indices. */
  Accessor scalars(Json reference) {
    Json accessor = reference.lookUp(root.get("accessors"));
    return dense(accessor, accessor.get("count").count(), 1).orElseThrow();
  }

  /** Returns a new array of the indices that a value refers to, all below {@code limit}. */
  int[] indices(Json reference, int limit) {
    Json accessor = reference.lookUp(root.get("accessors"));
    long count = accessor.get("count").count();
    Limits.count(count / 3, "triangles");
    Optional<Accessor> dense = dense(accessor, count, 1);
    buffers.budget().reserve(count);
    int[] indices = new int[(int) count];
    decode(
        accessor,
        dense,
        indices.length,
        1,
        (element, component, value) -> indices[element] = (int) (long) value);
    checkRange(indices, limit, reference);
    return indices;
  }

  private float[][] decode(Json accessor) {
    int count = Limits.count(accessor.get("count").count(), "vertices");
    int components = components(accessor.get("type"));
    ComponentType type = ComponentType.of(accessor.get("componentType"));
    boolean normalized = accessor.get("normalized").isTrue();
    Optional<Accessor> dense = dense(accessor, count, components);
    buffers.budget().reserve((long) count * components);
    float[][] values = new float[components][count];
    decode(
        accessor,
        dense,
        count,
        components,
        (element, component, value) ->
            values[component][element] = type.toFloat(value, normalized));
    return values;
  }

  private void decode(
      Json accessor, Optional<Accessor> dense, int count, int components, Sink sink) {
    dense.ifPresent(layout -> read(layout, sink));
    Json sparse = accessor.get("sparse");
    if (sparse.exists()) {
      int changed = (int) Math.min(count, sparse.get("count").count());
      Json indices = sparse.get("indices");
      Accessor positions =
          layout(indices, changed, ComponentType.of(indices.get("componentType")), 1);
      int[] elements = new int[changed];
      read(positions, (i, component, value) -> elements[i] = (int) value);
      checkRange(elements, count, indices);
      ComponentType type = ComponentType.of(accessor.get("componentType"));
      read(
          layout(sparse.get("values"), changed, type, components),
          (i, component, value) -> sink.put(elements[i], component, value));
    }
  }

  /** An accessor without a buffer view is all zeros. */
  private Optional<Accessor> dense(Json accessor, long count, int components) {
    ComponentType type = ComponentType.of(accessor.get("componentType"));
    return accessor.get("bufferView").exists()
        ? Optional.of(layout(accessor, count, type, components))
        : Optional.empty();
  }

  private Accessor layout(Json owner, long count, ComponentType type, int components) {
    Json view = owner.get("bufferView").lookUp(root.get("bufferViews"));
    int size = components * type.bytes();
    long declared = view.get("byteStride").count(0);
    if (declared != 0 && (declared < size || declared > MAX_STRIDE)) {
      throw view.get("byteStride").damage("does not suit " + owner.path());
    }
    int stride = declared == 0 ? size : (int) declared;
    long length = count == 0 ? 0 : (count - 1L) * stride + size;
    ByteRange data = buffers.view(owner).slice(owner.get("byteOffset").count(0), length, owner);
    return new Accessor(data, count, stride, type, components, owner.get("normalized").isTrue());
  }

  private void read(Accessor layout, Sink sink) {
    int each = PIECE_BYTES / layout.stride();
    workers.forEach(
        (int) Math.ceilDiv(layout.count(), each),
        (worker, piece) -> {
          int first = piece * each;
          int count = (int) Math.min(each, layout.count() - first);
          long start = layout.data().start() + (long) first * layout.stride();
          ByteBuffer data =
              ByteBuffer.wrap(layout.data().file().copy(start, count * layout.stride()))
                  .order(ByteOrder.LITTLE_ENDIAN);
          for (int i = 0; i < count; i++) {
            readElement(layout, data, i * layout.stride(), first + i, sink);
          }
        });
  }

  private static void readElement(
      Accessor layout, ByteBuffer data, int at, int element, Sink sink) {
    for (int component = 0; component < layout.components(); component++) {
      sink.put(
          element, component, layout.type().read(data, at + component * layout.type().bytes()));
    }
  }

  static void checkComponents(int components, int least, Json reference) {
    if (components < least) {
      throw reference.damage("must have " + least + " components, not " + components);
    }
  }

  static void checkCount(long count, long expected, Json reference) {
    if (count != expected) {
      throw reference.damage("has " + count + " elements instead of " + expected);
    }
  }

  static void checkRange(int[] indices, int limit, Json owner) {
    for (int index : indices) {
      if (index < 0 || index >= limit) {
        throw outOfRange(index, limit, owner);
      }
    }
  }

  static MeshParseException outOfRange(int index, long limit, Json owner) {
    return owner.damage(
        "holds " + Integer.toUnsignedLong(index) + ", which is out of range: there are " + limit);
  }

  private static int components(Json type) {
    return switch (type.text("")) {
      case "SCALAR" -> 1;
      case "VEC2" -> 2;
      case "VEC3" -> 3;
      case "VEC4" -> 4;
      case "MAT4" -> 16;
      default -> throw type.damage("must be SCALAR, VEC2, VEC3, VEC4 or MAT4");
    };
  }
}
