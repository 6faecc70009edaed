/**
 * What every mesh parser needs: a file's bytes, gzip and text encodings, parallel chunks of text,
 * numbers, limits and errors. Start at {@link dev.lanelight.internal.parse.MeshInput} and {@link
 * dev.lanelight.internal.parse.Tokenizer}. Uses {@code asset}, and knows no format.
 */
package dev.lanelight.internal.parse;
