/**
 * From triangles, lines and points to visible samples. A {@link
 * dev.lanelight.internal.raster.Rasterizer} draws prepared meshes a tile at a time, and a {@link
 * dev.lanelight.internal.raster.StreamRasterizer} draws streamed ones into a frame-sized {@link
 * dev.lanelight.internal.raster.VisibilityBuffer}. Both use the same kernels.
 *
 * <p>It may use {@code camera} and what lies below that. It knows nothing of lights or shading.
 */
package dev.lanelight.internal.raster;
