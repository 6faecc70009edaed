package dev.lanelight.internal.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The revision of the renderer's arithmetic, which each PNG file carries in a text chunk. Pictures
 * of one revision match exactly; those of two revisions may differ by rounding.
 */
public final class PictureRevision {
  /** Raise this, at most once a release, when a change of arithmetic alters rounding. */
  public static final int CURRENT = 2;

  /** The revision of a file that names none. */
  private static final int UNMARKED = 1;

  private static final String KEYWORD = "Lanelight picture revision";

  private PictureRevision() {}

  /** Returns the data of the {@code tEXt} chunk that names the current revision. */
  static byte[] text() {
    return (KEYWORD + "\0" + CURRENT).getBytes(ISO_8859_1);
  }

  /** Reads the revision of a picture file. */
  public static int of(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    }
  }

  /** Returns whether a file names its revision, as each PNG since revision 2 does. */
  public static boolean isMarked(InputStream file) throws IOException {
    return read(file) != UNMARKED;
  }

  private static int read(InputStream file) throws IOException {
    String text = PngText.read(file, KEYWORD);
    return text != null && text.matches("\\d{1,9}") ? Integer.parseInt(text) : UNMARKED;
  }
}
