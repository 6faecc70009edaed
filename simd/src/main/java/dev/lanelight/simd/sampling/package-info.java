/** The vector twin of the sampling kernels. */
package dev.lanelight.simd.sampling;
