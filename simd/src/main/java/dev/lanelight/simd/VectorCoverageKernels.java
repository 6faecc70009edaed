package dev.lanelight.simd;

import static dev.lanelight.kernel.Planes.A;
import static dev.lanelight.kernel.Planes.B;
import static dev.lanelight.kernel.Planes.C;
import static dev.lanelight.kernel.Planes.Y;
import static dev.lanelight.kernel.Planes.Z;
import static dev.lanelight.simd.Lanes.FLOATS;
import static dev.lanelight.simd.Lanes.INTS;
import static dev.lanelight.simd.Lanes.LANES;
import static dev.lanelight.simd.Lanes.LANE_NUMBERS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.MAX;

import dev.lanelight.kernel.Batch;
import dev.lanelight.kernel.Block;
import dev.lanelight.kernel.CoverageKernels;
import dev.lanelight.kernel.Fragments;
import dev.lanelight.kernel.Rounding;
import dev.lanelight.kernel.Screen;
import dev.lanelight.kernel.SmallTriangles;
import dev.lanelight.kernel.Tile;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** {@link CoverageKernels} across lanes. */
final class VectorCoverageKernels implements CoverageKernels {

  @Override
  public int setUp(
      Batch batch, Tile tile, int firstNumber, int cull, SmallTriangles queue, int[] large) {
    float[] p = batch.planes;
    int[] q = queue.planes;
    int count = batch.count;
    int at = queue.count;
    int largeCount = 0;
    for (int i = 0; i < count; i += LANES) {
      IntVector ax =
          FloatVector.fromArray(FLOATS, p, A + i).reinterpretAsInts().sub(Rounding.MAGIC_BITS);
      IntVector ay =
          FloatVector.fromArray(FLOATS, p, A + Y + i).reinterpretAsInts().sub(Rounding.MAGIC_BITS);
      IntVector az = FloatVector.fromArray(FLOATS, p, A + Z + i).reinterpretAsInts();
      IntVector bx =
          FloatVector.fromArray(FLOATS, p, B + i).reinterpretAsInts().sub(Rounding.MAGIC_BITS);
      IntVector by =
          FloatVector.fromArray(FLOATS, p, B + Y + i).reinterpretAsInts().sub(Rounding.MAGIC_BITS);
      IntVector bz = FloatVector.fromArray(FLOATS, p, B + Z + i).reinterpretAsInts();
      IntVector cx =
          FloatVector.fromArray(FLOATS, p, C + i).reinterpretAsInts().sub(Rounding.MAGIC_BITS);
      IntVector cy =
          FloatVector.fromArray(FLOATS, p, C + Y + i).reinterpretAsInts().sub(Rounding.MAGIC_BITS);
      IntVector cz = FloatVector.fromArray(FLOATS, p, C + Z + i).reinterpretAsInts();
      IntVector minX = ax.min(bx).min(cx);
      IntVector maxX = ax.max(bx).max(cx);
      IntVector minY = ay.min(by).min(cy);
      IntVector maxY = ay.max(by).max(cy);
      IntVector left = minX.add(Screen.SUBSAMPLES - 1).lanewise(ASHR, Screen.SUBSAMPLE_BITS).max(0);
      IntVector top = minY.add(Screen.SUBSAMPLES - 1).lanewise(ASHR, Screen.SUBSAMPLE_BITS).max(0);
      IntVector columns = maxX.lanewise(ASHR, Screen.SUBSAMPLE_BITS).min(tile.width - 1).sub(left);
      IntVector rows = maxY.lanewise(ASHR, Screen.SUBSAMPLE_BITS).min(tile.height - 1).sub(top);
      // Each test leaves a sign bit, negative for no, so that "or" combines them.
      IntVector index = LANE_NUMBERS.add(i);
      IntVector exists = IntVector.broadcast(INTS, count - 1).sub(index);
      IntVector unclipped = az.or(bz).or(cz);
      IntVector meetsTile = columns.or(rows).or(unclipped).or(exists);
      IntVector isSmall =
          IntVector.broadcast(INTS, SMALL_EXTENT - 1).sub(maxX.sub(minX).max(maxY.sub(minY)));
      IntVector isKept = bx.sub(ax).mul(cy.sub(ay)).sub(by.sub(ay).mul(cx.sub(ax))).mul(-cull);
      VectorMask<Integer> isLarge =
          meetsTile
              .or(isSmall.not())
              .and(unclipped.not().or(az.and(bz).and(cz)).or(exists))
              .compare(GE, 0);
      index.compress(isLarge).intoArray(large, largeCount);
      largeCount += isLarge.trueCount();
      VectorMask<Integer> small = meetsTile.or(isSmall).or(isKept).compare(GE, 0);
      IntVector x = left.lanewise(LSHL, Screen.SUBSAMPLE_BITS);
      IntVector y = top.lanewise(LSHL, Screen.SUBSAMPLE_BITS);
      ax.sub(x).compress(small).intoArray(q, SmallTriangles.AX + at);
      ay.sub(y).compress(small).intoArray(q, SmallTriangles.AY + at);
      az.compress(small).intoArray(q, SmallTriangles.AZ + at);
      bx.sub(x).compress(small).intoArray(q, SmallTriangles.BX + at);
      by.sub(y).compress(small).intoArray(q, SmallTriangles.BY + at);
      bz.compress(small).intoArray(q, SmallTriangles.BZ + at);
      cx.sub(x).compress(small).intoArray(q, SmallTriangles.CX + at);
      cy.sub(y).compress(small).intoArray(q, SmallTriangles.CY + at);
      cz.compress(small).intoArray(q, SmallTriangles.CZ + at);
      top.mul(Tile.STRIDE).add(left).compress(small).intoArray(q, SmallTriangles.PLACE + at);
      index.add(firstNumber).compress(small).intoArray(q, SmallTriangles.NUMBER + at);
      at += small.trueCount();
    }
    queue.count = at;
    return largeCount;
  }

