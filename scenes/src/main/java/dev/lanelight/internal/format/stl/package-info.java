/**
 * STL, as text or binary. Start at {@link dev.lanelight.internal.format.stl.StlReader}, which welds
 * the facets into arrays or leaves a large binary file in place.
 */
package dev.lanelight.internal.format.stl;
