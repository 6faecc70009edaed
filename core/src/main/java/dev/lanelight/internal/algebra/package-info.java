/** Surfaces given by formulas: polynomials from their equations, and meshes from both kinds. */
package dev.lanelight.internal.algebra;
