package dev.lanelight.simd.raster;

import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.INTS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.raster.CoverageKernels;
import dev.lanelight.internal.raster.Fragments;
import dev.lanelight.internal.raster.Screen;
import dev.lanelight.internal.raster.SmallTriangles;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/**
 * {@link CoverageKernels#coverSmall}, a triangle to a lane. Covered samples are first marked as
 * bits, which is cheap, so that depths are found for those alone. The steps hand over through
 * memory: in one method they pass C2's inlining limit, and vectors are boxed.
 */
final class VectorSmallTriangles {
  /**
   * Offsets in the scratch: each edge's function at the first sample, then its step right and its
   * step down.
   */
  private static final int RIGHT = LANES;

  private static final int DOWN = 2 * LANES;
  private static final int EDGE_A = 0;
  private static final int EDGE_B = 3 * LANES;
  private static final int EDGE_C = 6 * LANES;

  /** The sign of the area. */
  private static final int SIGN = 9 * LANES;

  /** The reversed depth that a unit of edge B, and of edge C, adds. */
  private static final int TO_B = 10 * LANES;

  private static final int TO_C = 11 * LANES;

  /** A bit for each covered sample of a band of rows, column after column. */
  private static final int COVERED = 12 * LANES;

  /** The reversed depth at corner A, with a back face's bias. */
  private static final int BASE = 13 * LANES;

  private static final int BAND = Integer.SIZE / SmallTriangles.MAX_SPAN;
  private static final int BAND_BITS = Integer.numberOfTrailingZeros(BAND);

  private VectorSmallTriangles() {}

  static void cover(SmallTriangles queue, Fragments out) {
    int[] q = queue.planes;
    int[] scratch = queue.scratch;
    // Triangles without area cover nothing, so the last vector needs no mask.
    for (int plane = SmallTriangles.AX;
        plane <= SmallTriangles.CY;
        plane += SmallTriangles.CAPACITY) {
      IntVector.zero(INTS).intoArray(q, plane + queue.count);
    }
    for (int i = 0; i < queue.count; i += LANES) {
      setUpReversedDepth(q, i, queue.backSign, scratch);
      setUpEdge(q, SmallTriangles.BX + i, SmallTriangles.CX + i, scratch, EDGE_A);
      setUpEdge(q, SmallTriangles.CX + i, SmallTriangles.AX + i, scratch, EDGE_B);
      setUpEdge(q, SmallTriangles.AX + i, SmallTriangles.BX + i, scratch, EDGE_C);
      int lastColumn = last(q, SmallTriangles.AX + i);
      int lastRow = last(q, SmallTriangles.AY + i);
      for (int top = 0; top <= lastRow; top += BAND) {
        mark(scratch, top, lastColumn);
        list(q, i, scratch, top, queue.rowStride, out);
      }
    }
  }

  private static void setUpReversedDepth(int[] q, int i, int backSign, int[] scratch) {
    IntVector ax = IntVector.fromArray(INTS, q, SmallTriangles.AX + i);
    IntVector ay = IntVector.fromArray(INTS, q, SmallTriangles.AY + i);
    IntVector bx = IntVector.fromArray(INTS, q, SmallTriangles.BX + i);
    IntVector by = IntVector.fromArray(INTS, q, SmallTriangles.BY + i);
    IntVector cx = IntVector.fromArray(INTS, q, SmallTriangles.CX + i);
    IntVector cy = IntVector.fromArray(INTS, q, SmallTriangles.CY + i);
    IntVector area = bx.sub(ax).mul(cy.sub(ay)).sub(by.sub(ay).mul(cx.sub(ax)));
    IntVector sign = area.lanewise(ASHR, 31).or(1);
    sign.intoArray(scratch, SIGN);
    FloatVector inverse =
        FloatVector.broadcast(FLOATS, 1f).div((FloatVector) area.abs().convert(I2F, 0));
    FloatVector az = IntVector.fromArray(INTS, q, SmallTriangles.AZ + i).reinterpretAsFloats();
    FloatVector bz = IntVector.fromArray(INTS, q, SmallTriangles.BZ + i).reinterpretAsFloats();
    FloatVector cz = IntVector.fromArray(INTS, q, SmallTriangles.CZ + i).reinterpretAsFloats();
    bz.sub(az).mul(inverse).reinterpretAsInts().intoArray(scratch, TO_B);
    cz.sub(az).mul(inverse).reinterpretAsInts().intoArray(scratch, TO_C);
    FloatVector bias =
        bz.sub(az)
            .abs()
            .add(cz.sub(az).abs())
            .mul(1f / Screen.SUBSAMPLES)
            .add(az.mul(Screen.BACK_FACE_BIAS));
    az.sub(bias.mul((FloatVector) sign.mul(backSign).max(0).convert(I2F, 0)))
        .reinterpretAsInts()
        .intoArray(scratch, BASE);
  }

  /** Takes the x of the edge's ends; y is in the next plane. */
  private static void setUpEdge(int[] q, int from, int to, int[] scratch, int edge) {
    IntVector x = IntVector.fromArray(INTS, q, from);
    IntVector y = IntVector.fromArray(INTS, q, from + SmallTriangles.CAPACITY);
    IntVector sign = IntVector.fromArray(INTS, scratch, SIGN);
    IntVector right = y.sub(IntVector.fromArray(INTS, q, to + SmallTriangles.CAPACITY)).mul(sign);
    IntVector down = IntVector.fromArray(INTS, q, to).sub(x).mul(sign);
    IntVector bias =
        right.lanewise(LSHL, CoverageKernels.STEP_SHIFT).add(down).sub(1).lanewise(ASHR, 31);
    bias.sub(x.mul(right)).sub(y.mul(down)).intoArray(scratch, edge);
    right.lanewise(LSHL, Screen.SUBSAMPLE_BITS).intoArray(scratch, edge + RIGHT);
    down.lanewise(LSHL, Screen.SUBSAMPLE_BITS).intoArray(scratch, edge + DOWN);
  }

