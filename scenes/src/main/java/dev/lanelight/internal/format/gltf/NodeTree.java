package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.assembly.InstanceLimits;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The nodes of a glTF file's scene, and where each stands. */
final class NodeTree {
  private static final long UNKNOWN = 0;
  private static final long IN_PROGRESS = -1;

  /** A node with a mesh, in the scene's coordinates. */
  record Instance(Json node, Transform transform) {}

  private final Json root;
  private final Json nodes;
  private final Accessors accessors;
  private final int[] parents;

  /** How many nodes and objects each node expands to, and how many levels it has. */
  private final long[] sizes;

  private final int[] heights;
  private final @Nullable Transform[] worlds;

  NodeTree(Json root, Accessors accessors) {
    this.root = root;
    this.accessors = accessors;
    nodes = root.get("nodes");
    parents = new int[nodes.size()];
    sizes = new long[nodes.size()];
    heights = new int[nodes.size()];
    worlds = new Transform[nodes.size()];
    Arrays.fill(parents, -1);
    for (int node = 0; node < nodes.size(); node++) {
      measure(node, 1);
    }
  }

  /** Reads a 4x4 matrix that is stored column by column. */
  static Transform ofMatrix(IntToDoubleFunction entry) {
    IntFunction<Vec3> column =
        i ->
            new Vec3(
                entry.applyAsDouble(i), entry.applyAsDouble(i + 1), entry.applyAsDouble(i + 2));
    return Transform.ofAxes(column.apply(0), column.apply(4), column.apply(8), column.apply(12));
  }

  /** Places the meshes of the default scene or, if there is none, of every tree. */
  List<Instance> instances() {
    Json scenes = root.get("scenes");
    Json scene =
        root.get("scene").exists() && scenes.size() > 0
            ? root.get("scene").lookUp(scenes)
            : scenes.get(0);
    int[] roots =
        scene.exists()
            ? scene.get("nodes").elements().stream().mapToInt(n -> n.indexInto(nodes)).toArray()
            : IntStream.range(0, parents.length).filter(node -> parents[node] < 0).toArray();
    InstanceLimits.requireRoom(IntStream.of(roots).mapToLong(node -> sizes[node]).sum());
    List<Instance> instances = new ArrayList<>();
    for (int node : roots) {
      place(nodes.get(node), Transform.IDENTITY, instances);
    }
    return instances;
  }

  /** Returns where the node that a value refers to stands. */
  Transform world(Json reference) {
    return world(reference.indexInto(nodes));
  }

  private Transform world(int node) {
    Transform world = worlds[node];
    if (world == null) {
      world = local(nodes.get(node));
      world = parents[node] < 0 ? world : world.then(world(parents[node]));
      worlds[node] = world;
    }
    return world;
  }

  /** Visits each node once, so that a file of shared subtrees is refused before it is expanded. */
  private void measure(int index, int depth) {
    Json node = nodes.get(index);
    if (sizes[index] == IN_PROGRESS) {
      throw node.damage("is its own ancestor");
    }
    InstanceLimits.checkDepth(depth + heights[index]);
    if (sizes[index] == UNKNOWN) {
      sizes[index] = IN_PROGRESS;
      long size = 1 + objects(node);
      for (Json reference : node.get("children").elements()) {
        int child = reference.indexInto(nodes);
        measure(child, depth + 1);
        parents[child] = index;
        size = InstanceLimits.checkNodes(size + sizes[child]);
        heights[index] = Math.max(heights[index], heights[child] + 1);
      }
      sizes[index] = InstanceLimits.checkNodes(size);
    }
  }

  private long objects(Json node) {
    if (!node.get("mesh").exists()) {
      return 0;
    }
    return copies(node)
        * Math.max(1, node.get("mesh").lookUp(root.get("meshes")).get("primitives").size());
  }

  private long copies(Json node) {
    Json attributes = node.extension(Extensions.INSTANCING).get("attributes");
    List<String> names = attributes.names();
    return names.isEmpty()
        ? 1
        : InstanceLimits.checkNodes(
            attributes.get(names.getFirst()).lookUp(root.get("accessors")).get("count").count());
  }

  private void place(Json node, Transform parent, List<Instance> instances) {
    if (node.extension(Extensions.VISIBILITY).get("visible").isFalse()) {
      return;
    }
    Transform world = local(node).then(parent);
    if (node.get("mesh").exists()) {
      Json attributes = node.extension(Extensions.INSTANCING).get("attributes");
      int copies = (int) copies(node);
      for (int copy = 0; copy < copies; copy++) {
        Transform own =
            attributes.exists() ? instanceTransform(attributes, copy, copies).then(world) : world;
        instances.add(new Instance(node, own));
      }
    }
    for (Json child : node.get("children").elements()) {
      place(child.lookUp(nodes), world, instances);
    }
  }

  private Transform instanceTransform(Json attributes, int copy, int copies) {
    Json rotation = attributes.get("ROTATION");
    return compose(
        vector(attributes.get("SCALE"), copy, copies, 1),
        vector(rotation, copy, copies, 0),
        rotation.exists() ? accessors.floats(rotation, 4)[3][copy] : 1,
        vector(attributes.get("TRANSLATION"), copy, copies, 0));
  }

  private Vec3 vector(Json reference, int copy, int copies, double otherwise) {
    if (!reference.exists()) {
      return new Vec3(otherwise, otherwise, otherwise);
    }
    float[][] values = accessors.floats(reference, 3);
    Accessors.checkCount(values[0].length, copies, reference);
    return new Vec3(values[0][copy], values[1][copy], values[2][copy]);
  }

  private static Transform local(Json node) {
    Json matrix = node.get("matrix");
    if (matrix.exists()) {
      if (matrix.size() != 16) {
        throw matrix.damage("must have 16 numbers");
      }
      return ofMatrix(i -> matrix.get(i).number(0));
    }
    Json rotation = node.get("rotation");
    return compose(
        node.get("scale").vector(1),
        rotation.vector(0),
        rotation.get(3).number(1),
        node.get("translation").vector(0));
  }

  /** Scales, rotates by the quaternion ({@code axis}, {@code w}), and translates. */
  private static Transform compose(Vec3 scale, Vec3 axis, double w, Vec3 translation) {
    Transform result = Transform.scaling(scale);
    if (axis.length() > 0 && Double.isFinite(axis.length())) {
      double degrees = Math.toDegrees(2 * StrictMath.atan2(axis.length(), w));
      result = result.then(Transform.rotation(axis, degrees));
    }
    return result.then(Transform.translation(translation));
  }
}
