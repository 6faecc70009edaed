package dev.lanelight.internal.raster;

import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.kernel.Tile;
import java.util.Arrays;

/** A tile's visible samples as spans, in one chain for each meshlet. */
final class Spans {
  /** Belongs to no meshlet and is not {@link Tile#EMPTY}'s, so it ends a row's last span. */
  private static final int ROW_END = Integer.MIN_VALUE;

  private static final int PROBE_EVERY = 32;

  private final Tile tile;
  private final int[] ends = new int[Tile.STRIDE];
  private final int[] spans = new int[Tile.SIZE * Tile.SIZE];
  private final int[] links = new int[spans.length];
  private int[] firstOfMeshlet = new int[0];
  private int[] triangles = new int[0];
  private int count;

  Spans(Tile tile) {
    this.tile = tile;
  }

  /** Returns about how many samples in a row show one triangle, from a few rows of a plane. */
  float meanRun(int[] plane) {
    int samples = 0;
    int runs = 1;
    for (int y = Math.min(PROBE_EVERY, tile.height) / 2; y < tile.height; y += PROBE_EVERY) {
      for (int pixelIndex = y * Tile.STRIDE;
          pixelIndex < y * Tile.STRIDE + tile.width;
          pixelIndex++) {
        int change = plane[pixelIndex] ^ plane[pixelIndex + 1];
        samples += ~plane[pixelIndex] >>> 31;
        runs += (change | -change) >>> 31;
      }
    }
    return (float) samples / runs;
  }

  /**
   * Chains the spans of a plane of triangle numbers. Each shows one meshlet or, if asked, one
   * triangle.
   */
  void find(int[] plane, int meshlets, boolean byTriangle, SpanKernels kernels) {
    triangles = plane;
    if (firstOfMeshlet.length < meshlets) {
      firstOfMeshlet = new int[2 * meshlets];
    }
    Arrays.fill(firstOfMeshlet, 0, meshlets, SpanKernels.END);
    count = 0;
    // Backwards, so that the chains run forwards.
    for (int y = tile.height - 1; y >= 0; y--) {
      chainRow(y * Tile.STRIDE, byTriangle ? 0 : MeshletMesh.TRIANGLE_BITS, kernels);
    }
  }

  /** Returns the first span of the meshlet with a rank, or {@link SpanKernels#END}. */
  int first(int rank) {
    return firstOfMeshlet[rank];
  }

  /** Takes a meshlet's chain apart into one for each triangle, and writes where those start. */
  void split(int first, int[] firstOfTriangle) {
    Arrays.fill(firstOfTriangle, SpanKernels.END);
    for (int span = first; span != SpanKernels.END; ) {
      int next = links[span];
      int number =
          triangles[spans[span] >> SpanKernels.LENGTH_BITS] & (MeshletMesh.MAX_TRIANGLES - 1);
      links[span] = firstOfTriangle[number];
      firstOfTriangle[number] = span;
      span = next;
    }
  }

  /** Lists the samples of a chain, and counts them. */
  int expand(int first, int[] pixelIndices, int[] numbers, SpanKernels kernels) {
    return kernels.expand(spans, links, first, triangles, pixelIndices, numbers, 0);
  }

  private void chainRow(int row, int lowBits, SpanKernels kernels) {
    triangles[row + tile.width] = ROW_END;
    for (int i = kernels.findEnds(triangles, row, tile.width, lowBits, ends) - 1; i >= 0; i--) {
      int start = i == 0 ? row : ends[i - 1] + 1;
      int owner = triangles[start] >> MeshletMesh.TRIANGLE_BITS;
      if (owner >= 0) {
        spans[count] = (start << SpanKernels.LENGTH_BITS) | (ends[i] + 1 - start);
        links[count] = firstOfMeshlet[owner];
        firstOfMeshlet[owner] = count++;
      }
    }
    triangles[row + tile.width] = Tile.EMPTY;
  }
}
