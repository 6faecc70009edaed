package dev.lanelight.simd.raster;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.C;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.INTS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static dev.lanelight.simd.kernel.Lanes.LANE_NUMBERS;
import static dev.lanelight.simd.kernel.Lanes.NARROW;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.kernel.Rounding;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.raster.CoverageKernels;
import dev.lanelight.internal.raster.Fragments;
import dev.lanelight.internal.raster.Screen;
import dev.lanelight.internal.raster.SmallTriangles;
import dev.lanelight.internal.raster.TriangleBlock;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** {@link CoverageKernels} across lanes. */
public final class VectorCoverageKernels implements CoverageKernels {
  /** The ints that hold a byte for each vertex of a meshlet. */
  private static final int CELL_WORDS = MeshletMesh.MAX_VERTICES / Integer.BYTES;

  @Override
  public void cullByCells(
      SampleBatch batch,
      float[] screen,
      Tile tile,
      int vertexCount,
      int[] triangles,
      int from,
      int count) {
    if (NARROW) {
      SCALAR.cullByCells(batch, screen, tile, vertexCount, triangles, from, count);
      return;
    }
    packCells(screen, 0, tile.width, batch.upper);
    packCells(screen, Screen.STRIDE, tile.height, batch.lower);
    int end = 0;
    for (int i = 0; i < count; i += LANES) {
      IntVector packed = IntVector.fromArray(INTS, triangles, from + i);
      // Where packCells put each corner's cell. One permute of bytes then serves all three corners.
      IntVector cells =
          packed.and(0x0F0F0F).lanewise(LSHL, 2).or(packed.lanewise(LSHR, 4).and(0x030303));
      ByteVector corners = cells.reinterpretAsBytes();
      ByteVector columns =
          corners.selectFrom(IntVector.fromArray(INTS, batch.upper, 0).reinterpretAsBytes());
      ByteVector rows =
          corners.selectFrom(IntVector.fromArray(INTS, batch.lower, 0).reinterpretAsBytes());
      for (int word = LANES; word < CELL_WORDS; word += LANES) {
        VectorMask<Byte> later = corners.compare(GE, (byte) (Integer.BYTES * word));
        columns =
            columns.blend(
                corners.selectFrom(
                    IntVector.fromArray(INTS, batch.upper, word).reinterpretAsBytes()),
                later);
        rows =
            rows.blend(
                corners.selectFrom(
                    IntVector.fromArray(INTS, batch.lower, word).reinterpretAsBytes()),
                later);
      }
      IntVector x = columns.reinterpretAsInts();
      IntVector y = rows.reinterpretAsInts();
      IntVector across = x.lanewise(XOR, x.lanewise(LSHR, Byte.SIZE)).and(0xFFFF);
      IntVector down = y.lanewise(XOR, y.lanewise(LSHR, Byte.SIZE)).and(0xFFFF);
      IntVector numbers = LANE_NUMBERS.add(i);
      VectorMask<Integer> kept =
          across.min(down).min(IntVector.broadcast(INTS, count).sub(numbers)).compare(GT, 0);
      packed
          .or(numbers.lanewise(LSHL, NUMBER_SHIFT))
          .compress(kept)
          .intoArray(batch.pixelIndices, end);
      end += kept.trueCount();
    }
    batch.count = end;
  }

