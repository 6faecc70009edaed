/**
 * The results of {@code bench} at several vector widths and thread counts, as a table, a page of
 * plots and CSV. It prints nothing.
 */
package dev.lanelight.cli.bench;
