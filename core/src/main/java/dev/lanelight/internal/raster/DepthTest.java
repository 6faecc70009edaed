package dev.lanelight.internal.raster;

import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.kernel.Tile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The depth test of a tile. Of two primitives at the same depth, the one that comes first in the
 * scene wins, so neither the order of drawing nor streaming can change a picture.
 */
final class DepthTest implements FragmentSink {
  private final Tile tile;
  private final TileBin bin;

  /** The streamed primitive at each sample that holds {@link Tile#STREAMED}. */
  private final int[] streamed;

  private @Nullable PreparedScene scene;

  DepthTest(Tile tile, TileBin bin, int[] streamed) {
    this.tile = tile;
    this.bin = bin;
    this.streamed = streamed;
  }

  void begin(PreparedScene newScene) {
    scene = newScene;
  }

  /**
   * Both back ends share this loop: the lanes of a scatter would collide where triangles overlap.
   */
  @Override
  public void add(Fragments fragments) {
    float[] depths = tile.reversedDepth;
    int[] triangles = tile.triangles;
    for (int i = 0; i < fragments.count; i++) {
      int pixelIndex = fragments.pixelIndices[i];
      long key = Fragments.key(fragments.reversedDepth[i], fragments.triangles[i]);
      long held = Fragments.key(depths[pixelIndex], triangles[pixelIndex]);
      if ((key ^ held) >>> Integer.SIZE == 0) {
        breakTie(fragments.triangles[i], pixelIndex);
      } else {
        depths[pixelIndex] = Fragments.reversedDepthOf(Math.max(key, held));
        triangles[pixelIndex] = Fragments.triangleOf(Math.max(key, held));
      }
    }
    fragments.count = 0;
  }

  /** Returns whether a fragment wins over what the tile holds. */
  boolean passes(float reversedDepth, int triangle, int pixelIndex) {
    int bits = Float.floatToRawIntBits(reversedDepth);
    int held = Float.floatToRawIntBits(tile.reversedDepth[pixelIndex]);
    return bits > held || (bits == held && comesFirst(triangle, pixelIndex));
  }

  private void breakTie(int triangle, int pixelIndex) {
    if (comesFirst(triangle, pixelIndex)) {
      tile.triangles[pixelIndex] = triangle;
    }
  }

  private boolean comesFirst(int triangle, int pixelIndex) {
    int held = tile.triangles[pixelIndex];
    // The padding keeps whatever earlier tiles left there.
    if (held == triangle
        || pixelIndex % Tile.STRIDE >= tile.width
        || pixelIndex / Tile.STRIDE >= tile.height) {
      return false;
    }
    return held == Tile.EMPTY
        || sceneOrder(triangle)
            < (held == Tile.STREAMED
                ? Objects.requireNonNull(scene).streamed().sceneOrder(streamed[pixelIndex])
                : sceneOrder(held));
  }

  private long sceneOrder(int triangle) {
    int sceneMeshlet = bin.meshlets[triangle >> MeshletMesh.TRIANGLE_BITS];
    Instance instance = Objects.requireNonNull(scene).owner(sceneMeshlet);
    int first = instance.meshlets().firstTriangle(sceneMeshlet - instance.firstMeshlet());
    return instance.firstPrimitive()
        + instance.meshlets().sourcePrimitive(first + (triangle & (MeshletMesh.MAX_TRIANGLES - 1)));
  }
}
