/**
 * What all kernels share: the structure-of-arrays batch and its planes, the tile, arithmetic on
 * planes, and the table of twins. Start at {@link dev.lanelight.internal.kernel.SampleBatch}.
 *
 * <p>It may use only the API's value types.
 */
package dev.lanelight.internal.kernel;
