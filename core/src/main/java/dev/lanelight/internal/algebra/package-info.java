/**
 * Polynomials in x, y and z, expanded from equations. The way in is {@link
 * dev.lanelight.internal.algebra.Polynomial#parse}.
 *
 * <p>It uses no other package.
 */
package dev.lanelight.internal.algebra;
