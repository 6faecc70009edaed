package dev.lanelight.internal.texture;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Image;
import dev.lanelight.model.ImageTexture;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The mip-maps of one scene: each made once, all in parallel, or taken over from the scene before.
 */
public final class MipMapCache {
  /** What a mip-map takes from its image. */
  public enum Content {
    /** The colours, with alpha ignored. */
    COLOR,
    /** The colours, averaged by alpha so that those of invisible texels do not bleed. */
    ALPHA_WEIGHTED_COLOR,
    ALPHA
  }

  /** Everything that a mip-map's texels depend on. */
  record Key(
      Image image, Content content, ColorSpace colorSpace, boolean repeatU, boolean repeatV) {}

  private final Map<Key, MipMap> previous = new HashMap<>();
  private final Map<Key, MipMap> used = new HashMap<>();
  private final List<Map.Entry<Key, MipMap>> unfilled = new ArrayList<>();

  private final Set<MipMap> heightMaps = new HashSet<>();

  public MipMapCache(@Nullable MipMapCache previousCache) {
    if (previousCache != null) {
      previous.putAll(previousCache.used);
    }
  }

  /** Returns the mip-map of a texture's colours or its alpha. It is empty until {@link #fill}. */
  public MipMap get(ImageTexture texture, Content content) {
    Key key =
        new Key(
            texture.image(),
            content,
            content == Content.ALPHA ? ColorSpace.LINEAR : texture.colorSpace(),
            texture.wrapU() == ImageTexture.Wrap.REPEAT,
            texture.wrapV() == ImageTexture.Wrap.REPEAT);
    MipMap map = used.getOrDefault(key, previous.get(key));
    if (map == null) {
      map = new MipMap(texture.image().width(), texture.image().height());
      unfilled.add(Map.entry(key, map));
    }
    used.put(key, map);
    return map;
  }

  /** Asks for the {@link MipMap#greenPairs} of a mip-map as well. */
  public void useAsHeights(MipMap map) {
    heightMaps.add(map);
  }

  public void fill(Workers workers) {
    previous.clear();
    workers.forEach(
        unfilled.size(), (worker, i) -> unfilled.get(i).getValue().fill(unfilled.get(i).getKey()));
    unfilled.clear();
    List<MipMap> toPair = List.copyOf(heightMaps);
    workers.forEach(toPair.size(), (worker, i) -> toPair.get(i).pairGreens());
  }
}
