package dev.lanelight.simd.shading;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.BARYCENTRICS;
import static dev.lanelight.internal.kernel.Planes.C;
import static dev.lanelight.internal.kernel.Planes.CORNER;
import static dev.lanelight.internal.kernel.Planes.CORNER_NORMAL;
import static dev.lanelight.internal.kernel.Planes.GEOMETRIC_NORMAL;
import static dev.lanelight.internal.kernel.Planes.NORMAL;
import static dev.lanelight.internal.kernel.Planes.ORIGIN;
import static dev.lanelight.internal.kernel.Planes.SIDE;
import static dev.lanelight.internal.kernel.Planes.TINY;
import static dev.lanelight.internal.kernel.Planes.VIEW;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.INTS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.shading.SurfaceKernels;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** {@link SurfaceKernels} across lanes. */
public final class VectorSurfaceKernels implements SurfaceKernels {

  @Override
  public void repeatCorners(SampleBatch batch, SampleBatch runs, int planes) {
    VectorRuns.repeatCorners(batch, runs, planes);
  }

  @Override
  public void interpolateRuns(SampleBatch batch, SampleBatch runs, float[] rayRows, float front) {
    for (int run = 0, from = 0; run < runs.count; from = runs.pixelIndices[run++]) {
      VectorRuns.intersectRun(batch, runs, run, from, rayRows, front);
      VectorRuns.interpolateNormal(batch, runs, run, from);
    }
  }

