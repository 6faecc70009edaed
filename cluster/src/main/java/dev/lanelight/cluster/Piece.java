package dev.lanelight.cluster;

import java.io.Serializable;

/** The outputs of a model numbered {@code from} up to, but not including, {@code to}. */
record Piece(Model model, int from, int to) implements Serializable {}
