package dev.lanelight.internal.raster;

import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.geometry.StreamedInstances;
import dev.lanelight.internal.schedule.TriangleCounts;
import java.util.concurrent.atomic.LongAdder;

/**
 * Counts each triangle of a view once, by the furthest that it got in any tile or region. That
 * takes a bit for each triangle, which all threads share, so only a frame with statistics has one.
 *
 * <p>A triangle's index is its number among the streamed primitives, or else follows those, at
 * {@link MeshletMesh#MAX_TRIANGLES} for each meshlet.
 */
public final class TriangleTally {
  private final PreparedScene scene;
  private final ConcurrentBits meshletsInView;
  private final ConcurrentBits meshletsSetUp;
  private final ConcurrentBits drawn;
  private final LongAdder inView = new LongAdder();
  private final LongAdder setUp = new LongAdder();
  private final LongAdder small = new LongAdder();
  private final LongAdder large = new LongAdder();

  public TriangleTally(PreparedScene scene) {
    this.scene = scene;
    meshletsInView = new ConcurrentBits(scene.meshletCount());
    meshletsSetUp = new ConcurrentBits(scene.meshletCount());
    drawn = new ConcurrentBits(firstIndex(scene.meshletCount()));
  }

  /** Returns the counts, once every tile is done. */
  public TriangleCounts counts() {
    long in = scene.triangleCount();
    long prepared = 0;
    long streamed = 0;
    for (Instance instance : scene.instances()) {
      if (instance.isFloor()) {
        in += instance.renderMesh().reader().primitiveCount();
      }
    }
    for (int meshlet = 0; meshlet < scene.meshletCount(); meshlet++) {
      prepared += trianglesOf(meshlet);
    }
    for (StreamedInstances.Part part : scene.streamed().parts()) {
      streamed += part.instance().hasTriangles() ? part.to() - part.from() : 0;
    }
    long drawnCount = small.sum() + large.sum();
    return new TriangleCounts(
        in,
        in - prepared - streamed,
        prepared - inView.sum(),
        inView.sum() - setUp.sum(),
        setUp.sum() + streamed - drawnCount,
        drawnCount,
        large.sum());
  }

  /** Returns the index of a meshlet's first triangle. */
  long firstIndex(int meshlet) {
    return scene.streamed().primitiveCount() + (long) meshlet * MeshletMesh.MAX_TRIANGLES;
  }

  /** Notes a meshlet that meets a tile, and whether it is hidden there. */
  void addMeshlet(int meshlet, boolean hidden) {
    if (meshletsInView.add(meshlet)) {
      inView.add(trianglesOf(meshlet));
    }
    if (!hidden && meshletsSetUp.add(meshlet)) {
      setUp.add(trianglesOf(meshlet));
    }
  }

  /**
   * Notes a queue's triangles from {@code from}, whose indices are their numbers plus an offset.
   */
  void addSmall(SmallTriangles queue, int from, long offset) {
    long word = 0;
    long bits = 0;
    int added = 0;
    for (int i = from; i < queue.count; i++) {
      long index = offset + Integer.toUnsignedLong(queue.planes[SmallTriangles.NUMBER + i]);
      if (index / Long.SIZE != word) {
        added += drawn.addAll(word, bits);
        word = index / Long.SIZE;
        bits = 0;
      }
      bits |= 1L << index;
    }
    small.add(added + drawn.addAll(word, bits));
  }

  void addLarge(int number, long offset) {
    if (drawn.add(offset + Integer.toUnsignedLong(number))) {
      large.increment();
    }
  }

  private int trianglesOf(int meshlet) {
    Instance owner = scene.owner(meshlet);
    return owner.hasTriangles()
        ? owner.meshlets().triangleCount(meshlet - owner.firstMeshlet())
        : 0;
  }
}
