package dev.lanelight.internal.format.gltf;

import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.List;

/** A skeleton at rest: every joint stands where the node tree puts it, with no animation. */
final class Skin {
  /** For each joint: the images of the three axes, and of the origin. */
  private final Vec3[][] joints;

  private final Json skin;

  Skin(Json skin, NodeTree tree, Accessors accessors) {
    this.skin = skin;
    Json nodes = skin.get("joints");
    Json reference = skin.get("inverseBindMatrices");
    float[][] matrices = reference.exists() ? accessors.floats(reference, 16) : null;
    if (matrices != null && matrices[0].length < nodes.size()) {
      throw reference.damage("has fewer matrices than there are joints");
    }
    joints = new Vec3[nodes.size()][];
    for (int i = 0; i < joints.length; i++) {
      int joint = i;
      Transform unbind =
          matrices == null ? Transform.IDENTITY : NodeTree.ofMatrix(k -> matrices[k][joint]);
      Transform whole = unbind.then(tree.world(nodes.get(i)));
      joints[i] =
          new Vec3[] {
            whole.direction(Vec3.X),
            whole.direction(Vec3.Y),
            whole.direction(Vec3.Z),
            whole.point(Vec3.ZERO)
          };
    }
  }

  /** Returns points, or else directions, moved by the weighted mean of their joints. */
  float[][] pose(float[][] values, boolean points, List<float[]> numbers, List<float[]> weights) {
    float[][] posed = new float[3][values[0].length];
    double[] input = {0, 0, 0, points ? 1 : 0};
    for (int vertex = 0; vertex < posed[0].length; vertex++) {
      double total = 0;
      for (int axis = 0; axis < 3; axis++) {
        input[axis] = values[axis][vertex];
      }
      for (int i = 0; i < numbers.size(); i++) {
        double weight = weights.get(i)[vertex];
        if (weight > 0) {
          add(joint((int) numbers.get(i)[vertex]), input, weight, posed, vertex);
          total += weight;
        }
      }
      for (int axis = 0; axis < 3; axis++) {
        posed[axis][vertex] = (float) (total > 0 ? posed[axis][vertex] / total : input[axis]);
      }
    }
    return posed;
  }

  private Vec3[] joint(int number) {
    if (number < 0 || number >= joints.length) {
      throw skin.damage("has " + joints.length + " joints, but a vertex uses joint " + number);
    }
    return joints[number];
  }

  private static void add(Vec3[] joint, double[] input, double weight, float[][] sum, int vertex) {
    for (int column = 0; column < joint.length; column++) {
      sum[0][vertex] += (float) (weight * input[column] * joint[column].x());
      sum[1][vertex] += (float) (weight * input[column] * joint[column].y());
      sum[2][vertex] += (float) (weight * input[column] * joint[column].z());
    }
  }
}
