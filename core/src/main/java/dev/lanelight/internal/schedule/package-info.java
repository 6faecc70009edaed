/**
 * Threads, tiles, the choice of back end, progress, cancellation and statistics. The way in is
 * {@link dev.lanelight.internal.schedule.TileScheduler}.
 *
 * <p>It may use {@code kernel}, and no stage.
 */
package dev.lanelight.internal.schedule;
