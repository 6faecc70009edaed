/**
 * The API for files: {@link dev.lanelight.io.Scenes} loads meshes and scene files, and {@link
 * dev.lanelight.io.Pictures} saves and loads pictures.
 */
package dev.lanelight.io;
