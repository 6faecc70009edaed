package dev.lanelight.internal.image;

import dev.lanelight.Picture;
import dev.lanelight.internal.asset.BadInputException;
import java.io.IOException;

/** Decodes an image file of any supported kind, known by its content. */
public final class PictureReader {
  private PictureReader() {}

  /** Returns the pixels; those of a PFM file come with planes. Of an animation, the first frame. */
  public static Picture decode(byte[] bytes, String name) throws IOException {
    return decode(bytes, name, SizeLimit.PICTURE);
  }

  static Picture decode(byte[] bytes, String name, SizeLimit limit) throws IOException {
    if (bytes.length == 0) {
      throw new BadInputException(name + ": the file is empty; save or copy the image again");
    }
    if (TgaReader.recognises(bytes)) {
      return TgaReader.read(bytes, name, limit);
    }
    if (WebpReader.recognises(bytes)) {
      return WebpReader.read(bytes, name, limit);
    }
    return NetpbmReader.recognises(bytes)
        ? NetpbmReader.read(bytes, name, limit)
        : ImageIoReader.read(bytes, name, limit);
  }
}
