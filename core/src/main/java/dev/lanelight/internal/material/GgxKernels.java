package dev.lanelight.internal.material;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.SampleBatch;

/** The terms of the metal-rough model. Arguments of type int name planes. */
public interface GgxKernels {
  GgxKernels SCALAR = new ScalarGgxKernels();

  /** Returns the twin that a back end runs. */
  static GgxKernels of(Kernels kernels) {
    return kernels.vectorTwin(KernelGroup.GGX) instanceof GgxKernels twin ? twin : SCALAR;
  }

  /** The least α, which keeps a smooth surface's highlight finite and wider than rounding. */
  float MIN_ALPHA = 0.002f;

  /** The least N·V. A shading normal can face away from the viewer. */
  float MIN_COSINE = 1e-4f;

  /**
   * Takes the dielectric's f0 in {@code SPECULAR}. Writes its greatest channel to {@code
   * DIELECTRIC_F0}, (1 - m)·c to {@code DIFFUSE}, and f0 mixed with c by m to {@code SPECULAR}.
   */
  void mixMetal(SampleBatch batch, int metalness);

  /** Writes π·D·Vis·(N·L) to {@code SPECULAR_LOBE}, or 0 where the light is behind the surface. */
  void specularLobe(SampleBatch batch);

  /** Adds π·f·Ii·(N·L) where N·L is above 0, with Schlick's Fresnel term at V·H. */
  void addGgxLight(SampleBatch batch, int to, float red, float green, float blue);

  /**
   * Finds the cell of a {@link SplitSumTable} at N·V and {@code ROUGHNESS}. Writes its index to
   * {@code upper}, and the position in it to two planes.
   */
  void splitSumCell(SampleBatch batch, int position);

  /** Replaces those two planes with the scale and the bias, interpolated in the cell. */
  void splitSum(SampleBatch batch, int position, int[] table);
}
