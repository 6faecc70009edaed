package dev.lanelight;

/** Which kernels a renderer runs. The picture is the same, bit for bit. */
public enum Backend {
  /** Scalar kernels until the job is long enough to pay for compiling the vector ones. */
  AUTO,
  /** The Vector API kernels; creating the renderer fails if they are unavailable. */
  SIMD,
  /** The scalar reference kernels. */
  SCALAR
}
