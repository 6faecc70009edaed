/**
 * A render job: {@link dev.lanelight.job.RenderJob} loads an input, applies the options, renders
 * and writes its outputs. It uses the four packages below it, and knows no front end.
 */
package dev.lanelight.job;