  /** Returns the last column or row that any lane reaches, given corner A's x or y. */
  private static int last(int[] q, int atA) {
    int corner = SmallTriangles.BX - SmallTriangles.AX;
    return Screen.floor(
        IntVector.fromArray(INTS, q, atA)
            .max(IntVector.fromArray(INTS, q, atA + corner))
            .max(IntVector.fromArray(INTS, q, atA + 2 * corner))
            .reduceLanes(MAX));
  }

  private static void mark(int[] scratch, int top, int lastColumn) {
    IntVector rightA = IntVector.fromArray(INTS, scratch, EDGE_A + RIGHT);
    IntVector rightB = IntVector.fromArray(INTS, scratch, EDGE_B + RIGHT);
    IntVector rightC = IntVector.fromArray(INTS, scratch, EDGE_C + RIGHT);
    IntVector downA = IntVector.fromArray(INTS, scratch, EDGE_A + DOWN);
    IntVector downB = IntVector.fromArray(INTS, scratch, EDGE_B + DOWN);
    IntVector downC = IntVector.fromArray(INTS, scratch, EDGE_C + DOWN);
    IntVector columnA = IntVector.fromArray(INTS, scratch, EDGE_A).add(downA.mul(top));
    IntVector columnB = IntVector.fromArray(INTS, scratch, EDGE_B).add(downB.mul(top));
    IntVector columnC = IntVector.fromArray(INTS, scratch, EDGE_C).add(downC.mul(top));
    IntVector covered = IntVector.zero(INTS);
    // A column's four rows are written out, since a loop of varying length would be mispredicted.
    for (int x = 0; x <= lastColumn; x++) {
      IntVector a = columnA.add(downA);
      IntVector b = columnB.add(downB);
      IntVector c = columnC.add(downC);
      IntVector rows = columnA.or(columnB).or(columnC).lanewise(LSHR, 31);
      rows = rows.or(a.or(b).or(c).lanewise(LSHR, 30).and(2));
      a = a.add(downA);
      b = b.add(downB);
      c = c.add(downC);
      rows = rows.or(a.or(b).or(c).lanewise(LSHR, 29).and(4));
      rows = rows.or(a.add(downA).or(b.add(downB)).or(c.add(downC)).lanewise(LSHR, 28).and(8));
      covered = covered.or(rows.lanewise(XOR, 15).lanewise(LSHL, BAND * x));
      columnA = columnA.add(rightA);
      columnB = columnB.add(rightB);
      columnC = columnC.add(rightC);
    }
    covered.intoArray(scratch, COVERED);
  }

  /** Takes each lane's lowest bit until none is left. */
  private static void list(int[] q, int i, int[] scratch, int top, int rowStride, Fragments out) {
    int end = out.count;
    IntVector bits = IntVector.fromArray(INTS, scratch, COVERED);
    while (bits.compare(NE, 0).anyTrue()) {
      VectorMask<Integer> covered = bits.compare(NE, 0);
      IntVector lowest = bits.and(bits.neg());
      // A power of two, as a float, has its bit's number in the exponent.
      IntVector number =
          ((FloatVector) lowest.convert(I2F, 0))
              .reinterpretAsInts()
              .lanewise(LSHR, PlaneKernels.MANTISSA_BITS)
              .sub(Float.MAX_EXPONENT)
              .and(Integer.SIZE - 1);
      IntVector x = number.lanewise(LSHR, BAND_BITS);
      IntVector y = number.and(BAND - 1).add(top);
      IntVector edgeB =
          IntVector.fromArray(INTS, scratch, EDGE_B)
              .add(IntVector.fromArray(INTS, scratch, EDGE_B + RIGHT).mul(x))
              .add(IntVector.fromArray(INTS, scratch, EDGE_B + DOWN).mul(y));
      IntVector edgeC =
          IntVector.fromArray(INTS, scratch, EDGE_C)
              .add(IntVector.fromArray(INTS, scratch, EDGE_C + RIGHT).mul(x))
              .add(IntVector.fromArray(INTS, scratch, EDGE_C + DOWN).mul(y));
      IntVector.fromArray(INTS, scratch, BASE)
          .reinterpretAsFloats()
          .add(
              ((FloatVector) edgeB.convert(I2F, 0))
                  .mul(IntVector.fromArray(INTS, scratch, TO_B).reinterpretAsFloats()))
          .add(
              ((FloatVector) edgeC.convert(I2F, 0))
                  .mul(IntVector.fromArray(INTS, scratch, TO_C).reinterpretAsFloats()))
          .reinterpretAsInts()
          .compress(covered)
          .reinterpretAsFloats()
          .intoArray(out.reversedDepth, end);
      IntVector.fromArray(INTS, q, SmallTriangles.PIXEL_INDEX + i)
          .add(y.mul(rowStride))
          .add(x)
          .compress(covered)
          .intoArray(out.pixelIndices, end);
      IntVector.fromArray(INTS, q, SmallTriangles.NUMBER + i)
          .compress(covered)
          .intoArray(out.triangles, end);
      end += covered.trueCount();
      bits = bits.sub(lowest);
    }
    out.count = end;
  }
}
