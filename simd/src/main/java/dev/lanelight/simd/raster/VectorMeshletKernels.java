package dev.lanelight.simd.raster;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.C;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.INTS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static dev.lanelight.simd.kernel.Lanes.LANE_NUMBERS;
import static dev.lanelight.simd.kernel.Lanes.NARROW;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.NE;

import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.kernel.Rounding;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.raster.MeshletKernels;
import dev.lanelight.internal.raster.Screen;
import dev.lanelight.internal.raster.ScreenBounds;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** {@link MeshletKernels} across lanes. */
public final class VectorMeshletKernels implements MeshletKernels {

  @Override
  public void bound(
      float[] extents,
      int count,
      int to,
      float[] boxes,
      int first,
      int stride,
      float[] matrix,
      int at,
      int row,
      float minW) {
    int r = at + 4 * row;
    float slack = ROUNDING * Math.abs(matrix[r + 3]);
    float slackW = ROUNDING * Math.abs(matrix[at + 15]);
    for (int i = 0; i < count; i += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, boxes, first + i);
      FloatVector y = FloatVector.fromArray(FLOATS, boxes, first + stride + i);
      FloatVector z = FloatVector.fromArray(FLOATS, boxes, first + 2 * stride + i);
      FloatVector halfX = FloatVector.fromArray(FLOATS, boxes, first + 3 * stride + i);
      FloatVector halfY = FloatVector.fromArray(FLOATS, boxes, first + 4 * stride + i);
      FloatVector halfZ = FloatVector.fromArray(FLOATS, boxes, first + 5 * stride + i);
      FloatVector w =
          x.mul(matrix[at + 12])
              .add(y.mul(matrix[at + 13]))
              .add(z.mul(matrix[at + 14]))
              .add(matrix[at + 15]);
      FloatVector reachW =
          halfX
              .mul(matrix[at + 12])
              .abs()
              .add(halfY.mul(matrix[at + 13]).abs())
              .add(halfZ.mul(matrix[at + 14]).abs())
              .add(slackW);
      FloatVector farW = w.add(reachW);
      VectorMask<Float> whole = w.sub(reachW).compare(GT, minW);
      FloatVector nearW = FloatVector.broadcast(FLOATS, minW).blend(w.sub(reachW), whole);
      // Measuring from the ray through the box's centre keeps the range tight.
      FloatVector value =
          x.mul(matrix[r]).add(y.mul(matrix[r + 1])).add(z.mul(matrix[r + 2])).add(matrix[r + 3]);
      FloatVector middle = FloatVector.broadcast(FLOATS, 0f).blend(value.div(w), whole);
      FloatVector rest = value.sub(middle.mul(w));
      FloatVector reach =
          FloatVector.broadcast(FLOATS, matrix[r])
              .sub(middle.mul(matrix[at + 12]))
              .mul(halfX)
              .abs()
              .add(
                  FloatVector.broadcast(FLOATS, matrix[r + 1])
                      .sub(middle.mul(matrix[at + 13]))
                      .mul(halfY)
                      .abs())
              .add(
                  FloatVector.broadcast(FLOATS, matrix[r + 2])
                      .sub(middle.mul(matrix[at + 14]))
                      .mul(halfZ)
                      .abs())
              .add(middle.abs().mul(slackW).add(slack));
      FloatVector low = middle.add(rest.sub(reach).div(farW.blend(nearW, rest.compare(LT, reach))));
      FloatVector high =
          middle.add(rest.add(reach).div(farW.blend(nearW, rest.add(reach).compare(GT, 0f))));
      VectorMask<Float> behind = farW.compare(LT, minW);
      FloatVector.broadcast(FLOATS, -ScreenBounds.LIMIT)
          .blend(low, low.compare(GT, -ScreenBounds.LIMIT))
          .blend(ScreenBounds.LIMIT, behind)
          .intoArray(extents, to + i);
      FloatVector.broadcast(FLOATS, ScreenBounds.LIMIT)
          .blend(high, high.compare(LT, ScreenBounds.LIMIT))
          .blend(-ScreenBounds.LIMIT, behind)
          .intoArray(extents, to + ScreenBounds.STRIDE + i);
    }
  }

  @Override
  public void project(
      float[] screen,
      int to,
      int screenStride,
      float[] vertices,
      int first,
      int stride,
      int count,
      float[] matrix,
      int at,
      float axisX,
      float axisY) {
    float offsetX = axisX + Rounding.MAGIC;
    float offsetY = axisY + Rounding.MAGIC;
    for (int i = 0; i < count; i += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, vertices, first + i);
      FloatVector y = FloatVector.fromArray(FLOATS, vertices, first + stride + i);
      FloatVector z = FloatVector.fromArray(FLOATS, vertices, first + 2 * stride + i);
      FloatVector w =
          x.mul(matrix[at + 12])
              .add(y.mul(matrix[at + 13]))
              .add(z.mul(matrix[at + 14]))
              .add(matrix[at + 15]);
      FloatVector depth =
          x.mul(matrix[at + 8])
              .add(y.mul(matrix[at + 9]))
              .add(z.mul(matrix[at + 10]))
              .add(matrix[at + 11]);
      FloatVector inverse = FloatVector.broadcast(FLOATS, 1f).div(w);
      FloatVector across =
          x.mul(matrix[at])
              .add(y.mul(matrix[at + 1]))
              .add(z.mul(matrix[at + 2]))
              .add(matrix[at + 3])
              .mul(inverse)
              .add(offsetX);
      FloatVector down =
          x.mul(matrix[at + 4])
              .add(y.mul(matrix[at + 5]))
              .add(z.mul(matrix[at + 6]))
              .add(matrix[at + 7])
              .mul(inverse)
              .add(offsetY);
      FloatVector least = FloatVector.broadcast(FLOATS, Screen.MIN_STORED);
      FloatVector most = FloatVector.broadcast(FLOATS, Screen.MAX_STORED);
      most.blend(least.blend(across, across.compare(GT, least)), across.compare(LT, most))
          .intoArray(screen, to + i);
      most.blend(least.blend(down, down.compare(GT, least)), down.compare(LT, most))
          .intoArray(screen, to + screenStride + i);
      FloatVector.broadcast(FLOATS, Screen.TOO_NEAR)
          .blend(depth.mul(inverse), depth.compare(LE, w))
          .intoArray(screen, to + 2 * screenStride + i);
    }
  }

  @Override
  public int overlapping(
      float[] extents,
      int count,
      float left,
      float top,
      float right,
      float bottom,
      int first,
      int[] found,
      int at) {
    if (NARROW) {
      return SCALAR.overlapping(extents, count, left, top, right, bottom, first, found, at);
    }
    int end = at;
    for (int i = 0; i < count; i += LANES) {
      IntVector numbers = LANE_NUMBERS.add(i);
      VectorMask<Integer> overlaps =
          FloatVector.fromArray(FLOATS, extents, ScreenBounds.RIGHT + i)
              .compare(GE, left)
              .and(FloatVector.fromArray(FLOATS, extents, ScreenBounds.LEFT + i).compare(LE, right))
              .and(FloatVector.fromArray(FLOATS, extents, ScreenBounds.BOTTOM + i).compare(GE, top))
              .and(FloatVector.fromArray(FLOATS, extents, ScreenBounds.TOP + i).compare(LE, bottom))
              .cast(INTS)
              .and(numbers.compare(LT, count));
      numbers.add(first).compress(overlaps).intoArray(found, end);
      end += overlaps.trueCount();
    }
    return end;
  }

  @Override
  public boolean isHidden(
      float[] reversedDepth, int pixelIndex, int width, int height, float nearest) {
    for (int x = 0; x < width; x += LANES) {
      VectorMask<Float> inside = LANE_NUMBERS.compare(LT, width - x).cast(FLOATS);
      for (int row = pixelIndex; row < pixelIndex + height * Tile.STRIDE; row += Tile.STRIDE) {
        if (FloatVector.fromArray(FLOATS, reversedDepth, row + x)
            .compare(LE, nearest)
            .and(inside)
            .anyTrue()) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public void fetchCorners(
      SampleBatch batch,
      int at,
      float[] vertices,
      int first,
      int stride,
      int planes,
      int[] triangles,
      int from,
      int count) {
    if (NARROW) {
      SCALAR.fetchCorners(batch, at, vertices, first, stride, planes, triangles, from, count);
      return;
    }
    for (int plane = 0; plane < planes; plane++) {
      if (4 * LANES == MeshletMesh.MAX_VERTICES) {
        permute(
            batch.planes,
            plane * PLANE + at,
            vertices,
            first + plane * stride,
            triangles,
            from,
            count);
      } else {
        if (plane == 0) {
          unpack(triangles, from, count, batch.corners);
        }
        gather(
            batch.planes,
            plane * PLANE + at,
            vertices,
            first + plane * stride,
            batch.corners,
            count);
      }
    }
  }

  /**
   * A whole plane fits four registers, and two permutes and a blend are far faster than a gather.
   */
  private static void permute(
      float[] p, int to, float[] vertices, int first, int[] triangles, int from, int count) {
    IntVector q0 = FloatVector.fromArray(FLOATS, vertices, first).reinterpretAsInts();
    IntVector q1 = FloatVector.fromArray(FLOATS, vertices, first + LANES).reinterpretAsInts();
    IntVector q2 = FloatVector.fromArray(FLOATS, vertices, first + 2 * LANES).reinterpretAsInts();
    IntVector q3 = FloatVector.fromArray(FLOATS, vertices, first + 3 * LANES).reinterpretAsInts();

    for (int i = 0; i < count; i += LANES) {
      IntVector a = IntVector.fromArray(INTS, triangles, from + i);
      IntVector b = a.lanewise(LSHR, Byte.SIZE);
      IntVector c = a.lanewise(LSHR, 2 * Byte.SIZE);
      a.selectFrom(q0, q1)
          .blend(a.selectFrom(q2, q3), a.and(2 * LANES).compare(NE, 0))
          .reinterpretAsFloats()
          .intoArray(p, A + to + i);
      b.selectFrom(q0, q1)
          .blend(b.selectFrom(q2, q3), b.and(2 * LANES).compare(NE, 0))
          .reinterpretAsFloats()
          .intoArray(p, B + to + i);
      c.selectFrom(q0, q1)
          .blend(c.selectFrom(q2, q3), c.and(2 * LANES).compare(NE, 0))
          .reinterpretAsFloats()
          .intoArray(p, C + to + i);
    }
  }

  private static void unpack(int[] triangles, int from, int count, int[] corners) {
    for (int i = 0; i < count; i += LANES) {
      IntVector packed = IntVector.fromArray(INTS, triangles, from + i);
      packed.and(MeshletMesh.MAX_VERTICES - 1).intoArray(corners, i);
      packed
          .lanewise(LSHR, Byte.SIZE)
          .and(MeshletMesh.MAX_VERTICES - 1)
          .intoArray(corners, PLANE + i);
      packed
          .lanewise(LSHR, 2 * Byte.SIZE)
          .and(MeshletMesh.MAX_VERTICES - 1)
          .intoArray(corners, 2 * PLANE + i);
    }
  }

  private static void gather(
      float[] p, int to, float[] vertices, int first, int[] corners, int count) {
    for (int i = 0; i < count; i += LANES) {
      FloatVector.fromArray(FLOATS, vertices, first, corners, i).intoArray(p, A + to + i);
      FloatVector.fromArray(FLOATS, vertices, first, corners, PLANE + i).intoArray(p, B + to + i);
      FloatVector.fromArray(FLOATS, vertices, first, corners, 2 * PLANE + i)
          .intoArray(p, C + to + i);
    }
  }
}
