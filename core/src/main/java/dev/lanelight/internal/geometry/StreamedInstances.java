package dev.lanelight.internal.geometry;

import dev.lanelight.internal.material.PreparedMaterial;
import dev.lanelight.model.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers the primitives of a scene's streamed instances, in the scene's order, with unsigned ints.
 * They are divided into <em>parts</em>, each of one instance and one material. Immutable.
 */
public final class StreamedInstances {
  /**
   * Consecutive primitives of one instance, with one material.
   *
   * @param index the instance's index in the scene
   * @param base the number of the instance's primitive 0
   * @param from the part's first primitive in the mesh
   * @param to the end of its primitives in the mesh
   */
  public record Part(
      Instance instance,
      int index,
      StreamedMesh mesh,
      PreparedMaterial material,
      long base,
      long from,
      long to) {}

  private final List<Part> parts = new ArrayList<>();
  private final long[] firstNumbers;
  private long count;

  StreamedInstances(List<Instance> instances) {
    for (int index = 0; index < instances.size(); index++) {
      if (instances.get(index).renderMesh() instanceof StreamedMesh mesh) {
        addParts(instances.get(index), index, mesh);
      }
    }
    if (count > MeshSource.MAX_COUNT) {
      throw new IllegalArgumentException(
          "the scene is too large: its instances have more than "
              + MeshSource.MAX_COUNT
              + " triangles, lines and points");
    }
    firstNumbers = new long[parts.size()];
    for (int i = 0; i < firstNumbers.length; i++) {
      firstNumbers[i] = parts.get(i).base + parts.get(i).from;
    }
  }

  public List<Part> parts() {
    return parts;
  }

  public boolean isEmpty() {
    return parts.isEmpty();
  }

  public long primitiveCount() {
    return count;
  }

  /** Returns the part that holds a primitive. */
  public Part partOf(int number) {
    int found = Arrays.binarySearch(firstNumbers, Integer.toUnsignedLong(number));
    return parts.get(found >= 0 ? found : -found - 2);
  }

  /** Returns a primitive's number among all of the scene's, streamed or not. */
  public long sceneOrder(int number) {
    Part part = partOf(number);
    return part.instance.firstPrimitive() + Integer.toUnsignedLong(number) - part.base;
  }

  private void addParts(Instance instance, int index, StreamedMesh mesh) {
    Mesh source = mesh.source();
    long primitives = mesh.reader().primitiveCount();
    for (int part = 0; part < source.partCount(); part++) {
      long from = source.partStart(part);
      long to = part + 1 < source.partCount() ? source.partStart(part + 1) : primitives;
      if (from < to) {
        parts.add(new Part(instance, index, mesh, instance.partMaterial(part), count, from, to));
      }
    }
    count += primitives;
  }
}