  @Override
  @SuppressWarnings("MethodLength") // Its vectors would be boxed if they crossed a call.
  public void coverSmall(SmallTriangles queue, Fragments out) {
    int[] q = queue.planes;
    int count = queue.count;
    int end = out.count;
    // Triangles without area cover nothing, so the last vector needs no mask.
    for (int plane = SmallTriangles.AX;
        plane <= SmallTriangles.CY;
        plane += SmallTriangles.CAPACITY) {
      IntVector.zero(INTS).intoArray(q, plane + count);
    }
    for (int i = 0; i < count; i += LANES) {
      IntVector ax = IntVector.fromArray(INTS, q, SmallTriangles.AX + i);
      IntVector ay = IntVector.fromArray(INTS, q, SmallTriangles.AY + i);
      IntVector bx = IntVector.fromArray(INTS, q, SmallTriangles.BX + i);
      IntVector by = IntVector.fromArray(INTS, q, SmallTriangles.BY + i);
      IntVector cx = IntVector.fromArray(INTS, q, SmallTriangles.CX + i);
      IntVector cy = IntVector.fromArray(INTS, q, SmallTriangles.CY + i);
      IntVector area = bx.sub(ax).mul(cy.sub(ay)).sub(by.sub(ay).mul(cx.sub(ax)));
      IntVector sign = area.lanewise(ASHR, 31).or(1);
      IntVector rightA = by.sub(cy).mul(sign);
      IntVector downA = cx.sub(bx).mul(sign);
      IntVector rowA =
          rightA
              .lanewise(LSHL, STEP_SHIFT)
              .add(downA)
              .sub(1)
              .lanewise(ASHR, 31)
              .sub(bx.mul(rightA))
              .sub(by.mul(downA));
      IntVector rightB = cy.sub(ay).mul(sign);
      IntVector downB = ax.sub(cx).mul(sign);
      IntVector rowB =
          rightB
              .lanewise(LSHL, STEP_SHIFT)
              .add(downB)
              .sub(1)
              .lanewise(ASHR, 31)
              .sub(cx.mul(rightB))
              .sub(cy.mul(downB));
      IntVector rightC = ay.sub(by).mul(sign);
      IntVector downC = bx.sub(ax).mul(sign);
      IntVector rowC =
          rightC
              .lanewise(LSHL, STEP_SHIFT)
              .add(downC)
              .sub(1)
              .lanewise(ASHR, 31)
              .sub(ax.mul(rightC))
              .sub(ay.mul(downC));
      FloatVector z = IntVector.fromArray(INTS, q, SmallTriangles.AZ + i).reinterpretAsFloats();
      FloatVector inverse = FloatVector.broadcast(FLOATS, 1f).div(area.abs().convert(I2F, 0));
      FloatVector toB =
          IntVector.fromArray(INTS, q, SmallTriangles.BZ + i)
              .reinterpretAsFloats()
              .sub(z)
              .mul(inverse);
      FloatVector toC =
          IntVector.fromArray(INTS, q, SmallTriangles.CZ + i)
              .reinterpretAsFloats()
              .sub(z)
              .mul(inverse);
      IntVector places = IntVector.fromArray(INTS, q, SmallTriangles.PLACE + i);
      IntVector numbers = IntVector.fromArray(INTS, q, SmallTriangles.NUMBER + i);
      int lastColumn = Screen.floor(ax.max(bx).max(cx).reduceLanes(MAX));
      int lastRow = Screen.floor(ay.max(by).max(cy).reduceLanes(MAX));
      for (int y = 0; y <= lastRow; y++) {
        IntVector edgeA = rowA;
        IntVector edgeB = rowB;
        IntVector edgeC = rowC;
        for (int x = 0; x <= lastColumn; x++) {
          VectorMask<Integer> covered = edgeA.or(edgeB).or(edgeC).compare(GE, 0);
          places.add(y * Tile.STRIDE + x).compress(covered).intoArray(out.places, end);
          z.add(edgeB.convert(I2F, 0).mul(toB))
              .add(edgeC.convert(I2F, 0).mul(toC))
              .compress(covered.cast(FLOATS))
              .intoArray(out.nearness, end);
          numbers.compress(covered).intoArray(out.triangles, end);
          end += covered.trueCount();
          edgeA = edgeA.add(rightA.lanewise(LSHL, Screen.SUBSAMPLE_BITS));
          edgeB = edgeB.add(rightB.lanewise(LSHL, Screen.SUBSAMPLE_BITS));
          edgeC = edgeC.add(rightC.lanewise(LSHL, Screen.SUBSAMPLE_BITS));
        }
        rowA = rowA.add(downA.lanewise(LSHL, Screen.SUBSAMPLE_BITS));
        rowB = rowB.add(downB.lanewise(LSHL, Screen.SUBSAMPLE_BITS));
        rowC = rowC.add(downC.lanewise(LSHL, Screen.SUBSAMPLE_BITS));
      }
    }
    out.count = end;
  }

