package dev.lanelight.kernel;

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
    ClusterKernels cluster,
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
          new ScalarClusterKernels(),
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
