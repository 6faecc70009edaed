package dev.lanelight.internal.image;

import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.InsufficientMemoryException;
import dev.lanelight.model.Image;
import java.io.IOException;

/** How large an image may be, checked against its header before any memory is taken. */
enum SizeLimit {
  TEXTURE(Image.MAX_SIDE),
  PICTURE(32768);

  private static final long MAX_PIXELS = 16384L * 16384;

  private final int maxSide;

  SizeLimit(int maxSide) {
    this.maxSide = maxSide;
  }

  void check(String name, int width, int height, int bytesPerPixel) throws IOException {
    String subject = name + ": the image is " + width + "x" + height;
    if (width < 1 || height < 1) {
      throw new BadInputException(subject + ", which is empty; save it again");
    }
    if (width > maxSide || height > maxSide) {
      throw new BadInputException(
          subject + ", but the limit is " + maxSide + " a side; scale it down");
    }
    if ((long) width * height > MAX_PIXELS) {
      throw new BadInputException(
          subject + ", but the limit is " + MAX_PIXELS + " pixels; scale it down");
    }
    long needed = (long) width * height * bytesPerPixel;
    if (needed > Runtime.getRuntime().maxMemory()) {
      throw new InsufficientMemoryException(
          "the " + width + "x" + height + " image " + name, 2 * needed);
    }
  }
}
