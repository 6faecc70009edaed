package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.parse.Limits;
import dev.lanelight.model.Mesh;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The seven ways in which a glTF primitive joins its vertices, in the order of their numbers. */
enum PrimitiveMode {
  POINTS(Mesh.Primitive.POINTS),
  LINES(Mesh.Primitive.LINES),
  LINE_LOOP(Mesh.Primitive.LINES),
  LINE_STRIP(Mesh.Primitive.LINES),
  TRIANGLES(Mesh.Primitive.TRIANGLES),
  TRIANGLE_STRIP(Mesh.Primitive.TRIANGLES),
  TRIANGLE_FAN(Mesh.Primitive.TRIANGLES);

  private final Mesh.Primitive primitive;

  PrimitiveMode(Mesh.Primitive primitive) {
    this.primitive = primitive;
  }

  static PrimitiveMode of(Json mode) {
    if (mode.count(0) >= values().length) {
      throw mode.damage("must be from 0 to 6");
    }
    return mode.exists() ? values()[(int) mode.count()] : TRIANGLES;
  }

  Mesh.Primitive primitive() {
    return primitive;
  }

  /** Returns whether no primitive shares a place in the list of indices with another. */
  boolean isList() {
    return this == POINTS || this == LINES || this == TRIANGLES;
  }

  int cornersEach() {
    return switch (primitive) {
      case POINTS -> 1;
      case LINES -> 2;
      case TRIANGLES -> 3;
    };
  }

  /** Returns the corners of separate points, lines or triangles. Any left over are dropped. */
  int[] corners(int[] indices) {
    int n = indices.length;
    return switch (this) {
      case POINTS -> indices;
      case LINES -> n % 2 == 0 ? indices : Arrays.copyOf(indices, n - 1);
      case TRIANGLES -> n % 3 == 0 ? indices : Arrays.copyOf(indices, n - n % 3);
      case LINE_LOOP -> pick(indices, 2, n < 2 ? 0 : n, i -> (i / 2 + i % 2) % n);
      case LINE_STRIP -> pick(indices, 2, n - 1, i -> i / 2 + i % 2);
      case TRIANGLE_STRIP -> pick(indices, 3, n - 2, PrimitiveMode::stripCorner);
      case TRIANGLE_FAN -> pick(indices, 3, n - 2, i -> i % 3 == 0 ? 0 : i / 3 + i % 3);
    };
  }

  /** Every other triangle swaps its last two corners, so that all wind the same way. */
  private static int stripCorner(int i) {
    int triangle = i / 3;
    return triangle + (triangle % 2 == 0 ? i % 3 : (3 - i % 3) % 3);
  }

  private static int[] pick(int[] indices, int each, int primitives, IntUnaryOperator position) {
    int[] corners = new int[each * Limits.count(Math.max(0, primitives), "triangles or lines")];
    Arrays.setAll(corners, i -> indices[position.applyAsInt(i)]);
    return corners;
  }
}
