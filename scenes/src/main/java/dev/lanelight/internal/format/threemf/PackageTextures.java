package dev.lanelight.internal.format.threemf;

import dev.lanelight.internal.assembly.TextureLoader;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Image;
import dev.lanelight.model.ImageTexture;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The texture images inside a 3MF package. */
final class PackageTextures {
  /** Each backdrop takes a copy of an image, and a colour gradient could ask for thousands. */
  private static final int MAX_COMPOSITES = 16;

  private final OpcPackage opc;
  private final MeshInput input;
  private final TextureLoader loader;
  private final Map<String, TextureLoader.PendingImage> images = new HashMap<>();
  private final Map<Texture2d, Optional<ImageTexture>> textures = new HashMap<>();
  private int composites;

  PackageTextures(OpcPackage opc, MeshInput input) {
    this.opc = opc;
    this.input = input;
    loader = new TextureLoader(input);
  }

  void request(Texture2d texture) {
    opc.find(texture.path())
        .ifPresentOrElse(
            part ->
                images.put(texture.path(), loader.request(part.name(), () -> opc.readWhole(part))),
            () ->
                input.warn(
                    "texture '"
                        + texture.path()
                        + "' is not in the file; the surface is drawn without it"));
  }

  void decodeAll() {
    loader.decodeAll();
  }

  /** Returns a requested texture, unless its image could not be read. */
  Optional<ImageTexture> get(Texture2d texture) {
    return textures.computeIfAbsent(
        texture,
        key ->
            Optional.ofNullable(images.get(texture.path()))
                .flatMap(TextureLoader.PendingImage::image)
                .map(image -> toTexture(texture, image)));
  }

  private ImageTexture toTexture(Texture2d texture, Image image) {
    Color backdrop = texture.backdrop();
    return ImageTexture.builder()
        .image(backdrop == null || image.isOpaque() ? image : over(image, backdrop))
        .colorSpace(input.colorSpace())
        .wrapU(texture.wrapU())
        .wrapV(texture.wrapV())
        .nearest(texture.nearest())
        .build();
  }

  /** Blends an image onto a colour, in linear light. */
  private Image over(Image image, Color backdrop) {
    if (++composites > MAX_COMPOSITES) {
      input.warn("a texture lies over too many colours; its alpha is ignored for the rest");
      return image;
    }
    int[] red = blendTable(backdrop.red());
    int[] green = blendTable(backdrop.green());
    int[] blue = blendTable(backdrop.blue());
    int[] texels = image.argb().clone();
    for (int i = 0; i < texels.length; i++) {
      int row = (texels[i] >>> 24) << 8;
      texels[i] =
          0xff000000
              | red[row | (texels[i] >> 16 & 255)] << 16
              | green[row | (texels[i] >> 8 & 255)] << 8
              | blue[row | (texels[i] & 255)];
    }
    return new Image(image.width(), image.height(), texels);
  }

  /** Returns the blended byte for each alpha, in the high byte of the index, and stored byte. */
  private int[] blendTable(double backdrop) {
    ColorSpace space = input.colorSpace();
    int[] table = new int[256 * 256];
    for (int stored = 0; stored < 256; stored++) {
      double linear = space.decode(stored / 255.0);
      for (int alpha = 0; alpha < 256; alpha++) {
        double blend = backdrop + (linear - backdrop) * alpha / 255;
        table[alpha << 8 | stored] = (int) Math.round(255 * space.encode(blend));
      }
    }
    return table;
  }
}
