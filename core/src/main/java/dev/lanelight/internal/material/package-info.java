/**
 * What a surface does to light. The way in is {@link
 * dev.lanelight.internal.material.PreparedMaterial}, which chooses a {@link
 * dev.lanelight.internal.material.Brdf}.
 *
 * <p>It may use {@code texture} and what lies below that.
 */
package dev.lanelight.internal.material;
