/**
 * The {@code lanelight} command: one class a subcommand, started by {@link dev.lanelight.cli.Main}.
 * Options and rendering come from the job module.
 */
package dev.lanelight.cli;
