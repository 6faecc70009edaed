package dev.lanelight.internal.image;

import dev.lanelight.Picture;
import dev.lanelight.internal.schedule.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file that a picture can be written as. */
public enum PictureFormat {
  PNG,
  JPEG,
  PPM,
  /** Linear floats from {@link Picture#plane}; without planes, the pixels decoded as sRGB. */
  PFM,
  GIF,
  NPY,
  EXR;

  /** The usual endings, for messages. */
  public static final String ENDINGS = ".png, .jpg, .gif, .ppm, .pfm, .npy or .exr";

  /** Returns the format that a file name's ending asks for, in either case. */
  public static Optional<PictureFormat> ofFileName(String name) {
    return switch (name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT)) {
      case ".png", ".apng" -> Optional.of(PNG);
      case ".jpg", ".jpeg" -> Optional.of(JPEG);
      case ".ppm" -> Optional.of(PPM);
      case ".pfm" -> Optional.of(PFM);
      case ".gif" -> Optional.of(GIF);
      case ".npy" -> Optional.of(NPY);
      case ".exr" -> Optional.of(EXR);
      default -> Optional.empty();
    };
  }

  /** Returns whether transparency survives. JPEG and PPM show the picture over white instead. */
  public boolean keepsTransparency() {
    return this == PNG || this == GIF || isRaw();
  }

  /** Returns whether it is meant for raw layers. */
  public boolean isRaw() {
    return this == NPY || this == EXR;
  }

  /** Returns whether {@link Animation} can write this format. */
  public boolean canAnimate() {
    return this == PNG || this == GIF;
  }

  /** Writes a whole file and leaves the stream open. The bytes are the same on any workers. */
  public void write(Picture picture, OutputStream out, Workers workers) throws IOException {
    if (!picture.hasPixels() && !isRaw() && this != PFM) {
      throw new IllegalArgumentException(
          "a raw layer has no 8-bit pixels; save it as .npy or .exr");
    }
    switch (this) {
      case NPY -> NpyWriter.write(new RawValues(picture), out);
      case EXR -> ExrWriter.write(new RawValues(picture), out, workers);
      case PNG -> PngWriter.write(picture, out, workers);
      case JPEG -> JpegWriter.write(picture, out);
      case PPM -> NetpbmWriter.writePpm(picture, out);
      case PFM -> NetpbmWriter.writePfm(picture, out);
      case GIF -> {
        Animation still = Animation.start(GIF, out, 1, 1, !Pixels.isOpaque(picture), workers);
        still.add(picture);
        still.finish();
      }
    }
    out.flush();
  }
}
