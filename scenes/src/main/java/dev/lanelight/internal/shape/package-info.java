/** Generated shapes, and the demo scenes that are made of them. */
package dev.lanelight.internal.shape;
