package dev.lanelight.job.input;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lanelight.internal.asset.MemorySource;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.job.report.ExitCode;
import dev.lanelight.job.report.Failure;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Finds the files that an input uses, before its turn. It runs the real readers, so it finds
 * exactly what they will, but it decodes no image and skips inputs that cannot name a file.
 */
public final class DependencyScanner {
  private static final Pattern IMAGE_NAME =
      Pattern.compile("(?is).*\\.(a?png|jpe?g|gif|p[pgf]m|tga|bmp|tiff?|webp)");
  private static final byte[] ONE_PIXEL_PPM = "P6 1 1 255\n\0\0\0".getBytes(US_ASCII);

  private DependencyScanner() {}

  /**
   * Passes each file to {@code found}, from any thread. A damaged input uses those that its reader
   * reaches.
   *
   * @throws IOException if memory or the file system fails, so that some may be missing
   */
  public static void scan(Input input, InputReader reader, Workers workers, Consumer<Source> found)
      throws IOException {
    try {
      Source source = reader.source(input);
      if (source == null || !source.isFile()) {
        return;
      }
      found.accept(source);
      if (!InputProbe.isSelfContained(source)) {
        reader.read(
            source,
            workers,
            file -> {
              found.accept(file);
              return IMAGE_NAME.matcher(file.fileName()).matches()
                  ? new MemorySource(file.name(), ONE_PIXEL_PPM, file.parent())
                  : file;
            },
            file -> {});
      }
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      if (Failure.isOutOfMemory(e)) {
        throw new IOException("out of memory", e);
      }
      // Bad input is reported when its turn comes.
      if (Failure.of(null, e).exit() != ExitCode.BAD_INPUT) {
        throw new IOException(e.getMessage(), e);
      }
    }
  }
}
