import org.jspecify.annotations.NullMarked;

/** The scene model and the renderer. Start at {@link dev.lanelight.Renderer}. */
@NullMarked
module dev.lanelight.core {
  requires transitive org.jspecify;
  requires org.joml;

  exports dev.lanelight;
  exports dev.lanelight.model;
  exports dev.lanelight.internal.schedule to
      dev.lanelight.scenes,
      dev.lanelight.job,
      dev.lanelight.viewer,
      dev.lanelight.cli;
  exports dev.lanelight.internal.geometry to
      dev.lanelight.scenes,
      dev.lanelight.simd;
  exports dev.lanelight.internal.kernel to
      dev.lanelight.scenes,
      dev.lanelight.simd;
  exports dev.lanelight.internal.sampling to
      dev.lanelight.simd;
  exports dev.lanelight.internal.raster to
      dev.lanelight.simd;
  exports dev.lanelight.internal.ray to
      dev.lanelight.simd;
  exports dev.lanelight.internal.material to
      dev.lanelight.simd;
  exports dev.lanelight.internal.light to
      dev.lanelight.simd;
  exports dev.lanelight.internal.texture to
      dev.lanelight.simd;
  exports dev.lanelight.internal.shading to
      dev.lanelight.simd;
  exports dev.lanelight.internal.film to
      dev.lanelight.simd;

  uses dev.lanelight.internal.kernel.Kernels.Provider;
}