  @Override
  public void transformPixels(SampleBatch batch, int to, float[] rows) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      IntVector pixelIndex = IntVector.fromArray(INTS, batch.pixelIndices, i);
      IntVector row = pixelIndex.mul(Tile.ROW_FACTOR).lanewise(ASHR, Tile.ROW_SHIFT);
      FloatVector x = (FloatVector) pixelIndex.sub(row.mul(Tile.STRIDE)).convert(I2F, 0);
      FloatVector y = (FloatVector) row.convert(I2F, 0);
      x.mul(rows[0]).add(y.mul(rows[1])).add(rows[3]).intoArray(p, to + i);
      x.mul(rows[4]).add(y.mul(rows[5])).add(rows[7]).intoArray(p, to + Y + i);
      x.mul(rows[8]).add(y.mul(rows[9])).add(rows[11]).intoArray(p, to + Z + i);
    }
  }

  @Override
  public void triangleBarycentrics(SampleBatch batch, float front) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector abx =
          FloatVector.fromArray(FLOATS, p, B + i).sub(FloatVector.fromArray(FLOATS, p, A + i));
      FloatVector aby =
          FloatVector.fromArray(FLOATS, p, B + Y + i)
              .sub(FloatVector.fromArray(FLOATS, p, A + Y + i));
      FloatVector abz =
          FloatVector.fromArray(FLOATS, p, B + Z + i)
              .sub(FloatVector.fromArray(FLOATS, p, A + Z + i));
      FloatVector acx =
          FloatVector.fromArray(FLOATS, p, C + i).sub(FloatVector.fromArray(FLOATS, p, A + i));
      FloatVector acy =
          FloatVector.fromArray(FLOATS, p, C + Y + i)
              .sub(FloatVector.fromArray(FLOATS, p, A + Y + i));
      FloatVector acz =
          FloatVector.fromArray(FLOATS, p, C + Z + i)
              .sub(FloatVector.fromArray(FLOATS, p, A + Z + i));
      FloatVector nx = aby.mul(acz).sub(abz.mul(acy));
      FloatVector ny = abz.mul(acx).sub(abx.mul(acz));
      FloatVector nz = abx.mul(acy).sub(aby.mul(acx));
      FloatVector vx = FloatVector.fromArray(FLOATS, p, VIEW + i);
      FloatVector vy = FloatVector.fromArray(FLOATS, p, VIEW + Y + i);
      FloatVector vz = FloatVector.fromArray(FLOATS, p, VIEW + Z + i);
      FloatVector sx =
          FloatVector.fromArray(FLOATS, p, ORIGIN + i).sub(FloatVector.fromArray(FLOATS, p, A + i));
      FloatVector sy =
          FloatVector.fromArray(FLOATS, p, ORIGIN + Y + i)
              .sub(FloatVector.fromArray(FLOATS, p, A + Y + i));
      FloatVector sz =
          FloatVector.fromArray(FLOATS, p, ORIGIN + Z + i)
              .sub(FloatVector.fromArray(FLOATS, p, A + Z + i));
      FloatVector qx = vy.mul(sz).sub(vz.mul(sy));
      FloatVector qy = vz.mul(sx).sub(vx.mul(sz));
      FloatVector qz = vx.mul(sy).sub(vy.mul(sx));
      FloatVector facing = nx.mul(vx).add(ny.mul(vy)).add(nz.mul(vz));
      FloatVector inverse = FloatVector.broadcast(FLOATS, 1f).div(facing);
      acx.mul(qx).add(acy.mul(qy)).add(acz.mul(qz)).mul(inverse).intoArray(p, BARYCENTRICS + Y + i);
      abx.mul(qx)
          .add(aby.mul(qy))
          .add(abz.mul(qz))
          .neg()
          .mul(inverse)
          .intoArray(p, BARYCENTRICS + Z + i);
      FloatVector.broadcast(FLOATS, front)
          .blend(-front, facing.compare(LT, 0f))
          .intoArray(p, SIDE + i);
    }
  }

  @Override
  public void lineBarycentrics(SampleBatch batch) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector ex =
          FloatVector.fromArray(FLOATS, p, B + i).sub(FloatVector.fromArray(FLOATS, p, A + i));
      FloatVector ey =
          FloatVector.fromArray(FLOATS, p, B + Y + i)
              .sub(FloatVector.fromArray(FLOATS, p, A + Y + i));
      FloatVector ez =
          FloatVector.fromArray(FLOATS, p, B + Z + i)
              .sub(FloatVector.fromArray(FLOATS, p, A + Z + i));
      FloatVector sx =
          FloatVector.fromArray(FLOATS, p, ORIGIN + i).sub(FloatVector.fromArray(FLOATS, p, A + i));
      FloatVector sy =
          FloatVector.fromArray(FLOATS, p, ORIGIN + Y + i)
              .sub(FloatVector.fromArray(FLOATS, p, A + Y + i));
      FloatVector sz =
          FloatVector.fromArray(FLOATS, p, ORIGIN + Z + i)
              .sub(FloatVector.fromArray(FLOATS, p, A + Z + i));
      FloatVector edgeAlong =
          ex.mul(FloatVector.fromArray(FLOATS, p, VIEW + i))
              .add(ey.mul(FloatVector.fromArray(FLOATS, p, VIEW + Y + i)))
              .add(ez.mul(FloatVector.fromArray(FLOATS, p, VIEW + Z + i)));
      FloatVector originAlong =
          sx.mul(FloatVector.fromArray(FLOATS, p, VIEW + i))
              .add(sy.mul(FloatVector.fromArray(FLOATS, p, VIEW + Y + i)))
              .add(sz.mul(FloatVector.fromArray(FLOATS, p, VIEW + Z + i)));
      ex.mul(sx)
          .add(ey.mul(sy))
          .add(ez.mul(sz))
          .sub(edgeAlong.mul(originAlong))
          .div(ex.mul(ex).add(ey.mul(ey)).add(ez.mul(ez)).sub(edgeAlong.mul(edgeAlong)))
          .intoArray(p, BARYCENTRICS + Y + i);
      FloatVector.broadcast(FLOATS, 0f).intoArray(p, BARYCENTRICS + Z + i);
    }
  }

  @Override
  public void clampBarycentrics(SampleBatch batch) {
    float[] p = batch.planes;
    int count = batch.count;
    float limit = 1 + MAX_EXTRAPOLATION;
    for (int i = 0; i < count; i += LANES) {
      FloatVector b = FloatVector.fromArray(FLOATS, p, BARYCENTRICS + Y + i);
      FloatVector c = FloatVector.fromArray(FLOATS, p, BARYCENTRICS + Z + i);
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
    }
  }

  @Override
  public void interpolate(SampleBatch batch, int to, int atA, int step) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector a = FloatVector.fromArray(FLOATS, p, atA + i);
      a.add(
              FloatVector.fromArray(FLOATS, p, atA + step + i)
                  .sub(a)
                  .mul(FloatVector.fromArray(FLOATS, p, BARYCENTRICS + Y + i)))
          .add(
              FloatVector.fromArray(FLOATS, p, atA + 2 * step + i)
                  .sub(a)
                  .mul(FloatVector.fromArray(FLOATS, p, BARYCENTRICS + Z + i)))
          .intoArray(p, to + i);
    }
  }

  @Override
  public void interpolateVector(SampleBatch batch, int to, int atA) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector b = FloatVector.fromArray(FLOATS, p, BARYCENTRICS + Y + i);
      FloatVector c = FloatVector.fromArray(FLOATS, p, BARYCENTRICS + Z + i);
      FloatVector x = FloatVector.fromArray(FLOATS, p, atA + i);
      FloatVector y = FloatVector.fromArray(FLOATS, p, atA + Y + i);
      FloatVector z = FloatVector.fromArray(FLOATS, p, atA + Z + i);
      x.add(FloatVector.fromArray(FLOATS, p, atA + CORNER + i).sub(x).mul(b))
          .add(FloatVector.fromArray(FLOATS, p, atA + 2 * CORNER + i).sub(x).mul(c))
          .intoArray(p, to + i);
      y.add(FloatVector.fromArray(FLOATS, p, atA + CORNER + Y + i).sub(y).mul(b))
          .add(FloatVector.fromArray(FLOATS, p, atA + 2 * CORNER + Y + i).sub(y).mul(c))
          .intoArray(p, to + Y + i);
      z.add(FloatVector.fromArray(FLOATS, p, atA + CORNER + Z + i).sub(z).mul(b))
          .add(FloatVector.fromArray(FLOATS, p, atA + 2 * CORNER + Z + i).sub(z).mul(c))
          .intoArray(p, to + Z + i);
    }
  }

  @Override
  public void average(SampleBatch batch, int to, int atA) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector.fromArray(FLOATS, p, atA + i)
          .add(FloatVector.fromArray(FLOATS, p, atA + CORNER + i))
          .add(FloatVector.fromArray(FLOATS, p, atA + 2 * CORNER + i))
          .div(3f)
          .intoArray(p, to + i);
    }
  }

  @Override
  public void subtract(SampleBatch batch, int to, int a, int b) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector.fromArray(FLOATS, p, a + i)
          .sub(FloatVector.fromArray(FLOATS, p, b + i))
          .intoArray(p, to + i);
      FloatVector.fromArray(FLOATS, p, a + Y + i)
          .sub(FloatVector.fromArray(FLOATS, p, b + Y + i))
          .intoArray(p, to + Y + i);
      FloatVector.fromArray(FLOATS, p, a + Z + i)
          .sub(FloatVector.fromArray(FLOATS, p, b + Z + i))
          .intoArray(p, to + Z + i);
    }
  }

  @Override
  public void faceNormal(SampleBatch batch) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector abx =
          FloatVector.fromArray(FLOATS, p, B + i).sub(FloatVector.fromArray(FLOATS, p, A + i));
      FloatVector aby =
          FloatVector.fromArray(FLOATS, p, B + Y + i)
              .sub(FloatVector.fromArray(FLOATS, p, A + Y + i));
      FloatVector abz =
          FloatVector.fromArray(FLOATS, p, B + Z + i)
              .sub(FloatVector.fromArray(FLOATS, p, A + Z + i));
      FloatVector acx =
          FloatVector.fromArray(FLOATS, p, C + i).sub(FloatVector.fromArray(FLOATS, p, A + i));
      FloatVector acy =
          FloatVector.fromArray(FLOATS, p, C + Y + i)
              .sub(FloatVector.fromArray(FLOATS, p, A + Y + i));
      FloatVector acz =
          FloatVector.fromArray(FLOATS, p, C + Z + i)
              .sub(FloatVector.fromArray(FLOATS, p, A + Z + i));
      FloatVector nx = aby.mul(acz).sub(abz.mul(acy));
      FloatVector ny = abz.mul(acx).sub(abx.mul(acz));
      FloatVector nz = abx.mul(acy).sub(aby.mul(acx));
      FloatVector scale =
          FloatVector.broadcast(FLOATS, 1f)
              .div(nx.mul(nx).add(ny.mul(ny)).add(nz.mul(nz)).add(TINY).sqrt());
      scale =
          scale.blend(
              scale.neg(),
              nx.mul(FloatVector.fromArray(FLOATS, p, VIEW + i))
                  .add(ny.mul(FloatVector.fromArray(FLOATS, p, VIEW + Y + i)))
                  .add(nz.mul(FloatVector.fromArray(FLOATS, p, VIEW + Z + i)))
                  .compare(LT, 0f));
      nx.mul(scale).intoArray(p, GEOMETRIC_NORMAL + i);
      ny.mul(scale).intoArray(p, GEOMETRIC_NORMAL + Y + i);
      nz.mul(scale).intoArray(p, GEOMETRIC_NORMAL + Z + i);
    }
  }

  @Override
  public void applyStoredTangent(
      SampleBatch batch, int tangent, int bitangent, int stored, int sign) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector nx = FloatVector.fromArray(FLOATS, p, NORMAL + i);
      FloatVector ny = FloatVector.fromArray(FLOATS, p, NORMAL + Y + i);
      FloatVector nz = FloatVector.fromArray(FLOATS, p, NORMAL + Z + i);
      FloatVector tx = FloatVector.fromArray(FLOATS, p, stored + i);
      FloatVector ty = FloatVector.fromArray(FLOATS, p, stored + Y + i);
      FloatVector tz = FloatVector.fromArray(FLOATS, p, stored + Z + i);
      FloatVector along = tx.mul(nx).add(ty.mul(ny)).add(tz.mul(nz));
      tx = tx.sub(nx.mul(along));
      ty = ty.sub(ny.mul(along));
      tz = tz.sub(nz.mul(along));
      FloatVector squared = tx.mul(tx).add(ty.mul(ty)).add(tz.mul(tz));
      VectorMask<Float> usable =
          squared.compare(GT, MIN_TANGENT_SQUARED).and(squared.compare(LT, Float.MAX_VALUE));
      FloatVector scale = FloatVector.broadcast(FLOATS, 1f).div(squared.sqrt());
      FloatVector signed =
          scale.blend(scale.neg(), FloatVector.fromArray(FLOATS, p, sign + i).compare(LT, 0f));
      FloatVector.fromArray(FLOATS, p, tangent + i)
          .blend(tx.mul(scale), usable)
          .intoArray(p, tangent + i);
      FloatVector.fromArray(FLOATS, p, tangent + Y + i)
          .blend(ty.mul(scale), usable)
          .intoArray(p, tangent + Y + i);
      FloatVector.fromArray(FLOATS, p, tangent + Z + i)
          .blend(tz.mul(scale), usable)
          .intoArray(p, tangent + Z + i);
      FloatVector.fromArray(FLOATS, p, bitangent + i)
          .blend(ny.mul(tz).sub(nz.mul(ty)).mul(signed), usable)
          .intoArray(p, bitangent + i);
      FloatVector.fromArray(FLOATS, p, bitangent + Y + i)
          .blend(nz.mul(tx).sub(nx.mul(tz)).mul(signed), usable)
          .intoArray(p, bitangent + Y + i);
      FloatVector.fromArray(FLOATS, p, bitangent + Z + i)
          .blend(nx.mul(ty).sub(ny.mul(tx)).mul(signed), usable)
          .intoArray(p, bitangent + Z + i);
    }
  }

  @Override
  public void subtractQuadraticTerm(
      SampleBatch batch, int cornerI, int cornerJ, int weightI, int weightJ) {
    float[] p = batch.planes;
    int count = batch.count;
    int ni = cornerI + CORNER_NORMAL;
    int nj = cornerJ + CORNER_NORMAL;
    for (int i = 0; i < count; i += LANES) {
      FloatVector ex =
          FloatVector.fromArray(FLOATS, p, cornerJ + i)
              .sub(FloatVector.fromArray(FLOATS, p, cornerI + i));
      FloatVector ey =
          FloatVector.fromArray(FLOATS, p, cornerJ + Y + i)
              .sub(FloatVector.fromArray(FLOATS, p, cornerI + Y + i));
      FloatVector ez =
          FloatVector.fromArray(FLOATS, p, cornerJ + Z + i)
              .sub(FloatVector.fromArray(FLOATS, p, cornerI + Z + i));
      FloatVector along =
          FloatVector.fromArray(FLOATS, p, ni + i)
              .add(FloatVector.fromArray(FLOATS, p, nj + i))
              .mul(ex)
              .add(
                  FloatVector.fromArray(FLOATS, p, ni + Y + i)
                      .add(FloatVector.fromArray(FLOATS, p, nj + Y + i))
                      .mul(ey))
              .add(
                  FloatVector.fromArray(FLOATS, p, ni + Z + i)
                      .add(FloatVector.fromArray(FLOATS, p, nj + Z + i))
                      .mul(ez));
      FloatVector bend =
          FloatVector.fromArray(FLOATS, p, weightI + i)
              .mul(FloatVector.fromArray(FLOATS, p, weightJ + i))
              .mul(along)
              .mul(3f)
              .div(ex.mul(ex).add(ey.mul(ey)).add(ez.mul(ez)).add(TINY));
      FloatVector.fromArray(FLOATS, p, NORMAL + i).sub(ex.mul(bend)).intoArray(p, NORMAL + i);
      FloatVector.fromArray(FLOATS, p, NORMAL + Y + i)
          .sub(ey.mul(bend))
          .intoArray(p, NORMAL + Y + i);
      FloatVector.fromArray(FLOATS, p, NORMAL + Z + i)
          .sub(ez.mul(bend))
          .intoArray(p, NORMAL + Z + i);
    }
  }
}
