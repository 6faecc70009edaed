package dev.lanelight.internal.format.stl;

import dev.lanelight.internal.assembly.StoredColors;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/**
 * How the 16-bit attribute of a binary STL's facet holds a colour: three 5-bit channels and a flag.
 *
 * <ul>
 *   <li>VisCAM and SolidView put blue lowest, and set the flag on coloured facets.
 *   <li>Materialise Magics puts red lowest, and sets the flag on facets that take the part's
 *       colour, which follows "COLOR=" in the header.
 *   <li>MeshLab writes a Magics header of greys and puts red lowest, but sets the flag as VisCAM.
 * </ul>
 */
final class StlColors {
  private static final int FLAG = 1 << 15;
  private static final String MAGICS_MARK = "COLOR=";
  private static final String MESHLAB_HEADER = "(?s)COLOR=\\x7f{3}.{1,2}MATERIAL=.*";

  private final boolean redIsLowest;
  private final boolean flagMeansColored;
  private final int partColor;

  /** Takes the 80 bytes of the header's text. */
  StlColors(byte[] header) {
    String text = new String(header, StandardCharsets.ISO_8859_1);
    int mark = text.indexOf(MAGICS_MARK);
    int rgb = mark + MAGICS_MARK.length();
    boolean magics = mark >= 0 && rgb + 3 <= header.length;
    redIsLowest = magics;
    flagMeansColored = !magics || Pattern.matches(MESHLAB_HEADER, text);
    partColor = magics ? 0xff000000 | ByteBuffer.wrap(header).getInt(rgb - 1) : StoredColors.NONE;
  }

  /** Returns whether every facet has a colour. If not, those with a negative attribute have. */
  boolean hasPartColor() {
    return partColor != StoredColors.NONE;
  }

  /** Returns a facet's {@linkplain StoredColors#pack packed} colour. */
  int color(short attribute) {
    boolean flagged = (attribute & FLAG) != 0;
    if (flagged != flagMeansColored || attribute == 0) {
      return partColor;
    }
    double low = (attribute & 31) / 31.0;
    double middle = (attribute >> 5 & 31) / 31.0;
    double high = (attribute >> 10 & 31) / 31.0;
    return StoredColors.pack(redIsLowest ? low : high, middle, redIsLowest ? high : low, 1);
  }
}
