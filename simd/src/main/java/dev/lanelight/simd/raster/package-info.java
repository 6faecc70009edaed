/** The vector twins of the kernels in {@code dev.lanelight.internal.raster}. */
package dev.lanelight.simd.raster;
