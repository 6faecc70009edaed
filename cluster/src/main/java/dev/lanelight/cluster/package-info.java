/**
 * {@code lanelight render} as a Spark job. The {@link dev.lanelight.cluster.Driver} lists the
 * inputs and divides them among tasks; each task runs the job module on its part ({@link
 * dev.lanelight.cluster.TaskRenderer}) and returns its rows of the manifest. It does not use the
 * command.
 */
@NullMarked
package dev.lanelight.cluster;

import org.jspecify.annotations.NullMarked;
