package dev.lanelight.internal.kernel;

/** The kernel interfaces. A back end runs each either as its scalar or as its vector twin. */
public enum KernelGroup {
  NORMAL,
  MESHLET,
  COVERAGE,
  SPAN,
  PLANE,
  SURFACE,
  GRADIENT,
  LIGHT,
  BRDF,
  GGX,
  ENVIRONMENT,
  OCCLUSION,
  TEXTURE,
  SHADOW,
  TRACE,
  SAMPLING,
  BSDF,
  DENOISE,
  RESOLVE
}
