package dev.lanelight.internal.scenefile;

import dev.lanelight.model.Material;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * An entry of {@code objects}, with what it contains. Nodes are shared wherever the file repeats
 * one, so a few lines can stand for billions of objects: they are counted before any is made.
 */
final class SceneNode {
  private static final int MAX_OBJECTS = 1_000_000;
  private static final int MAX_HEIGHT = 200;

  /** What a node changes in the objects that it contains. */
  record Overrides(MaterialPatch material, OptionalDouble creaseAngle) {
    static final Overrides NONE = new Overrides(MaterialPatch.NONE, OptionalDouble.empty());

    Overrides then(Overrides later) {
      return new Overrides(
          material.then(later.material),
          later.creaseAngle.isPresent() ? later.creaseAngle : creaseAngle);
    }
  }

  /** A node's transform, and the step from each of its copies to the next. */
  record Placement(Transform transform, int copies, Transform step) {
    static final Placement NONE = new Placement(Transform.IDENTITY, 1, Transform.IDENTITY);
  }

  /** A node holds objects as a file or a shape gives them, or other nodes. */
  record Contents(List<SceneObject> objects, List<SceneNode> nodes, boolean isInstance) {
    static Contents of(List<SceneObject> objects) {
      return new Contents(objects, List.of(), false);
    }

    /** The members' own overrides win over the group's. */
    static Contents group(List<SceneNode> members) {
      return new Contents(List.of(), members, false);
    }

    /** The overrides of an instance win over those of its original. */
    static Contents instance(SceneNode original) {
      return new Contents(List.of(), List.of(original), true);
    }
  }

  private final YamlValue source;
  private final Contents contents;
  private final Overrides overrides;
  private final Placement placement;

  /**
   * The number of objects that the node expands to. An empty group counts as one, since it takes a
   * visit.
   */
  private final long size;

  private final int height;

  SceneNode(YamlValue source, Contents contents, Overrides overrides, Placement placement) {
    this.source = source;
    this.contents = contents;
    this.overrides = overrides;
    this.placement = placement;
    long each = contents.objects.size() + contents.nodes.stream().mapToLong(n -> n.size).sum();
    size = Math.max(1, Math.min(each, MAX_OBJECTS + 1)) * placement.copies;
    height = 1 + contents.nodes.stream().mapToInt(n -> n.height).max().orElse(0);
    if (size > MAX_OBJECTS) {
      throw source.error("this makes more than " + MAX_OBJECTS + " objects, which is the limit");
    }
    if (height > MAX_HEIGHT) {
      throw source.error("references and groups are nested more than " + MAX_HEIGHT + " deep");
    }
  }

  /** Flattens the scene graph. Instances share their geometry and materials. */
  List<SceneObject> expand() {
    Expansion expansion = new Expansion();
    expansion.visit(this, Transform.IDENTITY, Overrides.NONE, Overrides.NONE);
    return expansion.objects;
  }

  private static final class Expansion {
    private record Patched(Material material, MaterialPatch patch) {}

    private final List<SceneObject> objects = new ArrayList<>();
    private final Map<Patched, Material> materials = new HashMap<>();

    /** Takes the overrides of the groups around the node, and those of the instances around it. */
    void visit(SceneNode node, Transform outer, Overrides groups, Overrides instances) {
      boolean isInstance = node.contents.isInstance;
      Overrides defaults = isInstance ? groups : groups.then(node.overrides);
      Overrides forced = isInstance ? node.overrides.then(instances) : instances;
      Transform local = node.placement.transform;
      for (int copy = 0; copy < node.placement.copies; copy++) {
        Transform transform = local.then(outer);
        for (SceneObject object : node.contents.objects) {
          objects.add(place(object, requireInRange(transform, node.source), defaults.then(forced)));
        }
        for (SceneNode member : node.contents.nodes) {
          visit(member, transform, defaults, forced);
        }
        local = local.then(node.placement.step);
      }
    }

    private SceneObject place(SceneObject object, Transform transform, Overrides overrides) {
      List<Material> patched = new ArrayList<>();
      for (Material material : object.materials()) {
        patched.add(
            materials.computeIfAbsent(
                new Patched(material, overrides.material),
                key -> overrides.material.applyTo(material)));
      }
      return object.toBuilder()
          .transform(object.transform().then(transform))
          .materials(patched)
          .creaseAngle(overrides.creaseAngle.orElse(object.creaseAngle()))
          .build();
    }

    private static Transform requireInRange(Transform transform, YamlValue source) {
      double determinant = Math.abs(transform.determinant());
      double extent =
          transform.point(Vec3.ZERO).length() + transform.direction(new Vec3(1, 2, 4)).length();
      if (!(determinant > 0 && extent < Float.MAX_VALUE)) {
        throw source.error(
            "the transforms of this object multiply to a size or place out of range");
      }
      return transform;
    }
  }
}
