package dev.lanelight.kernel;

import dev.lanelight.prepare.ClusteredMesh;

/** The reference for {@link SpanKernels}. */
final class ScalarSpanKernels implements SpanKernels {

  @Override
  public int findEnds(int[] triangles, int row, int width, int[] ends) {
    int count = 0;
    for (int place = row; place < row + width; place++) {
      if ((triangles[place] ^ triangles[place + 1]) >> ClusteredMesh.TRIANGLE_BITS != 0) {
        ends[count++] = place;
      }
    }
    return count;
  }

  @Override
  public int expand(
      int[] spans, int[] links, int first, int[] triangles, int[] places, int[] numbers, int at) {
    int end = at;
    for (int span = first; span != END; span = links[span]) {
      int start = spans[span] >> LENGTH_BITS;
      int length = spans[span] - (start << LENGTH_BITS);
      for (int i = 0; i < length; i++) {
        places[end + i] = start + i;
        numbers[end + i] = triangles[start + i] & (ClusteredMesh.MAX_TRIANGLES - 1);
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
