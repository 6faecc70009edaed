package dev.lanelight.internal.image;

import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import java.util.Arrays;

/**
 * Pictures of one size in a grid, in reading order. Empty cells take the colour of the first
 * picture's top left pixel.
 */
public final class ContactSheet {
  private final int count;
  private final int columns;
  private final int cellWidth;
  private final int cellHeight;
  private final Picture sheet;
  private int added;

  /**
   * Starts a sheet for this many pictures, each rendered with these options.
   *
   * @throws IllegalArgumentException if the sheet would be larger than a picture can be
   */
  public ContactSheet(int count, RenderOptions cell) {
    if (count < 1) {
      throw new IllegalArgumentException("a contact sheet needs at least one picture");
    }
    this.count = count;
    columns = columnsFor(count);
    cellWidth = cell.width();
    cellHeight = cell.height();
    int rows = Math.ceilDiv(count, columns);
    try {
      sheet = Picture.blank(cell.toBuilder().size(columns * cellWidth, rows * cellHeight).build());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "a contact sheet of "
              + count
              + " pictures is too large ("
              + e.getMessage()
              + "); make them smaller",
          e);
    }
  }

  /** Returns the columns of a nearly square grid; a little wider if that leaves no cell spare. */
  public static int columnsFor(int count) {
    int square = (int) Math.ceil(Math.sqrt(count));
    int wider = square + 1;
    return count % square != 0 && count % wider == 0 && count > wider ? wider : square;
  }

  /** Copies a picture into the next cell. */
  public void add(Picture picture) {
    if (added == count) {
      throw new IllegalStateException("the sheet already has its " + count + " pictures");
    }
    if (picture.width() != cellWidth || picture.height() != cellHeight) {
      throw new IllegalArgumentException("every picture must be " + cellWidth + "x" + cellHeight);
    }
    int planes = sheet.hasPlanes() ? 4 : 0;
    if (added == 0) {
      Arrays.fill(sheet.argb(), picture.argb()[0]);
      for (int c = 0; c < planes; c++) {
        Arrays.fill(sheet.plane(c), picture.plane(c)[0]);
      }
    }
    int corner = added / columns * cellHeight * sheet.width() + added % columns * cellWidth;
    for (int y = 0; y < cellHeight; y++) {
      int to = corner + y * sheet.width();
      System.arraycopy(picture.argb(), y * cellWidth, sheet.argb(), to, cellWidth);
      for (int c = 0; c < planes; c++) {
        System.arraycopy(picture.plane(c), y * cellWidth, sheet.plane(c), to, cellWidth);
      }
    }
    added++;
  }

  /** Returns the sheet itself, not a copy. */
  public Picture picture() {
    return sheet;
  }
}
