package dev.lanelight.internal.raster;

import dev.lanelight.internal.geometry.MeshletMesh;

/** The reference for {@link SpanKernels}. */
final class ScalarSpanKernels implements SpanKernels {

  @Override
  public int findEnds(int[] triangles, int row, int width, int lowBits, int[] ends) {
    int count = 0;
    for (int pixelIndex = row; pixelIndex < row + width; pixelIndex++) {
      if ((triangles[pixelIndex] ^ triangles[pixelIndex + 1]) >> lowBits != 0) {
        ends[count++] = pixelIndex;
      }
    }
    return count;
  }

  @Override
  public int expand(
      int[] spans,
      int[] links,
      int first,
      int[] triangles,
      int[] pixelIndices,
      int[] numbers,
      int at) {
    int end = at;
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
