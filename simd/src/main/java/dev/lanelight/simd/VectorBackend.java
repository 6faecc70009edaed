package dev.lanelight.simd;

import static dev.lanelight.internal.kernel.Planes.BSDF;
import static dev.lanelight.internal.kernel.Planes.NORMAL;
import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.simd.film.VectorDenoiseKernels;
import dev.lanelight.simd.film.VectorResolveKernels;
import dev.lanelight.simd.geometry.VectorNormalKernels;
import dev.lanelight.simd.kernel.Lanes;
import dev.lanelight.simd.kernel.VectorPlaneKernels;
import dev.lanelight.simd.light.VectorEnvironmentKernels;
import dev.lanelight.simd.light.VectorLightKernels;
import dev.lanelight.simd.light.VectorOcclusionKernels;
import dev.lanelight.simd.light.VectorShadowKernels;
import dev.lanelight.simd.material.VectorBrdfKernels;
import dev.lanelight.simd.material.VectorBsdfKernels;
import dev.lanelight.simd.material.VectorGgxKernels;
import dev.lanelight.simd.raster.VectorCoverageKernels;
import dev.lanelight.simd.raster.VectorMeshletKernels;
import dev.lanelight.simd.raster.VectorSpanKernels;
import dev.lanelight.simd.ray.VectorTraceKernels;
import dev.lanelight.simd.sampling.VectorSamplingKernels;
import dev.lanelight.simd.shading.VectorSurfaceKernels;
import dev.lanelight.simd.texture.VectorGradientKernels;
import dev.lanelight.simd.texture.VectorTextureKernels;

/** Offers the vector kernels to the core, unless this JVM would only emulate them. */
public final class VectorBackend implements Kernels.Provider {
  private static final int MIN_LANES = 4;

  /** For {@link java.util.ServiceLoader}. */
  public VectorBackend() {}

  @Override
  public int lanes() {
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
    return Lanes.LANES;
  }

  @Override
  public Object vectorTwin(KernelGroup group) {
    return switch (group) {
      case NORMAL -> new VectorNormalKernels();
      case MESHLET -> new VectorMeshletKernels();
      case COVERAGE -> new VectorCoverageKernels();
      case SPAN -> new VectorSpanKernels();
      case PLANE -> new VectorPlaneKernels();
      case SURFACE -> new VectorSurfaceKernels();
      case GRADIENT -> new VectorGradientKernels();
      case LIGHT -> new VectorLightKernels();
      case BRDF -> new VectorBrdfKernels();
      case GGX -> new VectorGgxKernels();
      case ENVIRONMENT -> new VectorEnvironmentKernels();
      case OCCLUSION -> new VectorOcclusionKernels();
      case TEXTURE -> new VectorTextureKernels();
      case SHADOW -> new VectorShadowKernels();
      case TRACE -> new VectorTraceKernels();
      case SAMPLING -> new VectorSamplingKernels();
      case BSDF -> new VectorBsdfKernels();
      case DENOISE -> new VectorDenoiseKernels();
      case RESOLVE -> new VectorResolveKernels();
    };
  }
}
