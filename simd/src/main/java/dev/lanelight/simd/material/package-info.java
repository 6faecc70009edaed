/** The vector twins of the kernels in {@code dev.lanelight.internal.material}. */
package dev.lanelight.simd.material;
