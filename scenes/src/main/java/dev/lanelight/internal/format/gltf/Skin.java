package dev.lanelight.internal.format.gltf;

import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.List;

/** A skeleton at rest: every joint stands where the node tree puts it, with no animation. */
final class Skin {
  /** What three components mean, and so how a joint's matrix acts on them. */
  enum Quantity {
    POINT,
    DIRECTION,
    NORMAL
  }

  /** Some joints of each vertex and their weights, with one array for each influence. */
  record Influences(List<float[]> joints, List<float[]> weights) {}

  private final Json skin;

  /** For each joint, the columns of its matrix and of the matrix for normals. */
  private final Vec3[][] matrices;

  private final Vec3[][] normalMatrices;
  private final boolean[] mirrors;

  Skin(Json skin, NodeTree tree, Accessors accessors) {
    this.skin = skin;
    Json nodes = skin.get("joints");
    Json reference = skin.get("inverseBindMatrices");
    float[][] inverseBinds = reference.exists() ? accessors.floats(reference, 16) : null;
    if (inverseBinds != null && inverseBinds[0].length < nodes.size()) {
      throw reference.damage("has fewer matrices than there are joints");
    }
    matrices = new Vec3[nodes.size()][];
    normalMatrices = new Vec3[nodes.size()][];
    mirrors = new boolean[nodes.size()];
    for (int i = 0; i < matrices.length; i++) {
      int joint = i;
      Transform inverseBind =
          inverseBinds == null
              ? Transform.IDENTITY
              : NodeTree.ofMatrix(k -> inverseBinds[k][joint]);
      Transform matrix = inverseBind.then(tree.world(nodes.get(i)));
      Vec3 x = matrix.direction(Vec3.X);
      Vec3 y = matrix.direction(Vec3.Y);
      Vec3 z = matrix.direction(Vec3.Z);
      matrices[i] = new Vec3[] {x, y, z, matrix.point(Vec3.ZERO)};
      // The inverse transpose, scaled so that it is the matrix itself where that keeps angles.
      double scale = matrix.determinant() == 0 ? 0 : 1 / StrictMath.cbrt(matrix.determinant());
      normalMatrices[i] =
          new Vec3[] {y.cross(z).times(scale), z.cross(x).times(scale), x.cross(y).times(scale)};
      mirrors[i] = matrix.determinant() < 0;
    }
  }

  /** Returns the first three components, moved by the weighted mean of each vertex's joints. */
  float[][] pose(float[][] values, Quantity quantity, Influences influences) {
    Vec3[][] columns = quantity == Quantity.NORMAL ? normalMatrices : matrices;
    float[][] posed = new float[3][values[0].length];
    double[] input = {0, 0, 0, quantity == Quantity.POINT ? 1 : 0};
    for (int vertex = 0; vertex < posed[0].length; vertex++) {
      double total = 0;
      for (int axis = 0; axis < 3; axis++) {
        input[axis] = values[axis][vertex];
      }
      for (int i = 0; i < influences.joints.size(); i++) {
        double weight = influences.weights.get(i)[vertex];
        if (weight > 0) {
          add(columns[joint(influences, i, vertex)], input, weight, posed, vertex);
          total += weight;
        }
      }
      for (int axis = 0; axis < 3; axis++) {
        posed[axis][vertex] = (float) (total > 0 ? posed[axis][vertex] / total : input[axis]);
      }
    }
    return posed;
  }

  /** Returns whether most of a vertex's weight lies on joints that make a mirror image. */
  boolean mirrors(Influences influences, int vertex) {
    double balance = 0;
    for (int i = 0; i < influences.joints.size(); i++) {
      double weight = influences.weights.get(i)[vertex];
      if (weight > 0) {
        balance += mirrors[joint(influences, i, vertex)] ? weight : -weight;
      }
    }
    return balance > 0;
  }

  private int joint(Influences influences, int influence, int vertex) {
    int joint = (int) influences.joints.get(influence)[vertex];
    if (joint < 0 || joint >= matrices.length) {
      throw skin.damage("has " + matrices.length + " joints, but a vertex uses joint " + joint);
    }
    return joint;
  }

  private static void add(Vec3[] matrix, double[] input, double weight, float[][] sum, int vertex) {
    for (int column = 0; column < matrix.length; column++) {
      sum[0][vertex] += (float) (weight * input[column] * matrix[column].x());
      sum[1][vertex] += (float) (weight * input[column] * matrix[column].y());
      sum[2][vertex] += (float) (weight * input[column] * matrix[column].z());
    }
  }
}
