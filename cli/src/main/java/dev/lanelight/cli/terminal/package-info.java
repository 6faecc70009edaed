/**
 * The standard streams. All that a command prints goes through {@link
 * dev.lanelight.cli.terminal.Reporter}, which escapes control characters.
 */
package dev.lanelight.cli.terminal;
