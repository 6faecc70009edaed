/**
 * Channels, sample filtering and the encoding of pixels. A frame has a {@link
 * dev.lanelight.internal.film.Film}, and each thread fills it through a {@link
 * dev.lanelight.internal.film.FilmTile}.
 *
 * <p>It may use {@code shading} and what lies below that.
 */
package dev.lanelight.internal.film;
