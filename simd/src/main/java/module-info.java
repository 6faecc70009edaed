import org.jspecify.annotations.NullMarked;

/** The kernels on the Vector API. The core finds them by itself; there is nothing to call. */
@NullMarked
module dev.lanelight.simd {
  requires dev.lanelight.core;
  requires jdk.incubator.vector;
  requires static jdk.management;

  provides dev.lanelight.internal.kernel.Kernels.Provider with
      dev.lanelight.simd.VectorBackend;
}
