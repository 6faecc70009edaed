package dev.lanelight.internal.geometry;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;

/** Computes the normals of faces. */
public interface NormalKernels {
  NormalKernels SCALAR = new ScalarNormalKernels();

  /** Returns the twin that a back end runs. */
  static NormalKernels of(Kernels kernels) {
    return kernels.vectorTwin(KernelGroup.NORMAL) instanceof NormalKernels twin ? twin : SCALAR;
  }

  /**
   * Writes the unit normals of triangles whose corners are in planes laid out as those of {@link
   * BatchScratch}. A triangle that has no area or is not finite gets zero. The arithmetic is in
   * double precision, so that no scale overflows and slivers keep their direction.
   */
  void faceNormals(float[] planes, int count);
}
