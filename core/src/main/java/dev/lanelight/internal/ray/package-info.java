/**
 * The ray tracer. {@link dev.lanelight.internal.ray.SceneBvh} is built once for a scene, and each
 * thread's {@link dev.lanelight.internal.integrator.WhittedTracer} follows rays through it and
 * hands their hits to the rasterizer's shader.
 */
package dev.lanelight.internal.ray;
