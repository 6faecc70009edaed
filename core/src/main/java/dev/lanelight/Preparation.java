package dev.lanelight;

/**
 * Whether a renderer prepares meshes or streams them. The picture is the same, bit for bit.
 *
 * <p>Preparing takes time and about 60 bytes a triangle, and makes each frame fast. Streaming reads
 * the mesh again for each frame, and needs next to no memory for it.
 */
public enum Preparation {
  /** Streams a mesh if that is faster for the frames to come, or if it would not fit in memory. */
  AUTO,
  /** Prepares every mesh. */
  ALWAYS,
  /** Streams every mesh. Rendering fails for ray tracing and transparency, which cannot stream. */
  NEVER
}
