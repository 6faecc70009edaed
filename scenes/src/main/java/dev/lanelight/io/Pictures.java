package dev.lanelight.io;

import dev.lanelight.Picture;
import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.image.AtomicFile;
import dev.lanelight.internal.image.PictureFormat;
import dev.lanelight.internal.image.PictureReader;
import dev.lanelight.internal.schedule.Workers;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Saves and loads pictures. Thread-safe. */
public final class Pictures {
  private static final long MAX_FILE_BYTES = Integer.MAX_VALUE - 8;

  private Pictures() {}

  /**
   * Saves a picture in the format that the name ends with, making folders as needed. The file
   * appears whole or not at all, and a failure leaves an earlier one intact.
   *
   * <ul>
   *   <li>{@code .png} keeps every pixel and its alpha.
   *   <li>{@code .jpg}, {@code .jpeg} and {@code .ppm} show transparent parts over white.
   *   <li>{@code .gif} has 255 colours, and pixels that are either opaque or clear.
   *   <li>{@code .pfm} holds red, green and blue of {@link Picture#plane}, or, for a picture
   *       without planes, its pixels decoded as sRGB.
   *   <li>{@code .npy} and {@code .exr} hold all {@link Picture#channels} of those values.
   * </ul>
   *
   * @throws IllegalArgumentException if the name has none of these endings
   */
  public static void save(Picture picture, Path file) throws IOException {
    PictureFormat format =
        PictureFormat.ofFileName(file.toString())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        file
                            + ": unknown picture format; end the name with "
                            + PictureFormat.ENDINGS));
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      AtomicFile.write(file, out -> format.write(picture, out, workers));
    }
  }

  /**
   * Loads any format that {@link #save} writes but NPY and EXR, or WebP, TGA, BMP or TIFF, known by
   * content. A PFM file gives a picture with planes, whose pixels are those values encoded as sRGB.
   *
   * @throws BadFileException if the file is missing, damaged or too large
   */
  public static Picture load(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new BadFileException(file + ": this is a folder; name a picture in it");
    }
    try {
      if (Files.size(file) > MAX_FILE_BYTES) {
        throw new BadFileException(file + ": a picture file can be 2 GB at most; scale it down");
      }
      return PictureReader.decode(Files.readAllBytes(file), file.toString());
    } catch (BadInputException e) {
      throw new BadFileException(e.getMessage(), e.getCause());
    } catch (NoSuchFileException e) {
      throw new BadFileException(file + ": no such file; check the path", e);
    } catch (AccessDeniedException e) {
      throw new BadFileException(file + ": permission denied; make it readable", e);
    }
  }
}
