package dev.lanelight.cluster;

import java.io.Serializable;

/** The outputs of a model numbered {@code from} up to, but not including, {@code to}. */
record WorkItem(ListedInput model, int from, int to) implements Serializable {}
