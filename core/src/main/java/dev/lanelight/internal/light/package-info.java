/**
 * Lights and environments in render space, and what blocks them: shadow maps, ambient occlusion and
 * the shadow on the floor. The way in is {@link dev.lanelight.internal.light.FrameLights}.
 *
 * <p>It may use {@code ray}, {@code camera} and what lies below those.
 */
package dev.lanelight.internal.light;
