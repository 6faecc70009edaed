package dev.lanelight.internal.format.gltf;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.inplace.AttributeReader;
import dev.lanelight.internal.inplace.Column;
import dev.lanelight.internal.inplace.VectorReader;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Vec3;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** Reads some components of an accessor from a mapped file, to the same bits as parsing gives. */
final class MappedAccessor {
  private final AttributeReader[] channels;

  /** Reads three plain numbers, as positions and normals nearly always are, in one loop. */
  private final @Nullable VectorReader vectors;

  MappedAccessor(Accessor accessor, MemorySegment file, int firstComponent, int components) {
    ComponentType type = accessor.type();
    boolean normalized = accessor.normalized() && type != ComponentType.FLOAT;
    Column first = accessor.column(file, 1).component(firstComponent);
    vectors = components == 3 && !normalized ? new VectorReader(first, Vec3.ZERO) : null;
    channels = new AttributeReader[vectors == null ? components : 0];
    for (int i = 0; i < channels.length; i++) {
      Column column = first.component(i);
      channels[i] =
          normalized
              ? AttributeReader.of(column, value -> type.toFloat(value, true))
              : column::gather;
    }
  }

  /** Writes, one plane a component, the elements that {@code vertices} lists from {@code from}. */
  void gather(int[] vertices, int from, int count, float[] planes, int to) {
    if (vectors != null) {
      vectors.gather(vertices, from, count, planes, to);
    }
    for (int i = 0; i < channels.length; i++) {
      channels[i].gather(vertices, from, count, planes, to + i * PLANE);
    }
  }

  /** Returns whether an accessor of one component has any value but 1. */
  boolean differsFromOne(long count, Workers workers) {
    return channels[0].anyWithin(count, Float.NEGATIVE_INFINITY, Math.nextDown(1f), workers)
        || channels[0].anyWithin(count, Math.nextUp(1f), Float.POSITIVE_INFINITY, workers);
  }
}
