package dev.lanelight.internal.format.threemf;

import dev.lanelight.model.Color;
import dev.lanelight.model.ImageTexture;
import org.jspecify.annotations.Nullable;

/**
 * A {@code <texture2d>} resource, as some property uses it.
 *
 * @param backdrop the colour that shows through the image's alpha; null if alpha is ignored
 */
record Texture2d(
    String path,
    ImageTexture.Wrap wrapU,
    ImageTexture.Wrap wrapV,
    boolean nearest,
    @Nullable Color backdrop) {
  static Texture2d read(XmlCursor xml) {
    return new Texture2d(
        xml.text("path"),
        wrap(xml.text("tilestyleu", "")),
        wrap(xml.text("tilestylev", "")),
        xml.text("filter", "").equals("nearest"),
        null);
  }

  Texture2d over(Color color) {
    return new Texture2d(path, wrapU, wrapV, nearest, color);
  }

  private static ImageTexture.Wrap wrap(String tileStyle) {
    return switch (tileStyle) {
      case "mirror" -> ImageTexture.Wrap.MIRROR;
      case "clamp", "none" -> ImageTexture.Wrap.CLAMP;
      default -> ImageTexture.Wrap.REPEAT;
    };
  }
}
