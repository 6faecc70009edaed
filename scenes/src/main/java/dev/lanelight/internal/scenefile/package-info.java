/** Turns any input into a scene, and reads the scene-file format of docs/scenes.md. */
package dev.lanelight.internal.scenefile;
