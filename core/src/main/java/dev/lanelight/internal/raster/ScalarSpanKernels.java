package dev.lanelight.internal.raster;

import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.kernel.Tile;

/** The reference for {@link SpanKernels}. */
final class ScalarSpanKernels implements SpanKernels {

  @Override
  public int findEnds(int[] triangles, int width, int height, int lowBits, int[] ends) {
    int count = 0;
    for (int row = 0; row < height * Tile.STRIDE; row += Tile.STRIDE) {
      for (int first = row; first < row + width; first += MAX_LENGTH) {
        int last = Math.min(first + MAX_LENGTH, row + width) - 1;
        for (int pixelIndex = first; pixelIndex < last; pixelIndex++) {
          if ((triangles[pixelIndex] ^ triangles[pixelIndex + 1]) >> lowBits != 0) {
            ends[count++] = pixelIndex;
          }
        }
        if (triangles[last] >= 0) {
          ends[count++] = last;
        }
      }
    }
    return count;
  }

  @Override
  public int expand(
      int[] spans, int[] links, int first, int[] triangles, int[] pixelIndices, int[] numbers) {
    int end = 0;
    for (int span = first; span != END; span = links[span]) {
      int start = spans[span] >> LENGTH_BITS;
      int length = spans[span] - (start << LENGTH_BITS);
      for (int i = 0; i < length; i++) {
        pixelIndices[end + i] = start + i;
        numbers[end + i] = triangles[start + i] & (MeshletMesh.MAX_TRIANGLES - 1);
      }
      end += length;
    }
    return end;
  }

  @Override
  public void pick(int[] triangles, int first, int[] numbers, int from, int count, int[] packed) {
    for (int i = 0; i < count; i++) {
      packed[i] = triangles[first + numbers[from + i]];
    }
  }
}
