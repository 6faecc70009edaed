/**
 * Renders for a page in a browser. The page holds the camera and the panel's settings, and sends
 * them with each request; they become {@code render} arguments, and those become the picture. Start
 * at {@link dev.lanelight.viewer.Viewer}.
 */
package dev.lanelight.viewer;
