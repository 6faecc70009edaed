package dev.lanelight.internal.format.gltf;

import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Image;
import dev.lanelight.model.ImageTexture;
import java.util.function.DoubleUnaryOperator;

/** Rewrites glTF's maps whose channel or meaning is not that of the slot that they go to. */
final class TextureChannels {
  /** The shift of a channel in a texel. */
  static final int RED = 16;

  static final int ALPHA = 24;

  private TextureChannels() {}

  /** Returns a grey map of a function of one channel, both from 0 to 1. */
  static ImageTexture gray(ImageTexture texture, int channel, DoubleUnaryOperator function) {
    int[] grays = new int[256];
    for (int value = 0; value < grays.length; value++) {
      grays[value] =
          0xff000000 | (0x010101 * (int) Math.round(255 * function.applyAsDouble(value / 255.0)));
    }
    Image image = texture.image();
    int[] argb = new int[image.argb().length];
    for (int i = 0; i < argb.length; i++) {
      argb[i] = grays[(image.argb()[i] >>> channel) & 255];
    }
    return texture.toBuilder()
        .image(new Image(image.width(), image.height(), argb))
        .colorSpace(ColorSpace.LINEAR)
        .build();
  }
}