  @Override
  public void coverBlock(Block block, Tile tile) {
    for (int x = 0; x < block.width; x += LANES) {
      IntVector columns = LANE_NUMBERS.add(x);
      FloatVector across = ((FloatVector) columns.convert(I2F, 0)).mul(block.nearnessRight);
      IntVector edgeA = columns.mul(block.rightA).add(block.edgeA);
      IntVector edgeB = columns.mul(block.rightB).add(block.edgeB);
      IntVector edgeC = columns.mul(block.rightC).add(block.edgeC);
      for (int y = 0; y < block.height; y++) {
        int place = block.place + y * Tile.STRIDE + x;
        IntVector z =
            across
                .add(block.nearness + block.nearnessDown * y)
                .reinterpretAsInts()
                .max(block.leastBits)
                .min(block.mostBits);
        IntVector oldZ = FloatVector.fromArray(FLOATS, tile.nearness, place).reinterpretAsInts();
        IntVector oldTriangle = IntVector.fromArray(INTS, tile.triangles, place);
        VectorMask<Integer> wins =
            z.compare(GT, oldZ)
                .or(z.eq(oldZ).and(oldTriangle.compare(GT, block.triangle)))
                .and(edgeA.or(edgeB).or(edgeC).compare(GE, 0));
        oldZ.blend(z, wins).reinterpretAsFloats().intoArray(tile.nearness, place);
        oldTriangle.blend(block.triangle, wins).intoArray(tile.triangles, place);
        edgeA = edgeA.add(block.downA);
        edgeB = edgeB.add(block.downB);
        edgeC = edgeC.add(block.downC);
      }
    }
  }

  @Override
  public void fillBlock(Block block, Tile tile) {
    for (int x = 0; x < block.width; x += LANES) {
      IntVector columns = LANE_NUMBERS.add(x);
      FloatVector across = ((FloatVector) columns.convert(I2F, 0)).mul(block.nearnessRight);
      for (int y = 0; y < block.height; y++) {
        int place = block.place + y * Tile.STRIDE + x;
        IntVector z =
            across
                .add(block.nearness + block.nearnessDown * y)
                .reinterpretAsInts()
                .max(block.leastBits)
                .min(block.mostBits);
        IntVector oldZ = FloatVector.fromArray(FLOATS, tile.nearness, place).reinterpretAsInts();
        IntVector oldTriangle = IntVector.fromArray(INTS, tile.triangles, place);
        VectorMask<Integer> wins =
            z.compare(GT, oldZ).or(z.eq(oldZ).and(oldTriangle.compare(GT, block.triangle)));
        oldZ.blend(z, wins).reinterpretAsFloats().intoArray(tile.nearness, place);
        oldTriangle.blend(block.triangle, wins).intoArray(tile.triangles, place);
      }
    }
  }

  @Override
  public void listBlock(Block block, Fragments out) {
    for (int x = 0; x < block.width; x += LANES) {
      IntVector columns = LANE_NUMBERS.add(x);
      FloatVector across = ((FloatVector) columns.convert(I2F, 0)).mul(block.nearnessRight);
      IntVector edgeA = columns.mul(block.rightA).add(block.edgeA);
      IntVector edgeB = columns.mul(block.rightB).add(block.edgeB);
      IntVector edgeC = columns.mul(block.rightC).add(block.edgeC);
      for (int y = 0; y < block.height; y++) {
        int place = block.place + y * Tile.STRIDE + x;
        IntVector z =
            across
                .add(block.nearness + block.nearnessDown * y)
                .reinterpretAsInts()
                .max(block.leastBits)
                .min(block.mostBits);
        VectorMask<Integer> covered =
            edgeA.or(edgeB).or(edgeC).compare(GE, 0).and(columns.compare(LT, block.width));
        LANE_NUMBERS.add(place).compress(covered).intoArray(out.places, out.count);
        z.compress(covered).reinterpretAsFloats().intoArray(out.nearness, out.count);
        IntVector.broadcast(INTS, block.triangle).intoArray(out.triangles, out.count);
        out.count += covered.trueCount();
        edgeA = edgeA.add(block.downA);
        edgeB = edgeB.add(block.downB);
        edgeC = edgeC.add(block.downC);
      }
    }
  }
}
