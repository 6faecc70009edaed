/**
 * Reads glTF 2.0 and GLB. {@link dev.lanelight.internal.format.gltf.GltfReader} is the way in, and
 * the other classes are named for the parts of the specification that they read. It uses {@code
 * assembly}, {@code inplace}, {@code parse} and {@code asset}, and no other format.
 */
package dev.lanelight.internal.format.gltf;
