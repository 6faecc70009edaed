/**
 * Recognises a mesh file and hands it to its reader. Start at {@link
 * dev.lanelight.internal.format.MeshFiles}. A new format is a subpackage and a constant of {@code
 * MeshFormat}. The subpackages use {@code parse}, {@code assembly}, {@code inplace}, {@code image}
 * and {@code asset}, and never this package.
 */
package dev.lanelight.internal.format;
