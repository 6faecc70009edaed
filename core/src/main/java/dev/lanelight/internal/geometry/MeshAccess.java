package dev.lanelight.internal.geometry;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Vec3;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes and recognises meshes that stay in their files, which the API shows as any other. */
public final class MeshAccess {
  private static final Constructor<Mesh> IN_PLACE;
  private static final Field LOADER;

  /** Meshes are compared by identity. */
  private static final Map<Mesh, FileOrder> FILE_ORDERS =
      Collections.synchronizedMap(new WeakHashMap<>());

  static {
    try {
      IN_PLACE =
          Mesh.class.getDeclaredConstructor(
              Mesh.Primitive.class,
              Vec3.class,
              Set.class,
              long.class,
              LongSupplier.class,
              Bounds.class,
              Supplier.class);
      IN_PLACE.setAccessible(true);
      LOADER = Mesh.class.getDeclaredField("loader");
      LOADER.setAccessible(true);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Mesh and MeshAccess disagree", e);
    }
  }

  private MeshAccess() {}

  /**
   * Checks a source's indices and measures it, and returns it as a mesh.
   *
   * @throws VertexIndexException for the first index that is out of range
   */
  public static Mesh inPlace(InPlaceSource source, Workers workers) {
    InPlaceMesh file = new InPlaceMesh(source, workers);
    Set<Mesh.Attribute> attributes = EnumSet.noneOf(Mesh.Attribute.class);
    for (Mesh.Attribute attribute : Mesh.Attribute.values()) {
      if (source.has(attribute)) {
        attributes.add(attribute);
      }
    }
    LongSupplier vertexCount = file::vertexCount;
    try {
      return IN_PLACE.newInstance(
          source.primitive(),
          source.origin(),
          attributes,
          source.primitiveCount(),
          vertexCount,
          file.vertexBounds().bounds(),
          file);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Mesh and MeshAccess disagree", e);
    }
  }

  /** Returns a way to read any mesh that loads no arrays. */
  public static MeshSource source(Mesh mesh) {
    InPlaceMesh file = fileOf(mesh);
    return file == null ? new ArraySource(mesh) : file.source();
  }

  /** Records that a mesh's primitives are not in the order of its file, and returns the mesh. */
  public static Mesh withFileOrder(Mesh mesh, @Nullable FileOrder order) {
    if (order != null) {
      FILE_ORDERS.put(mesh, order);
    }
    return mesh;
  }

  /** Returns null if a mesh's primitives are in the order of its file. */
  public static @Nullable FileOrder fileOrder(Mesh mesh) {
    return FILE_ORDERS.get(mesh);
  }

  /** Returns {@link Mesh#vertexCount}, however large it is. */
  public static long vertexCount(Mesh mesh) {
    InPlaceMesh file = fileOf(mesh);
    return file == null ? mesh.vertexCount() : file.vertexCount();
  }

  /** Throws as {@link InPlaceSource#checkUnchanged} does, if the mesh stays in a file. */
  public static void checkUnchanged(Mesh mesh) {
    InPlaceMesh file = fileOf(mesh);
    if (file != null) {
      file.source().checkUnchanged();
    }
  }

  static @Nullable InPlaceMesh fileOf(Mesh mesh) {
    try {
      return (InPlaceMesh) LOADER.get(mesh);
    } catch (IllegalAccessException e) {
      throw new LinkageError("Mesh and MeshAccess disagree", e);
    }
  }
}
