/**
 * Finds, names and loads inputs, and tracks the files that they use. Start at {@link
 * dev.lanelight.job.input.InputLoader}. It may use {@code report}.
 */
package dev.lanelight.job.input;
