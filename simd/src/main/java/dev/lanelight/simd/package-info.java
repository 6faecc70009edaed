/**
 * The vector back end, in packages that mirror those of the scalar twins. The core finds {@link
 * dev.lanelight.simd.VectorBackend} as a service.
 */
package dev.lanelight.simd;