  @Override
  public int setUp(
      SampleBatch batch,
      int width,
      int height,
      int firstNumber,
      int cull,
      SmallTriangles queue,
      int[] large) {
    if (NARROW) {
      return SCALAR.setUp(batch, width, height, firstNumber, cull, queue, large);
    }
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
      IntVector columns = maxX.lanewise(ASHR, Screen.SUBSAMPLE_BITS).min(width - 1).sub(left);
      IntVector rows = maxY.lanewise(ASHR, Screen.SUBSAMPLE_BITS).min(height - 1).sub(top);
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
      top.mul(queue.rowStride)
          .add(left)
          .compress(small)
          .intoArray(q, SmallTriangles.PIXEL_INDEX + at);
      IntVector.fromArray(INTS, batch.pixelIndices, i)
          .lanewise(LSHR, NUMBER_SHIFT)
          .add(firstNumber)
          .compress(small)
          .intoArray(q, SmallTriangles.NUMBER + at);
      at += small.trueCount();
    }
    queue.count = at;
    return largeCount;
  }

  @Override
  public void coverSmall(SmallTriangles queue, Fragments out) {
    if (NARROW) {
      SCALAR.coverSmall(queue, out);
      return;
    }
    VectorSmallTriangles.cover(queue, out);
  }

  @Override
  public boolean coverBlock(TriangleBlock block, Tile tile) {
    boolean tie = false;
    for (int x = 0; x < block.width; x += LANES) {
      IntVector columns = LANE_NUMBERS.add(x);
      FloatVector across = ((FloatVector) columns.convert(I2F, 0)).mul(block.reversedDepthRight);
      IntVector edgeA = columns.mul(block.rightA).add(block.edgeA);
      IntVector edgeB = columns.mul(block.rightB).add(block.edgeB);
      IntVector edgeC = columns.mul(block.rightC).add(block.edgeC);
      for (int y = 0; y < block.height; y++) {
        int pixelIndex = block.pixelIndex + y * Tile.STRIDE + x;
        IntVector z =
            across
                .add(block.reversedDepth + block.reversedDepthDown * y)
                .reinterpretAsInts()
                .max(block.minBits)
                .min(block.maxBits);
        IntVector oldZ =
            FloatVector.fromArray(FLOATS, tile.reversedDepth, pixelIndex).reinterpretAsInts();
        IntVector oldTriangle = IntVector.fromArray(INTS, tile.triangles, pixelIndex);
        VectorMask<Integer> covered = edgeA.or(edgeB).or(edgeC).compare(GE, 0);
        VectorMask<Integer> wins = z.compare(GT, oldZ).and(covered);
        tie |= z.eq(oldZ).and(covered).anyTrue();
        oldZ.blend(z, wins).reinterpretAsFloats().intoArray(tile.reversedDepth, pixelIndex);
        oldTriangle.blend(block.triangle, wins).intoArray(tile.triangles, pixelIndex);
        edgeA = edgeA.add(block.downA);
        edgeB = edgeB.add(block.downB);
        edgeC = edgeC.add(block.downC);
      }
    }
    return tie;
  }

  @Override
  public boolean fillBlock(TriangleBlock block, Tile tile) {
    boolean tie = false;
    for (int x = 0; x < block.width; x += LANES) {
      IntVector columns = LANE_NUMBERS.add(x);
      FloatVector across = ((FloatVector) columns.convert(I2F, 0)).mul(block.reversedDepthRight);
      for (int y = 0; y < block.height; y++) {
        int pixelIndex = block.pixelIndex + y * Tile.STRIDE + x;
        IntVector z =
            across
                .add(block.reversedDepth + block.reversedDepthDown * y)
                .reinterpretAsInts()
                .max(block.minBits)
                .min(block.maxBits);
        IntVector oldZ =
            FloatVector.fromArray(FLOATS, tile.reversedDepth, pixelIndex).reinterpretAsInts();
        IntVector oldTriangle = IntVector.fromArray(INTS, tile.triangles, pixelIndex);
        VectorMask<Integer> wins = z.compare(GT, oldZ);
        tie |= z.eq(oldZ).anyTrue();
        oldZ.blend(z, wins).reinterpretAsFloats().intoArray(tile.reversedDepth, pixelIndex);
        oldTriangle.blend(block.triangle, wins).intoArray(tile.triangles, pixelIndex);
      }
    }
    return tie;
  }

  @Override
  public void listBlock(TriangleBlock block, Fragments out) {
    if (NARROW) {
      SCALAR.listBlock(block, out);
      return;
    }
    for (int x = 0; x < block.width; x += LANES) {
      IntVector columns = LANE_NUMBERS.add(x);
      FloatVector across = ((FloatVector) columns.convert(I2F, 0)).mul(block.reversedDepthRight);
      IntVector edgeA = columns.mul(block.rightA).add(block.edgeA);
      IntVector edgeB = columns.mul(block.rightB).add(block.edgeB);
      IntVector edgeC = columns.mul(block.rightC).add(block.edgeC);
      for (int y = 0; y < block.height; y++) {
        int pixelIndex = block.pixelIndex + y * Tile.STRIDE + x;
        IntVector z =
            across
                .add(block.reversedDepth + block.reversedDepthDown * y)
                .reinterpretAsInts()
                .max(block.minBits)
                .min(block.maxBits);
        VectorMask<Integer> covered =
            edgeA.or(edgeB).or(edgeC).compare(GE, 0).and(columns.compare(LT, block.width));
        LANE_NUMBERS.add(pixelIndex).compress(covered).intoArray(out.pixelIndices, out.count);
        z.compress(covered).reinterpretAsFloats().intoArray(out.reversedDepth, out.count);
        IntVector.broadcast(INTS, block.triangle).intoArray(out.triangles, out.count);
        out.count += covered.trueCount();
        edgeA = edgeA.add(block.downA);
        edgeB = edgeB.add(block.downB);
        edgeC = edgeC.add(block.downC);
      }
    }
  }

  /**
   * Puts the cell of vertex v in byte v / 16 of int v % 16, which needs no narrowing conversion.
   */
  private static void packCells(float[] screen, int plane, int last, int[] cells) {
    for (int word = 0; word < CELL_WORDS; word += LANES) {
      IntVector bytes = IntVector.zero(INTS);
      for (int quarter = Integer.BYTES - 1; quarter >= 0; quarter--) {
        int vertex = quarter * CELL_WORDS + word;
        IntVector cell =
            FloatVector.fromArray(FLOATS, screen, plane + vertex)
                .reinterpretAsInts()
                .add(Screen.SUBSAMPLES - 1 - Rounding.MAGIC_BITS)
                .lanewise(ASHR, Screen.SUBSAMPLE_BITS)
                .max(0)
                .min(last);
        IntVector tooNear =
            FloatVector.fromArray(FLOATS, screen, 2 * Screen.STRIDE + vertex)
                .reinterpretAsInts()
                .lanewise(ASHR, 31)
                .and(NO_CELL);
        bytes = bytes.lanewise(LSHL, Byte.SIZE).or(cell).or(tooNear);
      }
      bytes.intoArray(cells, word);
    }
  }
}
