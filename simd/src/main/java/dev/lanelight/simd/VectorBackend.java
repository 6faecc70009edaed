package dev.lanelight.simd;

import dev.lanelight.kernel.Kernels;

/** Offers the vector kernels to the core, unless this JVM would only emulate them. */
public final class VectorBackend implements Kernels.Provider {
  private static final int MIN_LANES = 4;

  /** For {@link java.util.ServiceLoader}. */
  public VectorBackend() {}

  @Override
  public Kernels kernels() {
    String mode = System.getProperty("java.vm.info", "");
    if (mode.contains("interpreted")
        || mode.contains("emulated-client")
        || JitSettings.stopsBeforeC2()) {
      throw new UnsupportedOperationException("the JVM's optimising compiler (C2) is switched off");
    }
    if (Lanes.LANES < MIN_LANES) {
      throw new UnsupportedOperationException(
          "the processor has no vectors of " + MIN_LANES + " floats");
    }
    return new Kernels(
        Lanes.LANES,
        new VectorClusterKernels(),
        new VectorCoverageKernels(),
        new VectorSpanKernels(),
        new VectorPlaneKernels(),
        new VectorSurfaceKernels(),
        new VectorGradientKernels(),
        new VectorLightKernels(),
        new VectorTextureKernels(),
        new VectorShadowKernels(),
        new VectorTraceKernels(),
        new VectorResolveKernels());
  }
}
