package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.assembly.StoredColors;
import dev.lanelight.internal.assembly.TextureLoader;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.model.Color;
import dev.lanelight.model.Image;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Material;
import dev.lanelight.model.Texture;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The images that TextureFile comments give the parts of a mesh. */
final class PlyTextures {
  /** For each part, its material if it has an image. */
  private final List<Optional<Material>> textured = new ArrayList<>();

  /** Loads the images with these numbers, one for each part. */
  PlyTextures(MeshInput input, PlyHeader header, List<Integer> numbers) {
    TextureLoader loader = new TextureLoader(input);
    List<Optional<TextureLoader.PendingImage>> images = new ArrayList<>();
    for (int number : numbers) {
      images.add(
          number >= 0 && number < header.textures().size()
              ? Optional.of(loader.request(input.source(), header.textures().get(number)))
              : Optional.empty());
    }
    loader.decodeAll();
    for (Optional<TextureLoader.PendingImage> pending : images) {
      textured.add(
          pending.flatMap(TextureLoader.PendingImage::image).map(image -> material(image, input)));
    }
  }

  /** Scanners store the same colours twice, and their product would be too dark. */
  boolean replaceColors() {
    return !textured.contains(Optional.<Material>empty());
  }

  /** Returns the material of each part. */
  List<Material> materials(boolean hasColors) {
    Material plain = StoredColors.plainMaterial(hasColors);
    List<Material> materials = new ArrayList<>();
    for (Optional<Material> material : textured) {
      materials.add(material.orElse(plain));
    }
    return materials;
  }

  private static Material material(Image image, MeshInput input) {
    Texture texture = ImageTexture.builder().image(image).colorSpace(input.colorSpace()).build();
    return Material.builder().color(Color.WHITE).texture(Texture.Slot.COLOR, texture).build();
  }
}
