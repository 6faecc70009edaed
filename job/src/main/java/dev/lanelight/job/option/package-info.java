/**
 * The options that every front end offers, and how they override a scene. To add one, add a field
 * and a line in {@code options()} of its group. It may use {@code output}.
 */
package dev.lanelight.job.option;
