package dev.lanelight.internal.assembly;

import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Joins batches into one mesh, with one part for each material. */
public final class MeshAssembler {
  private final Vertices vertices;
  private final Mesh.Primitive primitive;
  private final int[] corners;
  private final MaterialRanges parts;

  private MeshAssembler(
      Vertices vertices, Mesh.Primitive primitive, int[] corners, MaterialRanges parts) {
    this.vertices = vertices;
    this.primitive = primitive;
    this.corners = corners;
    this.parts = parts;
  }

  /** Takes corners that are already in their final form, with one material. */
  public static MeshAssembler of(Vertices vertices, Mesh.Primitive primitive, int[] corners) {
    return new MeshAssembler(vertices, primitive, corners, MaterialRanges.SINGLE);
  }

  /** Makes a point of every vertex. */
  public static MeshAssembler ofPoints(Vertices vertices) {
    int[] corners = new int[vertices.count()];
    Arrays.setAll(corners, vertex -> vertex);
    return of(vertices, Mesh.Primitive.POINTS, corners);
  }

  /** Joins batches of one kind of primitive, in parallel. */
  public static MeshAssembler join(
      Vertices vertices, Mesh.Primitive primitive, List<PrimitiveList> batches, Workers workers) {
    int each = cornersOf(primitive);
    int total = Limits.count(primitiveCount(batches), primitive.name().toLowerCase(Locale.ROOT));
    int[] corners = PrimitiveList.finishedCorners(batches).orElse(null);
    if (corners == null) {
      Limits.requireMemory((long) Integer.BYTES * each * total);
      corners = new int[each * total];
      write(batches, vertices, corners, each, workers);
    }
    MaterialRanges parts = MaterialRanges.of(batches);
    return new MeshAssembler(vertices, primitive, parts.sort(corners, each), parts);
  }

  /** Counts the triangles, lines or points of some batches. */
  public static long primitiveCount(List<PrimitiveList> batches) {
    long total = 0;
    for (PrimitiveList batch : batches) {
      total += batch.primitiveCount();
    }
    return total;
  }

  /** Returns the material of a file that names none: white, if there are vertex colours to show. */
  public static Material plainMaterial(Vertices vertices) {
    return StoredColors.plainMaterial(vertices.has(Mesh.Attribute.COLOR));
  }

  /** Returns the numbers of the materials in use, one for each part. */
  public List<Integer> materials() {
    return parts.materials();
  }

  /** Returns the object, given a material for each part. */
  public SceneObject.Builder toObject(int @Nullable [] welds, List<Material> materials) {
    Mesh.Builder mesh = vertices.mesh(corners).primitive(primitive).parts(parts.starts());
    if (welds != null) {
      mesh.welds(welds);
    }
    return SceneObject.builder().geometry(mesh.build()).materials(materials);
  }

  /** Returns the object in the {@linkplain #plainMaterial plain material}; none if it is empty. */
  public List<SceneObject> toPlainObjects(int @Nullable [] welds) {
    return corners.length == 0
        ? List.of()
        : List.of(toObject(welds, List.of(plainMaterial(vertices))).build());
  }

  private static void write(
      List<PrimitiveList> batches, Vertices vertices, int[] corners, int each, Workers workers) {
    int[] offsets = new int[batches.size() + 1];
    for (int i = 0; i < batches.size(); i++) {
      offsets[i + 1] = offsets[i] + each * batches.get(i).primitiveCount();
    }
    workers.forEach(
        batches.size(), (worker, i) -> batches.get(i).write(vertices, corners, offsets[i]));
  }

  private static int cornersOf(Mesh.Primitive primitive) {
    return switch (primitive) {
      case POINTS -> 1;
      case LINES -> 2;
      case TRIANGLES -> 3;
    };
  }
}
