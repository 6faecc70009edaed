/**
 * Low-discrepancy numbers and the distributions that they are warped to. Start at {@link
 * dev.lanelight.internal.sampling.Sampler}. Uses {@code kernel}.
 */
package dev.lanelight.internal.sampling;
