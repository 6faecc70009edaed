/**
 * Triangle sources, normals, meshlets and instances. A {@link
 * dev.lanelight.internal.geometry.PreparedScene} places a scene's meshes, each either prepared as a
 * {@link dev.lanelight.internal.geometry.MeshletMesh} or streamed from its {@link
 * dev.lanelight.internal.geometry.MeshSource}.
 *
 * <p>It may use {@code material} and what lies below that. It knows nothing of cameras.
 */
package dev.lanelight.internal.geometry;
