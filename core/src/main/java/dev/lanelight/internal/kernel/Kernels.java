package dev.lanelight.internal.kernel;

import dev.lanelight.internal.film.ResolveKernels;
import dev.lanelight.internal.film.ScalarResolveKernels;
import dev.lanelight.internal.light.ScalarShadowKernels;
import dev.lanelight.internal.light.ShadowKernels;
import dev.lanelight.internal.material.LightKernels;
import dev.lanelight.internal.material.ScalarLightKernels;
import dev.lanelight.internal.raster.CoverageKernels;
import dev.lanelight.internal.raster.MeshletKernels;
import dev.lanelight.internal.raster.ScalarCoverageKernels;
import dev.lanelight.internal.raster.ScalarMeshletKernels;
import dev.lanelight.internal.raster.ScalarSpanKernels;
import dev.lanelight.internal.raster.SpanKernels;
import dev.lanelight.internal.ray.ScalarTraceKernels;
import dev.lanelight.internal.ray.TraceKernels;
import dev.lanelight.internal.shading.ScalarSurfaceKernels;
import dev.lanelight.internal.shading.SurfaceKernels;
import dev.lanelight.internal.texture.GradientKernels;
import dev.lanelight.internal.texture.ScalarGradientKernels;
import dev.lanelight.internal.texture.ScalarTextureKernels;
import dev.lanelight.internal.texture.TextureKernels;

/**
 * One back end: every kernel, for one vector width.
 *
 * <p>Twins do the same IEEE additions, multiplications, divisions and square roots in the same
 * order, so they agree in every bit. They may differ in what they leave in padding.
 *
 * @param lanes floats that the kernels take at once; 1 for the scalar reference
 */
public record Kernels(
    int lanes,
    MeshletKernels cluster,
    CoverageKernels coverage,
    SpanKernels span,
    PlaneKernels plane,
    SurfaceKernels surface,
    GradientKernels gradient,
    LightKernels light,
    TextureKernels texture,
    ShadowKernels shadow,
    TraceKernels trace,
    ResolveKernels resolve) {
  public static final Kernels SCALAR =
      new Kernels(
          1,
          new ScalarMeshletKernels(),
          new ScalarCoverageKernels(),
          new ScalarSpanKernels(),
          new ScalarPlaneKernels(),
          new ScalarSurfaceKernels(),
          new ScalarGradientKernels(),
          new ScalarLightKernels(),
          new ScalarTextureKernels(),
          new ScalarShadowKernels(),
          new ScalarTraceKernels(),
          new ScalarResolveKernels());

  /** The service through which the simd module offers its kernels. */
  public interface Provider {
    /** Returns the kernels, or throws {@link UnsupportedOperationException} with the reason. */
    Kernels kernels();
  }
}
