import org.jspecify.annotations.NullMarked;

/** The scene model and the renderer. Start at {@link dev.lanelight.Renderer}. */
@NullMarked
module dev.lanelight.core {
  requires transitive org.jspecify;
  requires org.joml;

  exports dev.lanelight;
  exports dev.lanelight.model;
  exports dev.lanelight.algebra to
      dev.lanelight.scenes,
      dev.lanelight.simd;
  exports dev.lanelight.parallel to
      dev.lanelight.scenes,
      dev.lanelight.simd,
      dev.lanelight.cli;
  exports dev.lanelight.kernel to
      dev.lanelight.simd;
  exports dev.lanelight.prepare to
      dev.lanelight.simd;

  uses dev.lanelight.kernel.Kernels.Provider;
}
