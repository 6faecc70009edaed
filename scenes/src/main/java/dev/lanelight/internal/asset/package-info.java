/**
 * Files on any file system: opening them, finding those that an input names, confinement, and
 * telling bad input from a failure. Start at {@link dev.lanelight.internal.asset.Source} and {@link
 * dev.lanelight.internal.asset.AssetResolver}. Uses no other package of this module.
 */
package dev.lanelight.internal.asset;
