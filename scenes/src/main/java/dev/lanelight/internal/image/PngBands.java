package dev.lanelight.internal.image;

import dev.lanelight.Picture;
import dev.lanelight.internal.schedule.Workers;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.zip.Adler32;
import java.util.zip.Deflater;

/**
 * Filters and compresses a picture into the zlib stream of a PNG file, in parallel.
 *
 * <p>Each band of rows is deflated on its own and flushed to a byte boundary, so the bands join
 * into one valid stream. Their height follows from the picture's width alone, which keeps the bytes
 * the same at any thread count.
 */
final class PngBands implements Workers.Task {
  /** Eight of deflate's windows: starting each band with no history then costs little. */
  private static final int BAND_BYTES = 256 * 1024;

  /** On renders, zlib's usual level 6 saves a quarter of the bytes for three times the work. */
  private static final int LEVEL = 2;

  private static final byte[] ZLIB_HEADER = {0x78, 0x5e};
  private static final byte FILTER_UP = 2;
  private static final int ADLER_MODULUS = 65521;

  private final Picture picture;
  private final boolean alpha;
  private final int rowBytes;
  private final int bandRows;
  private final byte[][] bands;
  private final int[] checksums;

  private PngBands(Picture picture, boolean alpha) {
    this.picture = picture;
    this.alpha = alpha;
    rowBytes = 1 + picture.width() * (alpha ? 4 : 3);
    bandRows = Math.ceilDiv(BAND_BYTES, rowBytes);
    bands = new byte[Math.ceilDiv(picture.height(), bandRows)][];
    checksums = new int[bands.length];
  }

  /** Returns the stream in pieces. */
  static byte[][] compress(Picture picture, boolean alpha, Workers workers) {
    PngBands job = new PngBands(picture, alpha);
    workers.forEach(job.bands.length, job);
    job.appendChecksum();
    return job.bands;
  }

  @Override
  public void run(int worker, int band) {
    byte[] rows = new byte[rowsIn(band) * rowBytes];
    for (int row = 0; row < rowsIn(band); row++) {
      filterRow(band * bandRows + row, rows, row * rowBytes);
    }
    Adler32 checksum = new Adler32();
    checksum.update(rows);
    checksums[band] = (int) checksum.getValue();
    bands[band] = deflate(rows, band == 0, band == bands.length - 1);
  }

  private int rowsIn(int band) {
    return Math.min(bandRows, picture.height() - band * bandRows);
  }

  /** Stores each byte less the one above it. Trying all five filters on a row is far slower. */
  private void filterRow(int y, byte[] rows, int offset) {
    int[] argb = picture.argb();
    int width = picture.width();
    int at = offset;
    rows[at++] = FILTER_UP;
    for (int i = y * width, end = i + width; i < end; i++) {
      int pixel = argb[i];
      int above = y == 0 ? 0 : argb[i - width];
      rows[at++] = (byte) ((pixel >> 16) - (above >> 16));
      rows[at++] = (byte) ((pixel >> 8) - (above >> 8));
      rows[at++] = (byte) (pixel - above);
      if (alpha) {
        rows[at++] = (byte) ((pixel >> 24) - (above >> 24));
      }
    }
  }

  private static byte[] deflate(byte[] rows, boolean first, boolean last) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    if (first) {
      packed.writeBytes(ZLIB_HEADER);
    }
    try (Deflater deflater = new Deflater(LEVEL, /* nowrap= */ true)) {
      deflater.setInput(rows);
      if (last) {
        deflater.finish();
      }
      byte[] buffer = new byte[BAND_BYTES / 8];
      int length;
      do {
        length = deflater.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH);
        packed.write(buffer, 0, length);
      } while (last ? !deflater.finished() : length == buffer.length);
    }
    return packed.toByteArray();
  }

  /**
   * Ends the stream with the Adler-32 of all rows. Its low half is one plus the sum of the bytes,
   * and its high half adds up the low half after every byte, so earlier bands raise a band's high
   * half by their sum times its length.
   */
  private void appendChecksum() {
    long low = 1;
    long high = 0;
    for (int band = 0; band < bands.length; band++) {
      long earlierSum = low + ADLER_MODULUS - 1;
      high =
          (high + (checksums[band] >>> 16) + earlierSum * rowsIn(band) * rowBytes) % ADLER_MODULUS;
      low = (earlierSum + (checksums[band] & 0xffff)) % ADLER_MODULUS;
    }
    int last = bands.length - 1;
    int end = bands[last].length;
    bands[last] = Arrays.copyOf(bands[last], end + Integer.BYTES);
    System.arraycopy(
        PngWriter.bigEndian((int) (high << 16 | low)), 0, bands[last], end, Integer.BYTES);
  }
}
