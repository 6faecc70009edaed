package dev.lanelight.internal.assembly;

import dev.lanelight.internal.parse.Limits;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Vec3;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** The vertices of a mesh being read. Workers may fill different vertices at the same time. */
public final class Vertices {
  private final Map<Mesh.Attribute, float[][]> attributes = new EnumMap<>(Mesh.Attribute.class);
  private final float[] x;
  private final float[] y;
  private final float[] z;
  private Vec3 origin = Vec3.ZERO;

  public Vertices(long count) {
    int length = Limits.count(count, "vertices");
    Limits.requireMemory(3L * Float.BYTES * length);
    x = new float[length];
    y = new float[length];
    z = new float[length];
  }

  public int count() {
    return x.length;
  }

  /**
   * Runs a reader that sets every position. If they turn out to lie far from zero, it moves the
   * origin among them and runs the reader again; so ordinary files never pay for an array of
   * doubles.
   */
  public void fill(Runnable reader) {
    reader.run();
    Optional<Vec3> centre = localOrigin();
    if (centre.isPresent()) {
      moveOrigin(centre.get());
      reader.run();
    }
  }

  /** Returns the {@link LocalOrigin} for the positions that are stored, if they need one. */
  public Optional<Vec3> localOrigin() {
    float[][] axes = positions();
    return LocalOrigin.of(count(), (vertex, axis) -> axes[axis][(int) vertex]);
  }

  /** Sets the origin. The floats that are already stored stay as they are. */
  public void moveOrigin(Vec3 value) {
    origin = value;
  }

  public void set(int vertex, double px, double py, double pz) {
    x[vertex] = (float) (px - origin.x());
    y[vertex] = (float) (py - origin.y());
    z[vertex] = (float) (pz - origin.z());
  }

  /** Returns an attribute's arrays. The first call makes them, with every value {@code initial}. */
  public synchronized float[][] attribute(Mesh.Attribute attribute, float initial) {
    float[][] components = attributes.get(attribute);
    if (components == null) {
      Limits.requireMemory((3L + attribute.components()) * Float.BYTES * count());
      components = new float[attribute.components()][count()];
      for (int i = 0; initial != 0 && i < components.length; i++) {
        Arrays.fill(components[i], initial);
      }
      attributes.put(attribute, components);
    }
    return components;
  }

  public synchronized boolean has(Mesh.Attribute attribute) {
    return attributes.containsKey(attribute);
  }

  public synchronized void remove(Mesh.Attribute attribute) {
    attributes.remove(attribute);
  }

  /** Returns these vertices, followed by a copy of each one listed. */
  Vertices withCopies(IntList originals) {
    if (originals.size() == 0) {
      return this;
    }
    Vertices more = new Vertices((long) count() + originals.size());
    more.origin = origin;
    copy(new float[][] {x, y, z}, originals, new float[][] {more.x, more.y, more.z});
    attributes.forEach((name, values) -> copy(values, originals, more.attribute(name, 0)));
    return more;
  }

  /** Starts a mesh that shares these arrays. */
  public Mesh.Builder mesh(int[] corners) {
    Mesh.Builder builder = Mesh.builder(x, y, z, corners).origin(origin);
    attributes.forEach(builder::attribute);
    return builder;
  }

  float[][] positions() {
    return new float[][] {x, y, z};
  }

  private void copy(float[][] from, IntList originals, float[][] to) {
    for (int component = 0; component < from.length; component++) {
      System.arraycopy(from[component], 0, to[component], 0, count());
      for (int i = 0; i < originals.size(); i++) {
        to[component][count() + i] = from[component][originals.get(i)];
      }
    }
  }
}
