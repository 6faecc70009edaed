/**
 * Bounding-volume hierarchies and intersection. A {@link dev.lanelight.internal.ray.SceneBvh} is
 * built once for a scene, and each thread queries it through an {@link
 * dev.lanelight.internal.ray.Intersector}.
 *
 * <p>It may use {@code geometry} and what lies below that. It knows nothing of lights or shading.
 */
package dev.lanelight.internal.ray;
