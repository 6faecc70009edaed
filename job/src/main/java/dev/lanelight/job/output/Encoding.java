package dev.lanelight.job.output;

import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import dev.lanelight.internal.image.DepthPng;
import dev.lanelight.internal.image.PictureFormat;
import dev.lanelight.internal.schedule.Workers;
import java.io.IOException;
import java.io.OutputStream;

/**
 * How frames become files, beyond their format.
 *
 * @param depthScale the factor on depths in a 16-bit PNG; 0 for an 8-bit one
 */
public record Encoding(double framesPerSecond, double depthScale) {
  /** Returns the options that render what a file of this format holds. */
  public RenderOptions optionsFor(PictureFormat format, RenderOptions options) {
    boolean scaledDepth = depthScale > 0 && options.layer() == RenderOptions.Layer.DEPTH;
    return options.toBuilder()
        .floats(format == PictureFormat.PFM)
        .raw(format.isRaw() || scaledDepth)
        .build();
  }

  /** Refuses a picture that its file cannot hold. */
  public void check(PictureFormat format, Picture picture) {
    if (isScaledDepth(format, picture)) {
      DepthPng.checkFits(picture, depthScale);
    }
  }

  public void write(PictureFormat format, Picture picture, OutputStream out, Workers workers)
      throws IOException {
    if (isScaledDepth(format, picture)) {
      DepthPng.write(picture, depthScale, out);
    } else {
      format.write(picture, out, workers);
    }
  }

  private static boolean isScaledDepth(PictureFormat format, Picture picture) {
    return format == PictureFormat.PNG && !picture.hasPixels();
  }
}
