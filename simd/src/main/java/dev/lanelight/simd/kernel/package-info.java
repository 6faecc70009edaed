/**
 * The vector twins of the kernels in {@code dev.lanelight.internal.kernel}, and the vector shapes
 * that all twins use.
 */
package dev.lanelight.simd.kernel;
