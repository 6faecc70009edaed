/**
 * PLY, as text or in either byte order. Start at {@link
 * dev.lanelight.internal.format.ply.PlyReader}, which parses the records into arrays or leaves a
 * large binary file in place.
 */
package dev.lanelight.internal.format.ply;
