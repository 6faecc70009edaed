/**
 * Lights in world space, and their shadow maps. The way in is {@link
 * dev.lanelight.internal.light.PunctualLight#of}.
 *
 * <p>It may use {@code ray}, {@code camera} and what lies below those.
 */
package dev.lanelight.internal.light;
