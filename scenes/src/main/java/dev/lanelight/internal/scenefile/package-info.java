/**
 * The scene-file format of docs/scenes.md. Start at {@link
 * dev.lanelight.internal.scenefile.SceneLoader}, which takes meshes and demos too. Each section of
 * the file has a reader over {@code YamlValue}s. Uses {@code format}, {@code shape}, {@code
 * assembly}, {@code image} and {@code asset}.
 */
package dev.lanelight.internal.scenefile;
