/** Renders scenes to pictures. Start at {@link dev.lanelight.Renderer}. */
package dev.lanelight;
