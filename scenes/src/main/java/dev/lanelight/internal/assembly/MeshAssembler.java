package dev.lanelight.internal.assembly;

import dev.lanelight.internal.geometry.MeshAccess;
import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Joins the primitives of a file into one mesh, with one part for each material. */
public final class MeshAssembler {
  private final Vertices vertices;
  private final Mesh.Primitive primitive;
  private final int[] corners;
  private final MaterialRanges ranges;

  private MeshAssembler(
      Vertices vertices, Mesh.Primitive primitive, int[] corners, MaterialRanges ranges) {
    this.vertices = vertices;
    this.primitive = primitive;
    this.corners = corners;
    this.ranges = ranges;
  }

  /** Takes a finished index array, with one material. */
  public static MeshAssembler of(Vertices vertices, Mesh.Primitive primitive, int[] corners) {
    return new MeshAssembler(vertices, primitive, corners, MaterialRanges.SINGLE);
  }

  /** Makes a point of every vertex. */
  public static MeshAssembler ofPoints(Vertices vertices) {
    int[] corners = new int[vertices.count()];
    Arrays.setAll(corners, vertex -> vertex);
    return of(vertices, Mesh.Primitive.POINTS, corners);
  }

  /** Joins lists of one kind of primitive, in parallel. */
  public static MeshAssembler join(
      Vertices vertices, Mesh.Primitive primitive, List<PrimitiveList> lists, Workers workers) {
    int cornersEach = cornersOf(primitive);
    int total = Limits.count(primitiveCount(lists), primitive.name().toLowerCase(Locale.ROOT));
    int[] corners = PrimitiveList.sharedIndexArray(lists).orElse(null);
    if (corners == null) {
      Limits.requireMemory((long) Integer.BYTES * cornersEach * total);
      corners = new int[cornersEach * total];
      write(lists, vertices, corners, cornersEach, workers);
    }
    MaterialRanges ranges = MaterialRanges.of(lists);
    return new MeshAssembler(vertices, primitive, ranges.sort(corners, cornersEach), ranges);
  }

  /** Counts the triangles, lines or points of some lists. */
  public static long primitiveCount(List<PrimitiveList> lists) {
    long total = 0;
    for (PrimitiveList list : lists) {
      total += list.primitiveCount();
    }
    return total;
  }

  /** Returns the material of a file that names none: white, if there are vertex colours to show. */
  public static Material plainMaterial(Vertices vertices) {
    return StoredColors.plainMaterial(vertices.has(Mesh.Attribute.COLOR));
  }

  /** Returns the numbers of the materials in use, one for each part. */
  public List<Integer> materials() {
    return ranges.materials();
  }

  /** Returns the object, given a material for each part. */
  public SceneObject.Builder toObject(int @Nullable [] welds, List<Material> materials) {
    Mesh.Builder mesh = vertices.mesh(corners).primitive(primitive).parts(ranges.starts());
    if (welds != null) {
      mesh.welds(welds);
    }
    return SceneObject.builder()
        .geometry(MeshAccess.withFileOrder(mesh.build(), ranges.fileOrder()))
        .materials(materials);
  }

  /** Returns the object in the {@linkplain #plainMaterial plain material}; none if it is empty. */
  public List<SceneObject> toPlainObjects(int @Nullable [] welds) {
    return corners.length == 0
        ? List.of()
        : List.of(toObject(welds, List.of(plainMaterial(vertices))).build());
  }

  private static void write(
      List<PrimitiveList> lists,
      Vertices vertices,
      int[] corners,
      int cornersEach,
      Workers workers) {
    int[] offsets = new int[lists.size() + 1];
    for (int i = 0; i < lists.size(); i++) {
      offsets[i + 1] = offsets[i] + cornersEach * lists.get(i).primitiveCount();
    }
    workers.forEach(lists.size(), (worker, i) -> lists.get(i).write(vertices, corners, offsets[i]));
  }

  private static int cornersOf(Mesh.Primitive primitive) {
    return switch (primitive) {
      case POINTS -> 1;
      case LINES -> 2;
      case TRIANGLES -> 3;
    };
  }
}
