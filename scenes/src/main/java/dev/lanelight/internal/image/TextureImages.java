package dev.lanelight.internal.image;

import dev.lanelight.Picture;
import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.model.Image;

/** Decodes the image files that materials refer to. */
public final class TextureImages {
  private TextureImages() {}

  /**
   * Decodes PNG, JPEG, TGA, BMP, GIF, TIFF or Netpbm, whatever the name says. Thread-safe.
   *
   * @param name the file as messages should show it
   */
  public static Image decode(byte[] bytes, String name) throws BadInputException {
    Picture picture = PictureReader.decode(bytes, name, SizeLimit.TEXTURE);
    return new Image(picture.width(), picture.height(), picture.argb());
  }
}
