/**
 * Decodes the bitstreams of {@code EXT_meshopt_compression} and {@code KHR_meshopt_compression}, as
 * the appendices of those specifications give them. Start at {@link
 * dev.lanelight.internal.format.gltf.meshopt.MeshoptStream}. It uses only the JDK.
 */
package dev.lanelight.internal.format.gltf.meshopt;
