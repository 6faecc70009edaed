package dev.lanelight.internal.raster;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.C;
import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.kernel.SampleBatch;
import java.util.Arrays;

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

  @Override
  public void repeatCorners(
      SampleBatch batch,
      int at,
      float[] vertices,
      int first,
      int stride,
      int planes,
      int packed,
      int count) {
    float[] p = batch.planes;
    for (int plane = 0; plane < planes; plane++) {
      int source = first + plane * stride;
      int to = plane * PLANE + at;
      Arrays.fill(p, A + to, A + to + count, vertices[source + MeshletMesh.corner(packed, 0)]);
      Arrays.fill(p, B + to, B + to + count, vertices[source + MeshletMesh.corner(packed, 1)]);
      Arrays.fill(p, C + to, C + to + count, vertices[source + MeshletMesh.corner(packed, 2)]);
    }
  }
}
