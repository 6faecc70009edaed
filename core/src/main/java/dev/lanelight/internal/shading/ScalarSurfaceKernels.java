package dev.lanelight.internal.shading;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.BARYCENTRICS;
import static dev.lanelight.internal.kernel.Planes.C;
import static dev.lanelight.internal.kernel.Planes.CORNER;
import static dev.lanelight.internal.kernel.Planes.CORNER_NORMAL;
import static dev.lanelight.internal.kernel.Planes.GEOMETRIC_NORMAL;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.NORMAL;
import static dev.lanelight.internal.kernel.Planes.ORIGIN;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.SIDE;
import static dev.lanelight.internal.kernel.Planes.TINY;
import static dev.lanelight.internal.kernel.Planes.VIEW;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;

/** The reference for {@link SurfaceKernels}. */
final class ScalarSurfaceKernels implements SurfaceKernels {

  @Override
  public void repeatCorners(SampleBatch batch, SampleBatch runs, int planes) {
    for (int run = 0, from = 0; run < runs.count; from = runs.pixelIndices[run++]) {
      for (int plane = A; plane != A + planes * PLANE; plane += PLANE) {
        repeat(batch.planes, plane, from, runs.pixelIndices[run], runs.planes, run);
      }
    }
  }

  private static void repeat(float[] p, int atA, int from, int to, float[] corners, int run) {
    float a = corners[atA + run];
    float b = corners[atA + CORNER + run];
    float c = corners[atA + 2 * CORNER + run];
    for (int i = from; i < to; i++) {
      p[atA + i] = a;
      p[atA + CORNER + i] = b;
      p[atA + 2 * CORNER + i] = c;
    }
  }

  @Override
  public void interpolateRuns(SampleBatch batch, SampleBatch runs, float[] rayRows, float front) {
    for (int run = 0, from = 0; run < runs.count; from = runs.pixelIndices[run++]) {
      intersectRun(batch, runs, run, from, rayRows, front);
      interpolateNormal(batch, runs, run, from);
    }
  }

  private static void intersectRun(
      SampleBatch batch, SampleBatch runs, int run, int from, float[] rows, float front) {
    float[] p = batch.planes;
    float[] corners = runs.planes;
    float ax = corners[A + run];
    float ay = corners[A + Y + run];
    float az = corners[A + Z + run];
    float abx = corners[B + run] - ax;
    float aby = corners[B + Y + run] - ay;
    float abz = corners[B + Z + run] - az;
    float acx = corners[C + run] - ax;
    float acy = corners[C + Y + run] - ay;
    float acz = corners[C + Z + run] - az;
    float nx = aby * acz - abz * acy;
    float ny = abz * acx - abx * acz;
    float nz = abx * acy - aby * acx;
    float sx = p[ORIGIN] - ax;
    float sy = p[ORIGIN + Y] - ay;
    float sz = p[ORIGIN + Z] - az;
    float limit = 1 + MAX_EXTRAPOLATION;
    for (int i = from, to = runs.pixelIndices[run]; i < to; i++) {
      int row = (batch.pixelIndices[i] * Tile.ROW_FACTOR) >> Tile.ROW_SHIFT;
      float x = (float) (batch.pixelIndices[i] - row * Tile.STRIDE);
      float y = (float) row;
      float vx = x * rows[0] + y * rows[1] + rows[3];
      float vy = x * rows[4] + y * rows[5] + rows[7];
      float vz = x * rows[8] + y * rows[9] + rows[11];
      float scale = 1f / (float) Math.sqrt(vx * vx + vy * vy + vz * vz + TINY);
      vx *= scale;
      vy *= scale;
      vz *= scale;
      p[VIEW + i] = vx;
      p[VIEW + Y + i] = vy;
      p[VIEW + Z + i] = vz;
      float qx = vy * sz - vz * sy;
      float qy = vz * sx - vx * sz;
      float qz = vx * sy - vy * sx;
      float facing = nx * vx + ny * vy + nz * vz;
      float inverse = 1f / facing;
      float b = (acx * qx + acy * qy + acz * qz) * inverse;
      float c = -(abx * qx + aby * qy + abz * qz) * inverse;
      b = b > -MAX_EXTRAPOLATION ? b : -MAX_EXTRAPOLATION;
      c = c > -MAX_EXTRAPOLATION ? c : -MAX_EXTRAPOLATION;
      b = b < limit ? b : limit;
      c = c < limit ? c : limit;
      p[BARYCENTRICS + i] = 1f - b - c;
      p[BARYCENTRICS + Y + i] = b;
      p[BARYCENTRICS + Z + i] = c;
      p[SIDE + i] = facing < 0f ? -front : front;
      p[HIT + i] = ax + abx * b + acx * c;
      p[HIT + Y + i] = ay + aby * b + acy * c;
      p[HIT + Z + i] = az + abz * b + acz * c;
    }
  }

