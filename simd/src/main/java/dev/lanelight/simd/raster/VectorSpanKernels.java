package dev.lanelight.simd.raster;

import static dev.lanelight.simd.kernel.Lanes.INTS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static dev.lanelight.simd.kernel.Lanes.LANE_NUMBERS;
import static dev.lanelight.simd.kernel.Lanes.NARROW;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.raster.SpanKernels;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** {@link SpanKernels} across lanes. */
public final class VectorSpanKernels implements SpanKernels {

  @Override
  public int findEnds(int[] triangles, int width, int height, int lowBits, int[] ends) {
    if (NARROW) {
      return SCALAR.findEnds(triangles, width, height, lowBits, ends);
    }
    int count = 0;
    for (int row = 0; row < height * Tile.STRIDE; row += Tile.STRIDE) {
      for (int x = 0; x < width; x += LANES) {
        IntVector columns = LANE_NUMBERS.add(x);
        IntVector here = IntVector.fromArray(INTS, triangles, row + x);
        VectorMask<Integer> isLast = columns.or(MAX_LENGTH - 1).min(width - 1).eq(columns);
        VectorMask<Integer> isEnd =
            here.lanewise(XOR, IntVector.fromArray(INTS, triangles, row + x + 1))
                .lanewise(ASHR, lowBits)
                .blend(here.not().and(Integer.MIN_VALUE), isLast)
                .compare(NE, 0)
                .and(columns.compare(LT, width));
        columns.add(row).compress(isEnd).intoArray(ends, count);
        count += isEnd.trueCount();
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
      for (int i = 0; i < MAX_LENGTH; i += LANES) {
        LANE_NUMBERS.add(start + i).intoArray(pixelIndices, end + i);
        IntVector.fromArray(INTS, triangles, start + i)
            .and(MeshletMesh.MAX_TRIANGLES - 1)
            .intoArray(numbers, end + i);
      }
      end += length;
    }
    return end;
  }

  @Override
  public void pick(int[] triangles, int first, int[] numbers, int from, int count, int[] packed) {
    if (NARROW) {
      SCALAR.pick(triangles, first, numbers, from, count, packed);
      return;
    }
    for (int i = 0; i < count; i += LANES) {
      IntVector.fromArray(INTS, triangles, first, numbers, from + i).intoArray(packed, i);
    }
  }
}
