/**
 * Turns parsed vertices and polygons into meshes: triangulation, splitting at seams, ranges by
 * material, and loading textures. Start at {@link dev.lanelight.internal.assembly.MeshAssembler}.
 * Uses {@code parse}, {@code image} and {@code asset}, and knows no format.
 */
package dev.lanelight.internal.assembly;