  private static void interpolateNormal(SampleBatch batch, SampleBatch runs, int run, int from) {
    float[] p = batch.planes;
    float[] corners = runs.planes;
    float ax = corners[A + CORNER_NORMAL + run];
    float ay = corners[A + CORNER_NORMAL + Y + run];
    float az = corners[A + CORNER_NORMAL + Z + run];
    float abx = corners[B + CORNER_NORMAL + run] - ax;
    float aby = corners[B + CORNER_NORMAL + Y + run] - ay;
    float abz = corners[B + CORNER_NORMAL + Z + run] - az;
    float acx = corners[C + CORNER_NORMAL + run] - ax;
    float acy = corners[C + CORNER_NORMAL + Y + run] - ay;
    float acz = corners[C + CORNER_NORMAL + Z + run] - az;
    for (int i = from, to = runs.pixelIndices[run]; i < to; i++) {
      float b = p[BARYCENTRICS + Y + i];
      float c = p[BARYCENTRICS + Z + i];
      float x = ax + abx * b + acx * c;
      float y = ay + aby * b + acy * c;
      float z = az + abz * b + acz * c;
      float scale = p[SIDE + i] / (float) Math.sqrt(x * x + y * y + z * z + TINY);
      p[NORMAL + i] = x * scale;
      p[NORMAL + Y + i] = y * scale;
      p[NORMAL + Z + i] = z * scale;
    }
  }

