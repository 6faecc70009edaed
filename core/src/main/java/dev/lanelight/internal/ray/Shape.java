package dev.lanelight.internal.ray;

/** What rays can hit, in its own coordinates. Instances of one geometry share its shape. */
sealed interface Shape permits MeshBvh, AnalyticShape {}
