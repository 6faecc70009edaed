/**
 * Loads inputs for the front ends, which read from any file system on their own threads, and
 * returns the API's types. Start at {@link dev.lanelight.internal.load.Inputs}. Uses {@code io},
 * {@code scenefile} and {@code asset}; nothing in this module uses it.
 */
package dev.lanelight.internal.load;
