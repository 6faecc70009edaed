/** The vector twins of the kernels in {@code dev.lanelight.internal.film}. */
package dev.lanelight.simd.film;
