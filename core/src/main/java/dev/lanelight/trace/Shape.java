package dev.lanelight.trace;

/** What rays can meet, in its own coordinates. Instances of one geometry share its shape. */
sealed interface Shape permits TriangleTree, ExactShape {}
