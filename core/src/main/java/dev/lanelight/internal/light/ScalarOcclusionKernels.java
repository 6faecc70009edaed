package dev.lanelight.internal.light;

import static dev.lanelight.internal.kernel.Planes.TINY;
import static dev.lanelight.internal.kernel.Planes.UNOCCLUDED;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.kernel.SampleBatch;

/** The reference for {@link OcclusionKernels}. */
final class ScalarOcclusionKernels implements OcclusionKernels {

  @Override
  public void depthNormals(DepthRun run, int left, int right, int stride) {
    float[] depths = run.depths;
    float[] normals = run.normals;
    int at = run.start;
    int count = run.count;
    for (int i = 0; i < count; i++) {
      float z = depths[at + i];
      float toRight = depths[at + right + i] - z;
      float fromLeft = z - depths[at + left + i];
      float toBelow = depths[at + stride + i] - z;
      float fromAbove = z - depths[at - stride + i];
      float slopeX = Math.abs(toRight) < Math.abs(fromLeft) ? toRight : fromLeft;
      float slopeY = Math.abs(toBelow) < Math.abs(fromAbove) ? toBelow : fromAbove;
      float x = (float) i * DepthGrid.PHASES + run.x;
      float nz =
          -(z * run.widthPerDepth + run.widthAtEye)
              - (slopeX * x + slopeY * run.y) * run.widthPerDepth;
      float scale = 1f / (float) Math.sqrt(slopeX * slopeX + slopeY * slopeY + nz * nz + TINY);
      normals[i] = slopeX * scale;
      normals[DepthRun.CAPACITY + i] = slopeY * scale;
      normals[2 * DepthRun.CAPACITY + i] = nz * scale;
    }
  }

  @Override
  public void raiseHorizons(DepthRun run, int offset, float dx, float dy) {
    float[] depths = run.depths;
    float[] normals = run.normals;
    float[] horizons = run.horizons;
    int at = run.start;
    int count = run.count;
    float across = (dx * dx + dy * dy) * WALL_SLOPE;
    for (int i = 0; i < count; i++) {
      float z = depths[at + i];
      float vz = depths[at + offset + i] - z;
      float width = z * run.widthPerDepth + run.widthAtEye;
      float growth = vz * run.widthPerDepth;
      float vx = ((float) i * DepthGrid.PHASES + (run.x + dx)) * growth + width * dx;
      float vy = growth * (run.y + dy) + width * dy;
      float height =
          vx * normals[i]
              + vy * normals[DepthRun.CAPACITY + i]
              + vz * normals[2 * DepthRun.CAPACITY + i]
              - width * MIN_HEIGHT;
      float squared = vx * vx + vy * vy + vz * vz;
      boolean occludes = height > 0f && squared < 1f;
      if (!occludes) {
        continue;
      }
      float inverse = 1f / squared;
      float wall = width * width * across * inverse;
      wall = wall < 1f ? wall : 1f;
      float reach = width * run.reach;
      reach = reach < 1f ? reach : 1f;
      float horizon = height * height * inverse * wall * (1f - squared / (reach * reach));
      horizons[i] = occludes && horizon > horizons[i] ? horizon : horizons[i];
    }
  }

  @Override
  public void addHorizons(DepthRun run, float[] occlusion, float weight) {
    float[] horizons = run.horizons;
    int at = run.start;
    int count = run.count;
    for (int i = 0; i < count; i++) {
      occlusion[at + i] += horizons[i] * weight;
      horizons[i] = 0f;
    }
  }

  @Override
  public void blurSurface(
      DepthRun run, float[] to, float[] from, int[] offsets, float[] weights, float tolerance) {
    float[] depths = run.depths;
    int at = run.start;
    int count = run.count;
    for (int i = 0; i < count; i++) {
      float z = depths[at + i];
      float falloff = 1f / (Math.abs(z * run.widthPerDepth + run.widthAtEye) * tolerance + TINY);
      float sum = from[at + i];
      float total = 1f;
      for (int tap = 0; tap < offsets.length; tap++) {
        int other = at + offsets[tap];
        float difference = (depths[other + i] - z) * falloff;
        float weight = 1f - difference * difference;
        weight = weight > 0f ? weight * weights[tap] : 0f;
        sum += from[other + i] * weight;
        total += weight;
      }
      to[at + i] = sum / total;
    }
  }

