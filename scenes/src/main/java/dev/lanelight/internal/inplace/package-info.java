/**
 * Meshes that stay in their files. A format describes its records as {@link
 * dev.lanelight.internal.inplace.Column}s of a mapped file, and extends {@link
 * dev.lanelight.internal.inplace.MappedMesh}. Uses {@code parse} and {@code assembly}, and knows no
 * format.
 */
package dev.lanelight.internal.inplace;
