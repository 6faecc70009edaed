/**
 * Takes a batch of hits to normals, opacity and radiance, for every integrator. The way in is
 * {@link dev.lanelight.internal.shading.Shader}.
 *
 * <p>It may use {@code light} and what lies below that.
 */
package dev.lanelight.internal.shading;
