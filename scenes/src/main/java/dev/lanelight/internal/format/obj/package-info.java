/**
 * Wavefront OBJ and its MTL material libraries. Start at {@link
 * dev.lanelight.internal.format.obj.ObjReader}. Uses {@code parse}, {@code assembly} and {@code
 * asset}.
 */
package dev.lanelight.internal.format.obj;
