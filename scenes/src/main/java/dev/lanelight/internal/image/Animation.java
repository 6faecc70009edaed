package dev.lanelight.internal.image;

import dev.lanelight.Picture;
import dev.lanelight.internal.schedule.Workers;
import java.io.IOException;
import java.io.OutputStream;

/** A looping GIF or PNG that is written as its frames arrive, so that none has to be kept. */
public abstract sealed class Animation permits GifAnimation, PngAnimation {
  private final int frames;
  private final double framesPerSecond;
  private int added;
  private int width;
  private int height;

  Animation(int frames, double framesPerSecond) {
    if (frames < 1 || !(framesPerSecond > 0)) {
      throw new IllegalArgumentException(
          "cannot animate " + frames + " frames at " + framesPerSecond + " a second");
    }
    this.frames = frames;
    this.framesPerSecond = framesPerSecond;
  }

  /**
   * Starts an animation of exactly this many frames. GIF plays at most 50 a second.
   *
   * @param transparent whether the frames' alpha is kept
   */
  public static Animation start(
      PictureFormat format,
      OutputStream out,
      int frames,
      double framesPerSecond,
      boolean transparent,
      Workers workers) {
    return switch (format) {
      case GIF -> new GifAnimation(out, frames, framesPerSecond, transparent, workers);
      case PNG -> new PngAnimation(out, frames, framesPerSecond, transparent, workers);
      case JPEG, PPM, PFM, NPY, EXR ->
          throw new IllegalArgumentException(
              format + " cannot hold an animation; use .gif or .png");
    };
  }

  /** Writes the next frame. The caller may draw over the picture afterwards. */
  public final void add(Picture frame) throws IOException {
    if (added == frames) {
      throw new IllegalStateException("the animation already has its " + frames + " frames");
    }
    if (added == 0) {
      width = frame.width();
      height = frame.height();
      writeHeader(frame, frames);
    } else if (frame.width() != width || frame.height() != height) {
      throw new IllegalArgumentException("every frame must be " + width + "x" + height);
    }
    writeFrame(frame, added++);
  }

  /** Ends the file and leaves the stream open. */
  public final void finish() throws IOException {
    if (added != frames) {
      throw new IllegalStateException("the animation has " + added + " of " + frames + " frames");
    }
    writeEnd();
  }

  /** Returns how long a frame shows, rounded so that the error does not add up over frames. */
  final int ticks(int frame, int ticksPerSecond) {
    double each = ticksPerSecond / framesPerSecond;
    return Math.clamp(Math.round((frame + 1) * each) - Math.round(frame * each), 1, 0xffff);
  }

  abstract void writeHeader(Picture first, int frames) throws IOException;

  abstract void writeFrame(Picture frame, int number) throws IOException;

  abstract void writeEnd() throws IOException;
}
