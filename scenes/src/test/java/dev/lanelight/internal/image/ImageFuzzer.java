package dev.lanelight.internal.image;

import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.InsufficientMemoryException;
import java.io.IOException;

/** The entry point for Jazzer into the image readers. docs/formats.md says how to run it. */
public final class ImageFuzzer {
  private ImageFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    decodes(bytes);
  }

  /** Returns whether the image is decoded. Anything but a refusal in one line is thrown. */
  static boolean decodes(byte[] bytes) throws IOException {
    try {
      TextureImages.decode(bytes, "fuzz", ColorProfiles.IGNORE);
      return true;
    } catch (InsufficientMemoryException largeImage) {
      return false;
    } catch (BadInputException refusal) {
      if (!refusal.getMessage().startsWith("fuzz: ") || refusal.getMessage().lines().count() > 1) {
        throw refusal;
      }
      return false;
    }
  }
}
