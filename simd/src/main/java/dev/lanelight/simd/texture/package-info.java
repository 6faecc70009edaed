/** The vector twins of the kernels in {@code dev.lanelight.internal.texture}. */
package dev.lanelight.simd.texture;