  @Override
  public void transformPixels(SampleBatch batch, int to, float[] rows) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      int row = (batch.pixelIndices[i] * Tile.ROW_FACTOR) >> Tile.ROW_SHIFT;
      float x = (float) (batch.pixelIndices[i] - row * Tile.STRIDE);
      float y = (float) row;
      p[to + i] = x * rows[0] + y * rows[1] + rows[3];
      p[to + Y + i] = x * rows[4] + y * rows[5] + rows[7];
      p[to + Z + i] = x * rows[8] + y * rows[9] + rows[11];
    }
  }

  @Override
  public void triangleBarycentrics(SampleBatch batch, float front) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float abx = p[B + i] - p[A + i];
      float aby = p[B + Y + i] - p[A + Y + i];
      float abz = p[B + Z + i] - p[A + Z + i];
      float acx = p[C + i] - p[A + i];
      float acy = p[C + Y + i] - p[A + Y + i];
      float acz = p[C + Z + i] - p[A + Z + i];
      float nx = aby * acz - abz * acy;
      float ny = abz * acx - abx * acz;
      float nz = abx * acy - aby * acx;
      float vx = p[VIEW + i];
      float vy = p[VIEW + Y + i];
      float vz = p[VIEW + Z + i];
      float sx = p[ORIGIN + i] - p[A + i];
      float sy = p[ORIGIN + Y + i] - p[A + Y + i];
      float sz = p[ORIGIN + Z + i] - p[A + Z + i];
      float qx = vy * sz - vz * sy;
      float qy = vz * sx - vx * sz;
      float qz = vx * sy - vy * sx;
      float facing = nx * vx + ny * vy + nz * vz;
      float inverse = 1f / facing;
      p[BARYCENTRICS + Y + i] = (acx * qx + acy * qy + acz * qz) * inverse;
      p[BARYCENTRICS + Z + i] = -(abx * qx + aby * qy + abz * qz) * inverse;
      p[SIDE + i] = facing < 0f ? -front : front;
    }
  }

  @Override
  public void lineBarycentrics(SampleBatch batch) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float ex = p[B + i] - p[A + i];
      float ey = p[B + Y + i] - p[A + Y + i];
      float ez = p[B + Z + i] - p[A + Z + i];
      float sx = p[ORIGIN + i] - p[A + i];
      float sy = p[ORIGIN + Y + i] - p[A + Y + i];
      float sz = p[ORIGIN + Z + i] - p[A + Z + i];
      float edgeAlong = ex * p[VIEW + i] + ey * p[VIEW + Y + i] + ez * p[VIEW + Z + i];
      float originAlong = sx * p[VIEW + i] + sy * p[VIEW + Y + i] + sz * p[VIEW + Z + i];
      p[BARYCENTRICS + Y + i] =
          (ex * sx + ey * sy + ez * sz - edgeAlong * originAlong)
              / (ex * ex + ey * ey + ez * ez - edgeAlong * edgeAlong);
      p[BARYCENTRICS + Z + i] = 0f;
    }
  }

  @Override
  public void clampBarycentrics(SampleBatch batch) {
    float[] p = batch.planes;
    int count = batch.count;
    float limit = 1 + MAX_EXTRAPOLATION;
    for (int i = 0; i < count; i++) {
      float b = p[BARYCENTRICS + Y + i];
      float c = p[BARYCENTRICS + Z + i];
      b = b > -MAX_EXTRAPOLATION ? b : -MAX_EXTRAPOLATION;
      c = c > -MAX_EXTRAPOLATION ? c : -MAX_EXTRAPOLATION;
      b = b < limit ? b : limit;
      c = c < limit ? c : limit;
      p[BARYCENTRICS + i] = 1f - b - c;
      p[BARYCENTRICS + Y + i] = b;
      p[BARYCENTRICS + Z + i] = c;
    }
  }

  @Override
  public void interpolate(SampleBatch batch, int to, int atA, int step) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float a = p[atA + i];
      p[to + i] =
          a
              + (p[atA + step + i] - a) * p[BARYCENTRICS + Y + i]
              + (p[atA + 2 * step + i] - a) * p[BARYCENTRICS + Z + i];
    }
  }

  @Override
  public void interpolateVector(SampleBatch batch, int to, int atA) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float b = p[BARYCENTRICS + Y + i];
      float c = p[BARYCENTRICS + Z + i];
      float x = p[atA + i];
      float y = p[atA + Y + i];
      float z = p[atA + Z + i];
      p[to + i] = x + (p[atA + CORNER + i] - x) * b + (p[atA + 2 * CORNER + i] - x) * c;
      p[to + Y + i] = y + (p[atA + CORNER + Y + i] - y) * b + (p[atA + 2 * CORNER + Y + i] - y) * c;
      p[to + Z + i] = z + (p[atA + CORNER + Z + i] - z) * b + (p[atA + 2 * CORNER + Z + i] - z) * c;
    }
  }

  @Override
  public void average(SampleBatch batch, int to, int atA) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      p[to + i] = (p[atA + i] + p[atA + CORNER + i] + p[atA + 2 * CORNER + i]) / 3f;
    }
  }

  @Override
  public void subtract(SampleBatch batch, int to, int a, int b) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      p[to + i] = p[a + i] - p[b + i];
      p[to + Y + i] = p[a + Y + i] - p[b + Y + i];
      p[to + Z + i] = p[a + Z + i] - p[b + Z + i];
    }
  }

  @Override
  public void faceNormal(SampleBatch batch) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float abx = p[B + i] - p[A + i];
      float aby = p[B + Y + i] - p[A + Y + i];
      float abz = p[B + Z + i] - p[A + Z + i];
      float acx = p[C + i] - p[A + i];
      float acy = p[C + Y + i] - p[A + Y + i];
      float acz = p[C + Z + i] - p[A + Z + i];
      float nx = aby * acz - abz * acy;
      float ny = abz * acx - abx * acz;
      float nz = abx * acy - aby * acx;
      float scale = 1f / (float) Math.sqrt(nx * nx + ny * ny + nz * nz + TINY);
      scale = nx * p[VIEW + i] + ny * p[VIEW + Y + i] + nz * p[VIEW + Z + i] < 0f ? -scale : scale;
      p[GEOMETRIC_NORMAL + i] = nx * scale;
      p[GEOMETRIC_NORMAL + Y + i] = ny * scale;
      p[GEOMETRIC_NORMAL + Z + i] = nz * scale;
    }
  }

  @Override
  public void applyStoredTangent(
      SampleBatch batch, int tangent, int bitangent, int stored, int sign) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float nx = p[NORMAL + i];
      float ny = p[NORMAL + Y + i];
      float nz = p[NORMAL + Z + i];
      float tx = p[stored + i];
      float ty = p[stored + Y + i];
      float tz = p[stored + Z + i];
      float along = tx * nx + ty * ny + tz * nz;
      tx -= nx * along;
      ty -= ny * along;
      tz -= nz * along;
      float squared = tx * tx + ty * ty + tz * tz;
      if (!(squared > MIN_TANGENT_SQUARED && squared < Float.MAX_VALUE)) {
        continue;
      }
      float scale = 1f / (float) Math.sqrt(squared);
      float signed = p[sign + i] < 0f ? -scale : scale;
      p[tangent + i] = tx * scale;
      p[tangent + Y + i] = ty * scale;
      p[tangent + Z + i] = tz * scale;
      p[bitangent + i] = (ny * tz - nz * ty) * signed;
      p[bitangent + Y + i] = (nz * tx - nx * tz) * signed;
      p[bitangent + Z + i] = (nx * ty - ny * tx) * signed;
    }
  }

  @Override
  public void subtractQuadraticTerm(
      SampleBatch batch, int cornerI, int cornerJ, int weightI, int weightJ) {
    float[] p = batch.planes;
    int count = batch.count;
    int ni = cornerI + CORNER_NORMAL;
    int nj = cornerJ + CORNER_NORMAL;
    for (int i = 0; i < count; i++) {
      float ex = p[cornerJ + i] - p[cornerI + i];
      float ey = p[cornerJ + Y + i] - p[cornerI + Y + i];
      float ez = p[cornerJ + Z + i] - p[cornerI + Z + i];
      float along =
          (p[ni + i] + p[nj + i]) * ex
              + (p[ni + Y + i] + p[nj + Y + i]) * ey
              + (p[ni + Z + i] + p[nj + Z + i]) * ez;
      float bend =
          p[weightI + i] * p[weightJ + i] * along * 3f / (ex * ex + ey * ey + ez * ez + TINY);
      p[NORMAL + i] -= ex * bend;
      p[NORMAL + Y + i] -= ey * bend;
      p[NORMAL + Z + i] -= ez * bend;
    }
  }
}
