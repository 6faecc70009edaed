package dev.lanelight.internal.raster;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.C;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.kernel.Rounding;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;

/** The reference for {@link MeshletKernels}. */
final class ScalarMeshletKernels implements MeshletKernels {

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
    for (int i = 0; i < count; i++) {
      float x = boxes[first + i];
      float y = boxes[first + stride + i];
      float z = boxes[first + 2 * stride + i];
      float halfX = boxes[first + 3 * stride + i];
      float halfY = boxes[first + 4 * stride + i];
      float halfZ = boxes[first + 5 * stride + i];
      float w = x * matrix[at + 12] + y * matrix[at + 13] + z * matrix[at + 14] + matrix[at + 15];
      float reachW =
          Math.abs(halfX * matrix[at + 12])
              + Math.abs(halfY * matrix[at + 13])
              + Math.abs(halfZ * matrix[at + 14])
              + slackW;
      float farW = w + reachW;
      boolean whole = w - reachW > minW;
      float nearW = whole ? w - reachW : minW;
      // Measuring from the ray through the box's centre keeps the range tight.
      float value = x * matrix[r] + y * matrix[r + 1] + z * matrix[r + 2] + matrix[r + 3];
      float middle = whole ? value / w : 0f;
      float rest = value - middle * w;
      float reach =
          Math.abs((matrix[r] - middle * matrix[at + 12]) * halfX)
              + Math.abs((matrix[r + 1] - middle * matrix[at + 13]) * halfY)
              + Math.abs((matrix[r + 2] - middle * matrix[at + 14]) * halfZ)
              + (Math.abs(middle) * slackW + slack);
      float low = middle + (rest - reach) / (rest < reach ? nearW : farW);
      float high = middle + (rest + reach) / (rest + reach > 0f ? nearW : farW);
      boolean behind = farW < minW;
      extents[to + i] =
          behind ? ScreenBounds.LIMIT : (low > -ScreenBounds.LIMIT ? low : -ScreenBounds.LIMIT);
      extents[to + ScreenBounds.STRIDE + i] =
          behind ? -ScreenBounds.LIMIT : (high < ScreenBounds.LIMIT ? high : ScreenBounds.LIMIT);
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
    // In locals, since the compiler cannot know that the stores leave the matrix alone.
    float x0 = matrix[at];
    float x1 = matrix[at + 1];
    float x2 = matrix[at + 2];
    float x3 = matrix[at + 3];
    float y0 = matrix[at + 4];
    float y1 = matrix[at + 5];
    float y2 = matrix[at + 6];
    float y3 = matrix[at + 7];
    float z0 = matrix[at + 8];
    float z1 = matrix[at + 9];
    float z2 = matrix[at + 10];
    float z3 = matrix[at + 11];
    float w0 = matrix[at + 12];
    float w1 = matrix[at + 13];
    float w2 = matrix[at + 14];
    float w3 = matrix[at + 15];
    float offsetX = axisX + Rounding.MAGIC;
    float offsetY = axisY + Rounding.MAGIC;
    for (int i = 0; i < count; i++) {
      float x = vertices[first + i];
      float y = vertices[first + stride + i];
      float z = vertices[first + 2 * stride + i];
      float w = x * w0 + y * w1 + z * w2 + w3;
      float depth = x * z0 + y * z1 + z * z2 + z3;
      float inverse = 1f / w;
      screen[to + i] = toGuardBand((x * x0 + y * x1 + z * x2 + x3) * inverse + offsetX);
      screen[to + screenStride + i] =
          toGuardBand((x * y0 + y * y1 + z * y2 + y3) * inverse + offsetY);
      screen[to + 2 * screenStride + i] = depth <= w ? depth * inverse : Screen.TOO_NEAR;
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
    int end = at;
    for (int i = 0; i < count; i++) {
      if (extents[ScreenBounds.RIGHT + i] >= left
          && extents[ScreenBounds.LEFT + i] <= right
          && extents[ScreenBounds.BOTTOM + i] >= top
          && extents[ScreenBounds.TOP + i] <= bottom) {
        found[end++] = first + i;
      }
    }
    return end;
  }

  @Override
  public boolean isHidden(
      float[] reversedDepth, int pixelIndex, int width, int height, float nearest) {
    for (int row = pixelIndex; row < pixelIndex + height * Tile.STRIDE; row += Tile.STRIDE) {
      for (int x = 0; x < width; x++) {
        if (reversedDepth[row + x] <= nearest) {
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
    float[] p = batch.planes;
    for (int i = 0; i < count; i++) {
      int packed = triangles[from + i];
      int a = first + MeshletMesh.corner(packed, 0);
      int b = first + MeshletMesh.corner(packed, 1);
      int c = first + MeshletMesh.corner(packed, 2);
      for (int plane = 0; plane < planes; plane += 3) {
        int source = plane * stride;
        int to = plane * PLANE + at + i;
        p[A + to] = vertices[a + source];
        p[B + to] = vertices[b + source];
        p[C + to] = vertices[c + source];
        p[A + Y + to] = vertices[a + source + stride];
        p[B + Y + to] = vertices[b + source + stride];
        p[C + Y + to] = vertices[c + source + stride];
        p[A + Z + to] = vertices[a + source + 2 * stride];
        p[B + Z + to] = vertices[b + source + 2 * stride];
        p[C + Z + to] = vertices[c + source + 2 * stride];
      }
    }
  }

  /** Takes NaN to the upper end. */
  private static float toGuardBand(float stored) {
    return stored < Screen.MAX_STORED
        ? (stored > Screen.MIN_STORED ? stored : Screen.MIN_STORED)
        : Screen.MAX_STORED;
  }
}
