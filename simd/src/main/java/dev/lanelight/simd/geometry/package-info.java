/** The vector twins of the kernels in {@code dev.lanelight.internal.geometry}. */
package dev.lanelight.simd.geometry;
