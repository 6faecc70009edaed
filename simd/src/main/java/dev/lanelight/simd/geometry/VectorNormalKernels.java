package dev.lanelight.simd.geometry;

import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static jdk.incubator.vector.VectorOperators.D2F;
import static jdk.incubator.vector.VectorOperators.F2D;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.lanelight.internal.geometry.BatchScratch;
import dev.lanelight.internal.geometry.NormalKernels;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** {@link NormalKernels} across lanes of doubles, of which a vector holds half as many. */
public final class VectorNormalKernels implements NormalKernels {
  private static final VectorSpecies<Double> DOUBLES = FLOATS.withLanes(double.class);
  private static final VectorSpecies<Float> HALF =
      VectorSpecies.of(float.class, VectorShape.forBitSize(FLOATS.vectorBitSize() / 2));

  @Override
  public void faceNormals(float[] p, int count) {
    // Two floats do not make a vector that C2 can convert.
    if (LANES == 4) {
      SCALAR.faceNormals(p, count);
      return;
    }
    for (int i = 0; i < count; i += LANES / 2) {
      DoubleVector ax =
          (DoubleVector) FloatVector.fromArray(HALF, p, i).convertShape(F2D, DOUBLES, 0);
      DoubleVector ay =
          (DoubleVector) FloatVector.fromArray(HALF, p, Y + i).convertShape(F2D, DOUBLES, 0);
      DoubleVector az =
          (DoubleVector) FloatVector.fromArray(HALF, p, Z + i).convertShape(F2D, DOUBLES, 0);
      int b = VECTOR + i;
      int c = 2 * VECTOR + i;
      DoubleVector abx =
          ((DoubleVector) FloatVector.fromArray(HALF, p, b).convertShape(F2D, DOUBLES, 0)).sub(ax);
      DoubleVector aby =
          ((DoubleVector) FloatVector.fromArray(HALF, p, b + Y).convertShape(F2D, DOUBLES, 0))
              .sub(ay);
      DoubleVector abz =
          ((DoubleVector) FloatVector.fromArray(HALF, p, b + Z).convertShape(F2D, DOUBLES, 0))
              .sub(az);
      DoubleVector acx =
          ((DoubleVector) FloatVector.fromArray(HALF, p, c).convertShape(F2D, DOUBLES, 0)).sub(ax);
      DoubleVector acy =
          ((DoubleVector) FloatVector.fromArray(HALF, p, c + Y).convertShape(F2D, DOUBLES, 0))
              .sub(ay);
      DoubleVector acz =
          ((DoubleVector) FloatVector.fromArray(HALF, p, c + Z).convertShape(F2D, DOUBLES, 0))
              .sub(az);
      DoubleVector x = aby.mul(acz).sub(abz.mul(acy));
      DoubleVector y = abz.mul(acx).sub(abx.mul(acz));
      DoubleVector z = abx.mul(acy).sub(aby.mul(acx));
      DoubleVector squared = x.mul(x).add(y.mul(y)).add(z.mul(z));
      DoubleVector scale = DoubleVector.broadcast(DOUBLES, 1.0).div(squared.sqrt());
      VectorMask<Double> valid =
          squared.compare(GT, 0.0).and(squared.compare(LT, Double.POSITIVE_INFINITY));
      DoubleVector zero = DoubleVector.zero(DOUBLES);
      int to = BatchScratch.FACE_NORMAL + i;
      ((FloatVector) zero.blend(x.mul(scale), valid).convertShape(D2F, HALF, 0)).intoArray(p, to);
      ((FloatVector) zero.blend(y.mul(scale), valid).convertShape(D2F, HALF, 0))
          .intoArray(p, to + Y);
      ((FloatVector) zero.blend(z.mul(scale), valid).convertShape(D2F, HALF, 0))
          .intoArray(p, to + Z);
    }
  }
}
