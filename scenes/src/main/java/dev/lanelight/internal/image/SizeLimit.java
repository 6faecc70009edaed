package dev.lanelight.internal.image;

import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.model.Image;

/** How large an image may be, checked against its header before any memory is taken. */
enum SizeLimit {
  TEXTURE(Image.MAX_SIDE),
  PICTURE(32768);

  private static final long MAX_PIXELS = 16384L * 16384;

  private final int maxSide;

  SizeLimit(int maxSide) {
    this.maxSide = maxSide;
  }

  void check(String name, int width, int height, int bytesPerPixel) throws BadInputException {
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
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > heap) {
      throw new BadInputException(
          subject
              + " and needs "
              + (needed >> 20)
              + " MB, but Java has "
              + (heap >> 20)
              + " MB; scale it down, or give Java more with -Xmx");
    }
  }
}
