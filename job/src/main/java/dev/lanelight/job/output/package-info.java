/**
 * Plans which frames go to which files ({@link dev.lanelight.job.output.OutputPlan}), and stores
 * them. It uses no other package of the job.
 */
package dev.lanelight.job.output;
