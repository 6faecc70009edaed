package dev.lanelight.internal.format.threemf;

import dev.lanelight.internal.assembly.IntList;
import dev.lanelight.internal.assembly.Vertices;
import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshInput;
import java.util.Arrays;

/** One parsed {@code <mesh>}: positions, triangles, and which property each corner refers to. */
final class MeshElement {
  static final int NO_GROUP = -1;

  /** A triangle's reference: the id of a property group, and an index into it for each corner. */
  private static final int REFERENCE_INTS = 4;

  private final int defaultGroup;
  private final int defaultProperty;
  private final IntList corners = new IntList();

  /** It ends with the last triangle that has properties of its own. */
  private final IntList references = new IntList();

  private Vertices vertices = new Vertices(0);

  /** Takes the object's property, which serves the triangles that name none. */
  MeshElement(XmlCursor xml, int defaultGroup, int defaultProperty, MeshInput input) {
    this.defaultGroup = defaultGroup;
    this.defaultProperty = defaultProperty;
    while (xml.nextChild()) {
      if (xml.name().equals("vertices") && corners.size() == 0) {
        vertices = readVertices(xml);
      } else if (xml.name().equals("triangles")) {
        xml.forEachChild("triangle", () -> readTriangle(xml));
      } else {
        if (xml.name().equals("beamlattice")) {
          input.warn("skipped a beam lattice; export it as a mesh");
        }
        xml.skip();
      }
    }
  }

  Vertices vertices() {
    return vertices;
  }

  IntList corners() {
    return corners;
  }

  int triangleCount() {
    return corners.size() / 3;
  }

  /** Returns whether all triangles have the object's property. */
  boolean isUniform() {
    return references.size() == 0;
  }

  /** Returns the id of a triangle's property group, or {@link #NO_GROUP}. */
  int group(int triangle) {
    return hasReference(triangle) ? references.get(REFERENCE_INTS * triangle) : defaultGroup;
  }

  /** Returns a corner's index into its triangle's group. */
  int property(int triangle, int corner) {
    return hasReference(triangle)
        ? references.get(REFERENCE_INTS * triangle + 1 + corner)
        : defaultProperty;
  }

  private boolean hasReference(int triangle) {
    return triangle < references.size() / REFERENCE_INTS;
  }

  private static Vertices readVertices(XmlCursor xml) {
    Coordinates read = new Coordinates();
    xml.forEachChild("vertex", () -> read.add(xml.number("x"), xml.number("y"), xml.number("z")));
    Vertices vertices = new Vertices(read.count);
    vertices.fill(
        () -> {
          for (int i = 0; i < read.count; i++) {
            vertices.set(i, read.xyz[3 * i], read.xyz[3 * i + 1], read.xyz[3 * i + 2]);
          }
        });
    return vertices;
  }

  private void readTriangle(XmlCursor xml) {
    int group = xml.index("pid", defaultGroup);
    int first = xml.index("p1", group == defaultGroup ? defaultProperty : 0);
    int second = xml.index("p2", first);
    int third = xml.index("p3", first);
    if (group != defaultGroup || first != defaultProperty || second != first || third != first) {
      while (references.size() / REFERENCE_INTS < triangleCount()) {
        addReference(defaultGroup, defaultProperty, defaultProperty, defaultProperty);
      }
      addReference(group, first, second, third);
    }
    addCorner(xml, "v1");
    addCorner(xml, "v2");
    addCorner(xml, "v3");
  }

  private void addReference(int group, int first, int second, int third) {
    references.add(group);
    references.add(first);
    references.add(second);
    references.add(third);
  }

  private void addCorner(XmlCursor xml, String attribute) {
    int vertex = xml.index(attribute);
    if (vertex >= vertices.count()) {
      throw xml.damage(
          "vertex " + vertex + " is out of range: there are " + vertices.count() + " vertices");
    }
    corners.add(vertex);
  }

  /** Positions as doubles, since 3MF states no count and the origin is chosen from all of them. */
  private static final class Coordinates {
    private double[] xyz = new double[48];
    private int count;

    void add(double x, double y, double z) {
      if (3 * count == xyz.length) {
        Limits.count(count + 1L, "vertices");
        xyz = Arrays.copyOf(xyz, 3 * Math.min(count + count / 2, Limits.MAX_ELEMENTS));
      }
      xyz[3 * count] = x;
      xyz[3 * count + 1] = y;
      xyz[3 * count + 2] = z;
      count++;
    }
  }
}
