package dev.lanelight.internal.schedule;

/**
 * What became of a rasterized frame's triangles. Those from {@code dropped} to {@code drawn} add up
 * to {@code in}.
 *
 * @param in every instance's, and the floor's
 * @param dropped left out by preparation, for a corner that is not finite
 * @param outsideView in meshlets that meet no tile
 * @param hidden in meshlets that every tile found hidden, or between its samples
 * @param culledInSetup between samples, outside the view, or facing away under back-face culling
 * @param drawn tested for coverage in some tile
 * @param drawnAsSpans those of the drawn that were large or clipped
 */
public record TriangleCounts(
    long in,
    long dropped,
    long outsideView,
    long hidden,
    long culledInSetup,
    long drawn,
    long drawnAsSpans) {}
