package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.model.Mesh;
import java.util.EnumMap;
import java.util.Map;

/** What the properties of the vertex element mean. Properties are named by their index. */
final class VertexProperties {
  /** The spherical harmonic of degree 0, 1 / (2 √π). */
  private static final double SH_CONSTANT = 0.28209479177387814;

  private final PlyElement element;
  private final int[] position;
  private final Map<Mesh.Attribute, int[]> attributes = new EnumMap<>(Mesh.Attribute.class);
  private final boolean splats;
  private final boolean harmonicColors;

  VertexProperties(PlyElement element) {
    this.element = element;
    position = new int[] {element.scalar("x"), element.scalar("y"), element.scalar("z")};
    if (position[0] < 0 || position[1] < 0) {
      throw MeshParseException.damaged("the header gives the vertices no x and y");
    }
    int[] colors = element.colors();
    boolean plainColors = bind(Mesh.Attribute.COLOR, colors[0], colors[1], colors[2]);
    if (plainColors) {
      bind(Mesh.Attribute.OPACITY, colors[3]);
    }
    harmonicColors =
        !plainColors
            && bind(
                Mesh.Attribute.COLOR,
                element.scalar("f_dc_0"),
                element.scalar("f_dc_1"),
                element.scalar("f_dc_2"));
    splats = harmonicColors || (element.scalar("scale_0") >= 0 && element.scalar("rot_0") >= 0);
    // The normals of splats are placeholders, and their colours hold the light already.
    if (!splats) {
      bind(
          Mesh.Attribute.NORMAL,
          element.scalar("nx", "normal_x"),
          element.scalar("ny", "normal_y"),
          element.scalar("nz", "normal_z"));
    }
    bind(
        Mesh.Attribute.UV0,
        element.scalar("s", "u", "texture_u", "texture_s"),
        element.scalar("t", "v", "texture_v", "texture_t"));
  }

  PlyElement element() {
    return element;
  }

  /** Returns the property of an axis. That of z is -1 in a flat mesh. */
  int position(int axis) {
    return position[axis];
  }

  /** Returns the property of each component of the attributes that are present. */
  Map<Mesh.Attribute, int[]> attributes() {
    return attributes;
  }

  /** Returns whether the vertices are the centres of 3D Gaussians. */
  boolean areSplats() {
    return splats;
  }

  /** Returns whether a colour can be above 1, as it is where the file's run to 255. */
  boolean mayExceedOne(int property) {
    return !harmonicColors && element.properties().get(property).type().bytes() > 2;
  }

  /** Turns a colour's or an alpha's number into a value that is not yet scaled or decoded. */
  float color(PlyProperty property, double number) {
    return (float)
        (harmonicColors ? Math.clamp(0.5 + SH_CONSTANT * number, 0, 1) : property.fraction(number));
  }

  /** Returns the bytes that a vertex takes in arrays. */
  int arrayBytes() {
    int floats = position.length;
    for (int[] components : attributes.values()) {
      floats += components.length;
    }
    return floats * Float.BYTES;
  }

  private boolean bind(Mesh.Attribute attribute, int... properties) {
    for (int property : properties) {
      if (property < 0) {
        return false;
      }
    }
    attributes.put(attribute, properties);
    return true;
  }
}
