package dev.lanelight.internal.raster;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.C;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;

/** The reference for {@link CoverageKernels}. */
final class ScalarCoverageKernels implements CoverageKernels {

  @Override
  public void cullByCells(
      SampleBatch batch,
      float[] screen,
      Tile tile,
      int vertexCount,
      int[] triangles,
      int from,
      int count) {
    int[] columns = batch.upper;
    int[] rows = batch.lower;
    for (int i = 0; i < vertexCount; i++) {
      int tooNear = (Float.floatToRawIntBits(screen[2 * Screen.STRIDE + i]) >> 31) & NO_CELL;
      columns[i] = Screen.cell(screen[i], tile.width) | tooNear;
      rows[i] = Screen.cell(screen[Screen.STRIDE + i], tile.height) | tooNear;
    }
    int end = 0;
    for (int i = 0; i < count; i++) {
      int packed = triangles[from + i];
      int a = MeshletMesh.corner(packed, 0);
      int b = MeshletMesh.corner(packed, 1);
      int c = MeshletMesh.corner(packed, 2);
      int across = (columns[a] ^ columns[b]) | (columns[b] ^ columns[c]);
      int down = (rows[a] ^ rows[b]) | (rows[b] ^ rows[c]);
      batch.pixelIndices[end] = packed | (i << NUMBER_SHIFT);
      end += (-across & -down) >>> 31;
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
    float[] p = batch.planes;
    int[] q = queue.planes;
    int largeCount = 0;
    for (int i = 0; i < batch.count; i++) {
      int ax = Screen.coordinate(p[A + i]);
      int ay = Screen.coordinate(p[A + Y + i]);
      int az = Float.floatToRawIntBits(p[A + Z + i]);
      int bx = Screen.coordinate(p[B + i]);
      int by = Screen.coordinate(p[B + Y + i]);
      int bz = Float.floatToRawIntBits(p[B + Z + i]);
      int cx = Screen.coordinate(p[C + i]);
      int cy = Screen.coordinate(p[C + Y + i]);
      int cz = Float.floatToRawIntBits(p[C + Z + i]);

      if ((az | bz | cz) < 0) {
        if ((az & bz & cz) >= 0) {
          large[largeCount++] = i;
        }
        continue;
      }
      int minX = Math.min(ax, Math.min(bx, cx));
      int maxX = Math.max(ax, Math.max(bx, cx));
      int minY = Math.min(ay, Math.min(by, cy));
      int maxY = Math.max(ay, Math.max(by, cy));
      int left = Math.max(Screen.ceil(minX), 0);
      int top = Math.max(Screen.ceil(minY), 0);
      if (((Math.min(Screen.floor(maxX), width - 1) - left)
              | (Math.min(Screen.floor(maxY), height - 1) - top))
          < 0) {
        continue;
      }
      if (Math.max(maxX - minX, maxY - minY) >= SMALL_EXTENT) {
        large[largeCount++] = i;
      } else if (((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) * cull <= 0) {
        int at = queue.count++;
        q[SmallTriangles.AX + at] = ax - left * Screen.SUBSAMPLES;
        q[SmallTriangles.AY + at] = ay - top * Screen.SUBSAMPLES;
        q[SmallTriangles.AZ + at] = az;
        q[SmallTriangles.BX + at] = bx - left * Screen.SUBSAMPLES;
        q[SmallTriangles.BY + at] = by - top * Screen.SUBSAMPLES;
        q[SmallTriangles.BZ + at] = bz;
        q[SmallTriangles.CX + at] = cx - left * Screen.SUBSAMPLES;
        q[SmallTriangles.CY + at] = cy - top * Screen.SUBSAMPLES;
        q[SmallTriangles.CZ + at] = cz;
        q[SmallTriangles.PIXEL_INDEX + at] = top * queue.rowStride + left;
        q[SmallTriangles.NUMBER + at] = firstNumber + (batch.pixelIndices[i] >>> NUMBER_SHIFT);
      }
    }
    return largeCount;
  }

  @Override
  public void coverSmall(SmallTriangles queue, Fragments out) {
    int[] q = queue.planes;
    int end = out.count;
    for (int i = 0; i < queue.count; i++) {
      int ax = q[SmallTriangles.AX + i];
      int ay = q[SmallTriangles.AY + i];
      int bx = q[SmallTriangles.BX + i];
      int by = q[SmallTriangles.BY + i];
      int cx = q[SmallTriangles.CX + i];
      int cy = q[SmallTriangles.CY + i];
      int area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
      int sign = (area >> 31) | 1;
      int rightA = (by - cy) * sign;
      int downA = (cx - bx) * sign;
      int rowA = -(bx * rightA + by * downA) + (((rightA << STEP_SHIFT) + downA - 1) >> 31);
      int rightB = (cy - ay) * sign;
      int downB = (ax - cx) * sign;
      int rowB = -(cx * rightB + cy * downB) + (((rightB << STEP_SHIFT) + downB - 1) >> 31);
      int rightC = (ay - by) * sign;
      int downC = (bx - ax) * sign;
      int rowC = -(ax * rightC + ay * downC) + (((rightC << STEP_SHIFT) + downC - 1) >> 31);
      float z = Float.intBitsToFloat(q[SmallTriangles.AZ + i]);
      float inverse = 1f / (float) Math.abs(area);
      float riseB = Float.intBitsToFloat(q[SmallTriangles.BZ + i]) - z;
      float riseC = Float.intBitsToFloat(q[SmallTriangles.CZ + i]) - z;
      float toB = riseB * inverse;
      float toC = riseC * inverse;
      float bias =
          (Math.abs(riseB) + Math.abs(riseC)) * (1f / Screen.SUBSAMPLES)
              + z * Screen.BACK_FACE_BIAS;
      z -= bias * (float) Math.max(sign * queue.backSign, 0);
      int lastColumn = Screen.floor(Math.max(ax, Math.max(bx, cx)));
      int lastRow = Screen.floor(Math.max(ay, Math.max(by, cy)));
      for (int y = 0; y <= lastRow; y++) {
        for (int x = 0; x <= lastColumn; x++) {
          int edgeA = rowA + (x * rightA + y * downA) * Screen.SUBSAMPLES;
          int edgeB = rowB + (x * rightB + y * downB) * Screen.SUBSAMPLES;
          int edgeC = rowC + (x * rightC + y * downC) * Screen.SUBSAMPLES;
          // Writing every sample and keeping the covered ones spares a branch that cannot be
          // predicted.
          out.pixelIndices[end] = q[SmallTriangles.PIXEL_INDEX + i] + y * queue.rowStride + x;
          out.reversedDepth[end] = z + (float) edgeB * toB + (float) edgeC * toC;
          out.triangles[end] = q[SmallTriangles.NUMBER + i];
          end += ~(edgeA | edgeB | edgeC) >>> 31;
        }
      }
    }
    out.count = end;
  }

  @Override
  public boolean coverBlock(TriangleBlock block, Tile tile) {
    boolean tie = false;
    for (int y = 0; y < block.height; y++) {
      float rowStart = block.reversedDepth + block.reversedDepthDown * y;
      int row = block.pixelIndex + y * Tile.STRIDE;
      int edgeA = block.edgeA + y * block.downA;
      int edgeB = block.edgeB + y * block.downB;
      int edgeC = block.edgeC + y * block.downC;
      for (int x = 0; x < block.width; x++) {
        if ((edgeA | edgeB | edgeC) >= 0) {
          tie |= testDepth(tile, row + x, reversedDepthBits(block, rowStart, x), block.triangle);
        }
        edgeA += block.rightA;
        edgeB += block.rightB;
        edgeC += block.rightC;
      }
    }
    return tie;
  }

  @Override
  public boolean fillBlock(TriangleBlock block, Tile tile) {
    boolean tie = false;
    for (int y = 0; y < block.height; y++) {
      float rowStart = block.reversedDepth + block.reversedDepthDown * y;
      int row = block.pixelIndex + y * Tile.STRIDE;
      for (int x = 0; x < block.width; x++) {
        tie |= testDepth(tile, row + x, reversedDepthBits(block, rowStart, x), block.triangle);
      }
    }
    return tie;
  }

  @Override
  public void listBlock(TriangleBlock block, Fragments out) {
    for (int y = 0; y < block.height; y++) {
      float rowStart = block.reversedDepth + block.reversedDepthDown * y;
      int row = block.pixelIndex + y * Tile.STRIDE;
      int edgeA = block.edgeA + y * block.downA;
      int edgeB = block.edgeB + y * block.downB;
      int edgeC = block.edgeC + y * block.downC;
      for (int x = 0; x < block.width; x++) {
        if ((edgeA | edgeB | edgeC) >= 0) {
          out.pixelIndices[out.count] = row + x;
          out.reversedDepth[out.count] =
              Float.intBitsToFloat(reversedDepthBits(block, rowStart, x));
          out.triangles[out.count++] = block.triangle;
        }
        edgeA += block.rightA;
        edgeB += block.rightB;
        edgeC += block.rightC;
      }
    }
  }

  /** Positive floats sort as their bits do, and integers compare faster. */
  private static int reversedDepthBits(TriangleBlock block, float rowStart, int x) {
    int bits = Float.floatToRawIntBits((float) x * block.reversedDepthRight + rowStart);
    return Math.min(Math.max(bits, block.minBits), block.maxBits);
  }

  /** Returns whether the depths tie. */
  private static boolean testDepth(Tile tile, int pixelIndex, int reversedDepthBits, int triangle) {
    int old = Float.floatToRawIntBits(tile.reversedDepth[pixelIndex]);
    if (reversedDepthBits > old) {
      tile.reversedDepth[pixelIndex] = Float.intBitsToFloat(reversedDepthBits);
      tile.triangles[pixelIndex] = triangle;
    }
    return reversedDepthBits == old;
  }
}
