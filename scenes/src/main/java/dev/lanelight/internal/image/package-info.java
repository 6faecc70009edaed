/**
 * Decodes and encodes image files. Read through {@link dev.lanelight.internal.image.TextureImages}
 * or {@link dev.lanelight.internal.image.PictureReader}; write through {@link
 * dev.lanelight.internal.image.PictureFormat} or {@link dev.lanelight.internal.image.Animation}
 * into an {@link dev.lanelight.internal.image.AtomicFile}. Uses {@code asset}.
 */
package dev.lanelight.internal.image;
