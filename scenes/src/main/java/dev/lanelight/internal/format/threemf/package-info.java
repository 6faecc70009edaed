/**
 * Reads 3MF, with its materials and production extensions: a zip archive of XML model parts. {@link
 * dev.lanelight.internal.format.threemf.ThreeMfReader} is the way in. It uses {@code assembly},
 * {@code parse} and {@code asset}, and no other format.
 */
package dev.lanelight.internal.format.threemf;