  @Override
  public void packOcclusion(DepthRun run, float[] to, float[] occlusion) {
    float[] depths = run.depths;
    int at = run.start;
    int count = run.count;
    for (int i = 0; i < count; i++) {
      float fraction = occlusion[at + i];
      fraction = fraction < 1f ? fraction : 1f;
      int level = (int) (fraction * OCCLUSION_MASK + 0.5f);
      to[at + i] =
          Float.intBitsToFloat(
              (Float.floatToRawIntBits(depths[at + i]) & -(OCCLUSION_MASK + 1)) | level);
    }
  }

  @Override
  public void gridTaps(SampleBatch batch, int point, DepthGrid grid) {
    float[] p = batch.planes;
    int count = batch.count;
    float widthPerDepth = grid.widthPerDepth();
    float widthAtEye = grid.widthAtEye();
    float axisX = grid.axisX();
    float axisY = grid.axisY();
    int lastColumn = grid.lastColumn();
    int lastRow = grid.lastRow();
    int stride = grid.stride();
    int phaseStride = grid.phaseStride();
    for (int i = 0; i < count; i++) {
      float inverse = 1f / (p[point + Z + i] * widthPerDepth + widthAtEye);
      float x = p[point + i] * inverse + axisX;
      float y = p[point + Y + i] * inverse + axisY;
      int left = Math.max(Math.min((int) x, lastColumn - 1), 0);
      int row = Math.max(Math.min((int) y, lastRow - 1), 0);
      int right = left + 1;
      batch.upper[i] =
          row * stride
              + (left & (DepthGrid.PHASES - 1)) * phaseStride
              + (left >> DepthGrid.PHASE_BITS);
      batch.lower[i] =
          row * stride
              + (right & (DepthGrid.PHASES - 1)) * phaseStride
              + (right >> DepthGrid.PHASE_BITS);
      p[point + i] = x - (float) left;
      p[point + Y + i] = y - (float) row;
    }
  }

  @Override
  public void addOcclusionRow(
      SampleBatch batch,
      int sums,
      int point,
      DepthGrid grid,
      float[] packed,
      int offset,
      float base,
      float slope) {
    float[] p = batch.planes;
    int count = batch.count;
    float tolerancePerDepth = grid.tolerancePerDepth();
    float toleranceAtEye = grid.toleranceAtEye();
    for (int i = 0; i < count; i++) {
      float left = packed[batch.upper[i] + offset];
      float right = packed[batch.lower[i] + offset];
      float z = p[point + Z + i];
      float tolerance = Math.abs(z) * tolerancePerDepth + toleranceAtEye;
      float squared = tolerance * tolerance;
      float row = (p[point + Y + i] * slope + base) * squared;
      float leftWeight = row * (1f - p[point + i]) / ((left - z) * (left - z) + squared);
      float rightWeight = row * p[point + i] / ((right - z) * (right - z) + squared);
      p[sums + i] +=
          (float) (Float.floatToRawIntBits(left) & OCCLUSION_MASK) * leftWeight
              + (float) (Float.floatToRawIntBits(right) & OCCLUSION_MASK) * rightWeight;
      p[sums + Y + i] += leftWeight + rightWeight;
    }
  }

  @Override
  public void finishOcclusion(SampleBatch batch, int sums, float minWeight) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float fraction = p[sums + i] / ((p[sums + Y + i] + minWeight) * OCCLUSION_MASK);
      fraction = fraction > 0f ? fraction : 0f;
      p[UNOCCLUDED + i] = fraction < 1f ? 1f - fraction : 0f;
    }
  }

  @Override
  public void floorShadow(SampleBatch batch, int to, int point, float[] map, int cells) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float w = p[point + Z + i];
      float u = p[point + i] / w;
      float v = p[point + Y + i] / w;
      boolean inside = w > 0f && u > 0f && v > 0f && u < (float) cells && v < (float) cells;
      if (!inside) {
        p[to + i] = 0f;
        continue;
      }
      int column = Math.max(Math.min((int) u, cells - 1), 0);
      int row = Math.max(Math.min((int) v, cells - 1), 0);
      batch.upper[i] = row * (cells + 1) + column;
      float right = u - (float) column;
      float below = v - (float) row;
      float top = map[batch.upper[i]] * (1f - right) + map[batch.upper[i] + 1] * right;
      float bottom =
          map[batch.upper[i] + cells + 1] * (1f - right) + map[batch.upper[i] + cells + 2] * right;
      p[to + i] = inside ? top + (bottom - top) * below : 0f;
    }
  }
}
