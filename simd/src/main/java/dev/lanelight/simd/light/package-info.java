/** The vector twins of the kernels in {@code dev.lanelight.internal.light}. */
package dev.lanelight.simd.light;
