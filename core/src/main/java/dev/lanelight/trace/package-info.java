/**
 * The ray tracer. {@link dev.lanelight.trace.Hierarchy} is built once for a scene, and each
 * thread's {@link dev.lanelight.trace.Tracer} follows rays through it and hands their hits to the
 * rasterizer's shader.
 */
package dev.lanelight.trace;
