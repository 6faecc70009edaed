/**
 * Measures the difference of two pictures ({@link dev.lanelight.cli.compare.Comparison}), and
 * writes heat maps and reports. It prints nothing.
 */
package dev.lanelight.cli.compare;
