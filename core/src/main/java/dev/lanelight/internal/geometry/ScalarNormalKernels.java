package dev.lanelight.internal.geometry;

import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

/** The reference for {@link NormalKernels}. */
final class ScalarNormalKernels implements NormalKernels {
  @Override
  public void faceNormals(float[] planes, int count) {
    for (int i = 0; i < count; i++) {
      double abx = (double) planes[VECTOR + i] - planes[i];
      double aby = (double) planes[VECTOR + Y + i] - planes[Y + i];
      double abz = (double) planes[VECTOR + Z + i] - planes[Z + i];
      double acx = (double) planes[2 * VECTOR + i] - planes[i];
      double acy = (double) planes[2 * VECTOR + Y + i] - planes[Y + i];
      double acz = (double) planes[2 * VECTOR + Z + i] - planes[Z + i];
      UnitVectors.write(
          aby * acz - abz * acy,
          abz * acx - abx * acz,
          abx * acy - aby * acx,
          planes,
          BatchScratch.FACE_NORMAL + i,
          PLANE);
    }
  }
}
