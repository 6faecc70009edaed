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
  /**
   * Groups layers into a pass on the anti-aliasing grid and one on the pixels' centres. Paths are a
   * pass of their own, and leave the other layers to camera rays.
   */
  static List<LayerPass> of(List<RenderOptions> layers) {
    List<Integer> onGrid = new ArrayList<>();
    List<Integer> centered = new ArrayList<>();
    List<LayerPass> passes = new ArrayList<>();
    for (int i = 0; i < layers.size(); i++) {
      RenderOptions layer = layers.get(i);
      if (layer.method() == RenderOptions.Method.PATH && Channel.of(layer).isRadiance()) {
        passes.add(new LayerPass(layer.toBuilder().samples(1).build(), List.of(i)));
      } else if (Channel.isCentered(layer) && layer.samples() > 1) {
        centered.add(i);
      } else {
        onGrid.add(Channel.of(layer).isRadiance() ? onGrid.size() : 0, i);
      }
    }
    if (!centered.isEmpty()) {
      passes.add(
          new LayerPass(withoutPaths(layers.get(centered.getLast())).samples(1).build(), centered));
    }
    if (!onGrid.isEmpty()) {
      passes.add(new LayerPass(withoutPaths(layers.get(onGrid.getLast())).build(), onGrid));
    }
    return passes;
  }

  /** Returns the paths that it traces. */
  long paths() {
    return options.method() == RenderOptions.Method.PATH
        ? (long) options.width() * options.height() * options.pathSamples()
        : 0;
  }

  /**
   * Returns how many paths would take as long as all its rays. A recursive ray costs about half a
   * path.
   */
  long pathEquivalents() {
    return options.method() == RenderOptions.Method.RAYTRACE
        ? (long) options.width() * options.height() * options.samples() / 2
        : paths();
  }

  private static RenderOptions.Builder withoutPaths(RenderOptions options) {
    return options.toBuilder()
        .method(
            options.method() == RenderOptions.Method.PATH
                ? RenderOptions.Method.RAYTRACE
                : options.method());
  }
}
