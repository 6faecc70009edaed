/**
 * Decodes Draco streams with the drako library, which nothing else touches, so that it loads only
 * for a file that needs it. Start at {@link dev.lanelight.internal.format.gltf.draco.DracoStream}.
 */
package dev.lanelight.internal.format.gltf.draco;
