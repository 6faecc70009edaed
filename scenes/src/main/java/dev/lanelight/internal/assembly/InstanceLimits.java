package dev.lanelight.internal.assembly;

import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import java.util.List;

/** Bounds what a hierarchy of instances may expand to, since shared subtrees multiply. */
public final class InstanceLimits {
  private static final int MAX_DEPTH = 1000;
  private static final int MAX_NODES = 2_000_000;
  private static final long MAX_TRIANGLES = 2_000_000_000;

  /** An instance takes about 250 bytes, and counts twice: as a node and as an object. */
  private static final long NODE_BYTES = 125;

  private InstanceLimits() {}

  public static void checkDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw MeshParseException.of(
          "its nodes are nested deeper than the limit of " + MAX_DEPTH + "; flatten them");
    }
  }

  /** Returns a count of nodes plus placed meshes, if a scene can hold them. */
  public static long checkNodes(long count) {
    if (count > MAX_NODES) {
      throw MeshParseException.of(
          "it expands to more than the limit of "
              + MAX_NODES
              + " nodes and instances; merge or remove some");
    }
    return count;
  }

  /** Refuses a whole scene of this many nodes if they are past the limit or the heap. */
  public static void requireRoom(long nodes) {
    Limits.requireMemory(checkNodes(nodes) * NODE_BYTES);
  }

  /** Refuses instances that multiply the triangles past the limit. Stored ones have none here. */
  public static void checkTriangles(List<SceneObject> objects) {
    long triangles = Scene.builder().objects(objects).build().triangleCount();
    if (triangles > MAX_TRIANGLES
        && objects.stream().map(SceneObject::geometry).distinct().count() < objects.size()) {
      throw MeshParseException.of(
          "its instances make "
              + triangles
              + " triangles, more than the limit of "
              + MAX_TRIANGLES
              + "; remove some");
    }
  }
}
