/**
 * Generated meshes, in {@link dev.lanelight.internal.shape.Shapes}, and the demo scenes made of
 * them, in {@link dev.lanelight.internal.shape.Demo}. Uses no other package of this module.
 */
package dev.lanelight.internal.shape;
