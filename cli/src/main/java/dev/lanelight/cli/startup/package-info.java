/** Programs that the launcher runs once to make the JVM's start-up cache. No command uses them. */
package dev.lanelight.cli.startup;
