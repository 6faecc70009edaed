package dev.lanelight.internal.image;

import dev.lanelight.Picture;
import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.InsufficientMemoryException;
import dev.lanelight.model.Image;
import java.io.IOException;

/** Decodes the image files that materials refer to. */
public final class TextureImages {
  private TextureImages() {}

  /** Decodes an image, applying its colour profile. */
  public static Image decode(byte[] bytes, String name) throws IOException {
    return decode(bytes, name, ColorProfiles.APPLY);
  }

  /**
   * Decodes PNG, JPEG, WebP, TGA, BMP, GIF, TIFF or Netpbm, whatever the name says. Thread-safe.
   *
   * @param name the file as messages should show it
   * @throws BadInputException if the image is damaged, of another format or past the size limit
   * @throws InsufficientMemoryException if the heap has no room for it
   */
  public static Image decode(byte[] bytes, String name, ColorProfiles profiles) throws IOException {
    byte[] content = profiles == ColorProfiles.IGNORE ? JpegSegments.withoutProfile(bytes) : bytes;
    try {
      Picture picture = PictureReader.decode(content, name, SizeLimit.TEXTURE);
      return new Image(picture.width(), picture.height(), picture.argb());
    } catch (OutOfMemoryError e) {
      throw new InsufficientMemoryException(
          "the texture " + name, Runtime.getRuntime().maxMemory());
    }
  }
}
