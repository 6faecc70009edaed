/**
 * Geomview's OFF, as text or binary. Start at {@link dev.lanelight.internal.format.off.OffReader}.
 * Uses {@code parse} and {@code assembly}.
 */
package dev.lanelight.internal.format.off;
