package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.geometry.MeshAccess;
import dev.lanelight.internal.geometry.MeshSource;
import dev.lanelight.internal.geometry.VertexIndexException;
import dev.lanelight.internal.inplace.IndexReader;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.model.Mesh;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Leaves a large primitive in its file, if the file holds its vertices as they are drawn. */
final class InPlaceReader {
  /** A smaller primitive is parsed faster than it is mapped and watched. */
  private static final long LARGE_BYTES = 256 << 10;

  /** A primitive counts as large all the same if its file could hold only this many. */
  private static final int LARGE_FRACTION = 16;

  private final MeshInput input;
  private final Accessors accessors;
  private @Nullable MappedFiles files;

  /** About how much of the heap the primitives so far would take if they were parsed. */
  private long arrayBytes;

  InPlaceReader(MeshInput input, Accessors accessors) {
    this.input = input;
    this.accessors = accessors;
  }

  /** Returns nothing if the primitive is to be parsed. */
  Optional<Mesh> read(Primitive primitive) {
    if (!isStoredAsDrawn(primitive)) {
      return Optional.empty();
    }
    Accessor positions = accessors.vertices(primitive.attribute("POSITION"), 3);
    Json indexReference = primitive.json().get("indices");
    Accessor indices = indexReference.exists() ? accessors.scalars(indexReference) : null;
    int corners = primitive.drawMode().cornersEach();
    long primitiveCount = (indices == null ? positions : indices).count() / corners;
    long bytes = Float.BYTES * (3 * positions.count() + corners * primitiveCount);
    // With fewer corners than vertices, the vertices are shared with other primitives.
    if (corners * primitiveCount < Math.max(1, positions.count())
        || Math.max(primitiveCount, positions.count()) > MeshSource.MAX_COUNT
        || bytes < Math.min(LARGE_BYTES, positions.data().file().size() / LARGE_FRACTION)
        || (indices != null && !isIndexList(indices))) {
      return Optional.empty();
    }
    Map<VertexAttribute, Accessor> stored = new EnumMap<>(VertexAttribute.class);
    for (VertexAttribute attribute : primitive.attributes()) {
      Json reference = primitive.attribute(attribute.name());
      Accessor accessor = accessors.vertices(reference, attribute.target().components());
      Accessors.checkCount(accessor.count(), positions.count(), reference);
      stored.put(attribute, accessor);
      bytes += Float.BYTES * accessor.count() * attribute.target().components();
    }
    arrayBytes += bytes;
    List<Accessor> all = new ArrayList<>(stored.values());
    all.add(positions);
    all.add(indices == null ? positions : indices);
    MappedFiles mapped = mappedFiles();
    if (mapped == null || !all.stream().allMatch(a -> mapped.map(a.data().file()).isPresent())) {
      return Optional.empty();
    }
    InPlacePrimitive source =
        new InPlacePrimitive(
            mapped,
            primitive.drawMode().primitive(),
            primitiveCount,
            positions.count(),
            indices == null
                ? null
                : new IndexReader(indices.column(segment(mapped, indices), corners), corners),
            new MappedAccessor(positions, segment(mapped, positions), 0, 3),
            attributes(mapped, stored));
    try {
      return Optional.of(MeshAccess.inPlace(source, input.workers()));
    } catch (VertexIndexException e) {
      throw Accessors.outOfRange(e.vertex(), positions.count(), indexReference);
    }
  }

  private boolean isStoredAsDrawn(Primitive primitive) {
    Json indices = primitive.json().get("indices");
    return primitive.drawMode().isList()
        && !primitive.isSkinned()
        && !primitive.needsDraco()
        && primitive.activeTargets().isEmpty()
        && (!indices.exists() || accessors.isPlain(indices))
        && accessors.isPlain(primitive.attribute("POSITION"))
        && primitive.attributes().stream()
            .allMatch(attribute -> accessors.isPlain(primitive.attribute(attribute.name())));
  }

  /** The specification forbids indices that are floats or have gaps, which parsing tolerates. */
  private static boolean isIndexList(Accessor indices) {
    return indices.type() != ComponentType.FLOAT && indices.stride() == indices.type().bytes();
  }

  private @Nullable MappedFiles mappedFiles() {
    if (files == null) {
      files = input.mapped(arrayBytes).map(mapped -> new MappedFiles(input, mapped)).orElse(null);
    }
    return files;
  }

  private Map<Mesh.Attribute, MappedAccessor> attributes(
      MappedFiles files, Map<VertexAttribute, Accessor> stored) {
    Map<Mesh.Attribute, MappedAccessor> attributes = new EnumMap<>(Mesh.Attribute.class);
    stored.forEach(
        (attribute, accessor) ->
            attributes.put(
                attribute.target(),
                new MappedAccessor(
                    accessor, segment(files, accessor), 0, attribute.target().components())));
    Accessor colors = stored.get(VertexAttribute.COLOR_0);
    if (colors != null && colors.components() > 3) {
      MappedAccessor alpha = new MappedAccessor(colors, segment(files, colors), 3, 1);
      if (alpha.differsFromOne(colors.count(), input.workers())) {
        attributes.put(Mesh.Attribute.OPACITY, alpha);
      }
    }
    return attributes;
  }

  private static MemorySegment segment(MappedFiles files, Accessor accessor) {
    return files.map(accessor.data().file()).orElseThrow().segment();
  }
}
