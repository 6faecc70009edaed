package dev.lanelight.internal.format.stl;

import dev.lanelight.internal.assembly.PrimitiveList;
import dev.lanelight.internal.assembly.StoredColors;
import dev.lanelight.internal.assembly.TupleTable;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Vec3;

/**
 * The facets of one chunk of an STL file, with equal corners welded. Welding within a chunk, in
 * cache and in parallel, leaves about a fifth of the corners for the one thread that joins chunks.
 */
final class WeldedFacets {
  private final Vec3 origin;
  private final PrimitiveList facets = new PrimitiveList(Mesh.Primitive.TRIANGLES, 0);
  private TupleTable table = new TupleTable();
  private int[] positionBits = {};
  private boolean colored;

  WeldedFacets(Vec3 origin) {
    this.origin = origin;
  }

  void addCorner(double x, double y, double z) {
    facets.add(table.intern(bits(x - origin.x()), bits(y - origin.y()), bits(z - origin.z()), 0));
  }

  int pendingCorners() {
    return facets.pendingCorners();
  }

  /** Ends a facet, whose colour is {@linkplain StoredColors#pack packed}. */
  void endFacet(int color) {
    if (color != StoredColors.NONE) {
      colored = true;
      facets.setPendingKeys(color, 0, 0);
    }
    facets.end();
  }

  /** Ends the chunk, and lets go of its hash table. */
  WeldedFacets finish() {
    positionBits = new int[3 * table.size()];
    for (int i = 0; i < positionBits.length; i++) {
      positionBits[i] = table.get(i / 3, i % 3);
    }
    table = new TupleTable();
    return this;
  }

  boolean isColored() {
    return colored;
  }

  /**
   * Numbers the corners by their entries in the table of the whole file, and returns the facets.
   */
  PrimitiveList joinTo(TupleTable all) {
    int[] numbers = new int[positionBits.length / 3];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] =
          all.intern(positionBits[3 * i], positionBits[3 * i + 1], positionBits[3 * i + 2], 0);
    }
    positionBits = new int[0];
    facets.remapIndices(numbers);
    return facets;
  }

  /** Adding zero makes -0 and 0 the same. */
  static int bits(double coordinate) {
    return Float.floatToIntBits((float) coordinate + 0f);
  }
}
