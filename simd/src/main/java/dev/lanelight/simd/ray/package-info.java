/** The vector twins of the kernels in {@code dev.lanelight.internal.ray}. */
package dev.lanelight.simd.ray;
