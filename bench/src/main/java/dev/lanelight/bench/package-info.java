/**
 * JMH benchmarks of single kernels and of whole frames. Each checks its result before it is timed.
 */
package dev.lanelight.bench;
