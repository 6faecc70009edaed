/**
 * Mip-maps, and the kernels for texture filtering, solid noise and footprints. The way in is {@link
 * dev.lanelight.internal.texture.MipMapCache}.
 *
 * <p>It may use {@code kernel} and {@code schedule}.
 */
package dev.lanelight.internal.texture;
