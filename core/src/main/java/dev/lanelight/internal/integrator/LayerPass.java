package dev.lanelight.internal.integrator;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.film.Channel;
import java.util.ArrayList;
import java.util.List;

/**
 * The layers of a frame that share a grid of samples, and so one search for visible surfaces.
 *
 * @param options those of the pass
 * @param layers indices in the frame's list of layers, with the colour last
 */
record LayerPass(RenderOptions options, List<Integer> layers) {
  /** Groups layers into a pass on the anti-aliasing grid and one on the pixels' centres. */
  static List<LayerPass> of(List<RenderOptions> layers) {
    List<Integer> onGrid = new ArrayList<>();
    List<Integer> centered = new ArrayList<>();
    for (int i = 0; i < layers.size(); i++) {
      RenderOptions layer = layers.get(i);
      if (Channel.isCentered(layer) && layer.samples() > 1) {
        centered.add(i);
      } else {
        onGrid.add(Channel.of(layer).isRadiance() ? onGrid.size() : 0, i);
      }
    }
    List<LayerPass> passes = new ArrayList<>();
    if (!centered.isEmpty()) {
      passes.add(
          new LayerPass(layers.get(centered.getLast()).toBuilder().samples(1).build(), centered));
    }
    if (!onGrid.isEmpty()) {
      passes.add(new LayerPass(layers.get(onGrid.getLast()), onGrid));
    }
    return passes;
  }
}
