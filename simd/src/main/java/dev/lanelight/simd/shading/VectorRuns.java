package dev.lanelight.simd.shading;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.BARYCENTRICS;
import static dev.lanelight.internal.kernel.Planes.C;
import static dev.lanelight.internal.kernel.Planes.CORNER;
import static dev.lanelight.internal.kernel.Planes.CORNER_NORMAL;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.NORMAL;
import static dev.lanelight.internal.kernel.Planes.ORIGIN;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.SIDE;
import static dev.lanelight.internal.kernel.Planes.TINY;
import static dev.lanelight.internal.kernel.Planes.VIEW;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.internal.shading.SurfaceKernels.MAX_EXTRAPOLATION;
import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.INTS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * The {@link VectorSurfaceKernels} for runs of samples on one triangle. Each run overwrites the
 * lanes that the one before overran.
 */
final class VectorRuns {
  private VectorRuns() {}

  static void repeatCorners(SampleBatch batch, SampleBatch runs, int planes) {
    float[] p = batch.planes;
    for (int run = 0, from = 0; run < runs.count; from = runs.pixelIndices[run++]) {
      int to = runs.pixelIndices[run];
      for (int atA = A; atA != A + planes * PLANE; atA += PLANE) {
        FloatVector a = FloatVector.broadcast(FLOATS, runs.planes[atA + run]);
        FloatVector b = FloatVector.broadcast(FLOATS, runs.planes[atA + CORNER + run]);
        FloatVector c = FloatVector.broadcast(FLOATS, runs.planes[atA + 2 * CORNER + run]);
        for (int i = from; i < to; i += LANES) {
          a.intoArray(p, atA + i);
          b.intoArray(p, atA + CORNER + i);
          c.intoArray(p, atA + 2 * CORNER + i);
        }
      }
    }
  }

  static void intersectRun(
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
    for (int i = from, to = runs.pixelIndices[run]; i < to; i += LANES) {
      IntVector pixelIndex = IntVector.fromArray(INTS, batch.pixelIndices, i);
      IntVector row = pixelIndex.mul(Tile.ROW_FACTOR).lanewise(ASHR, Tile.ROW_SHIFT);
      FloatVector x = (FloatVector) pixelIndex.sub(row.mul(Tile.STRIDE)).convert(I2F, 0);
      FloatVector y = (FloatVector) row.convert(I2F, 0);
      FloatVector vx = x.mul(rows[0]).add(y.mul(rows[1])).add(rows[3]);
      FloatVector vy = x.mul(rows[4]).add(y.mul(rows[5])).add(rows[7]);
      FloatVector vz = x.mul(rows[8]).add(y.mul(rows[9])).add(rows[11]);
      FloatVector scale =
          FloatVector.broadcast(FLOATS, 1f)
              .div(vx.mul(vx).add(vy.mul(vy)).add(vz.mul(vz)).add(TINY).sqrt());
      vx = vx.mul(scale);
      vy = vy.mul(scale);
      vz = vz.mul(scale);
      vx.intoArray(p, VIEW + i);
      vy.intoArray(p, VIEW + Y + i);
      vz.intoArray(p, VIEW + Z + i);
      FloatVector qx = vy.mul(sz).sub(vz.mul(sy));
      FloatVector qy = vz.mul(sx).sub(vx.mul(sz));
      FloatVector qz = vx.mul(sy).sub(vy.mul(sx));
      FloatVector facing = vx.mul(nx).add(vy.mul(ny)).add(vz.mul(nz));
      FloatVector inverse = FloatVector.broadcast(FLOATS, 1f).div(facing);
      FloatVector b = qx.mul(acx).add(qy.mul(acy)).add(qz.mul(acz)).mul(inverse);
      FloatVector c = qx.mul(abx).add(qy.mul(aby)).add(qz.mul(abz)).neg().mul(inverse);
      b =
          FloatVector.broadcast(FLOATS, -MAX_EXTRAPOLATION)
              .blend(b, b.compare(GT, -MAX_EXTRAPOLATION));
      c =
          FloatVector.broadcast(FLOATS, -MAX_EXTRAPOLATION)
              .blend(c, c.compare(GT, -MAX_EXTRAPOLATION));
      b = FloatVector.broadcast(FLOATS, limit).blend(b, b.compare(LT, limit));
      c = FloatVector.broadcast(FLOATS, limit).blend(c, c.compare(LT, limit));
      FloatVector.broadcast(FLOATS, 1f).sub(b).sub(c).intoArray(p, BARYCENTRICS + i);
      b.intoArray(p, BARYCENTRICS + Y + i);
      c.intoArray(p, BARYCENTRICS + Z + i);
      FloatVector.broadcast(FLOATS, front)
          .blend(-front, facing.compare(LT, 0f))
          .intoArray(p, SIDE + i);
      b.mul(abx).add(ax).add(c.mul(acx)).intoArray(p, HIT + i);
      b.mul(aby).add(ay).add(c.mul(acy)).intoArray(p, HIT + Y + i);
      b.mul(abz).add(az).add(c.mul(acz)).intoArray(p, HIT + Z + i);
    }
  }

  static void interpolateNormal(SampleBatch batch, SampleBatch runs, int run, int from) {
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
    for (int i = from, to = runs.pixelIndices[run]; i < to; i += LANES) {
      FloatVector b = FloatVector.fromArray(FLOATS, p, BARYCENTRICS + Y + i);
      FloatVector c = FloatVector.fromArray(FLOATS, p, BARYCENTRICS + Z + i);
      FloatVector x = b.mul(abx).add(ax).add(c.mul(acx));
      FloatVector y = b.mul(aby).add(ay).add(c.mul(acy));
      FloatVector z = b.mul(abz).add(az).add(c.mul(acz));
      FloatVector scale =
          FloatVector.fromArray(FLOATS, p, SIDE + i)
              .div(x.mul(x).add(y.mul(y)).add(z.mul(z)).add(TINY).sqrt());
      x.mul(scale).intoArray(p, NORMAL + i);
      y.mul(scale).intoArray(p, NORMAL + Y + i);
      z.mul(scale).intoArray(p, NORMAL + Z + i);
    }
  }
}
