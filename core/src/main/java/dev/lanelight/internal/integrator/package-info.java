/**
 * The methods that render a tile: rasterization with shadow maps, and Whitted ray tracing. The way
 * in is {@link dev.lanelight.internal.integrator.Pipeline}.
 *
 * <p>It may use every other package, and only {@code Renderer} uses it.
 */
package dev.lanelight.internal.integrator;
