/**
 * {@code lanelight render} as a Spark job. The driver lists the inputs ({@link
 * dev.lanelight.cluster.HadoopInputFinder}) and shares them out ({@link
 * dev.lanelight.cluster.LoadBalancer}); each task renders its share in a {@link
 * dev.lanelight.cluster.TaskRenderer} and returns its rows of the manifest. Scheduling and retries
 * are Spark's.
 */
@NullMarked
package dev.lanelight.cluster;

import org.jspecify.annotations.NullMarked;
