/** The vector twins of the kernels in {@code dev.lanelight.internal.shading}. */
package dev.lanelight.simd.shading;
