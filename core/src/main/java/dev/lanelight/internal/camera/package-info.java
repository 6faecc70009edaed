/**
 * Fitting a camera to a scene. {@link dev.lanelight.internal.camera.CameraFit} completes what the
 * user left open, and a {@link dev.lanelight.internal.camera.View} is the result.
 *
 * <p>It may use {@code geometry} and what lies below that.
 */
package dev.lanelight.internal.camera;
