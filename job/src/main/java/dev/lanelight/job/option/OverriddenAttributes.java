package dev.lanelight.job.option;

import dev.lanelight.internal.load.MeshQueries;
import dev.lanelight.model.Geometry;
import dev.lanelight.model.Image;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Material;
import dev.lanelight.model.Material.AlphaMode;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Mesh.Attribute;
import dev.lanelight.model.Texture.Slot;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Map;

/**
 * Takes out of meshes and materials what would otherwise multiply an option's value. MeshQueries
 * and images that were shared stay shared, so the renderer still prepares each once.
 */
final class OverriddenAttributes {
  private final Map<Attribute, IdentityHashMap<Mesh, Mesh>> meshes = new EnumMap<>(Attribute.class);
  private final IdentityHashMap<Image, Image> opaqueImages = new IdentityHashMap<>();

  /** Drops the colour map, but keeps the holes that its alpha cuts, as in a leaf. */
  static Material withoutColorMap(Material material) {
    Material.Builder builder = material.toBuilder().texture(Slot.COLOR, null);
    if (material.textures().get(Slot.COLOR) instanceof ImageTexture map
        && !map.image().isOpaque()
        && !material.textures().containsKey(Slot.OPACITY)) {
      builder.texture(Slot.OPACITY, map);
    }
    return builder.build();
  }

  /** Makes opacity count. Alpha that an opaque material ignored may be junk, and stays ignored. */
  Material blended(Material material) {
    Material.Builder builder = material.toBuilder().alphaMode(AlphaMode.BLEND);
    builder.transmission(0).texture(Slot.TRANSMISSION, null);
    if (material.alphaMode() == AlphaMode.OPAQUE) {
      builder.texture(Slot.OPACITY, null);
      if (material.textures().get(Slot.COLOR) instanceof ImageTexture map
          && !map.image().isOpaque()) {
        Image opaque = opaqueImages.computeIfAbsent(map.image(), OverriddenAttributes::opaque);
        builder.texture(Slot.COLOR, map.toBuilder().image(opaque).build());
      }
    }
    return builder.build();
  }

  Geometry without(Attribute unwanted, Geometry geometry) {
    if (geometry instanceof Mesh mesh && mesh.has(unwanted)) {
      return meshes
          .computeIfAbsent(unwanted, key -> new IdentityHashMap<>())
          .computeIfAbsent(mesh, original -> MeshQueries.without(unwanted, original));
    }
    return geometry;
  }

  private static Image opaque(Image image) {
    int[] argb = image.argb().clone();
    for (int i = 0; i < argb.length; i++) {
      argb[i] |= 0xff000000;
    }
    return new Image(image.width(), image.height(), argb);
  }
}
