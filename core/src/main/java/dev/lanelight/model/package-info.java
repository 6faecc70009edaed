/**
 * The scene: geometry, materials, textures, lights and the camera, as immutable values. Start at
 * {@link dev.lanelight.model.Scene}.
 */
package dev.lanelight.model;
