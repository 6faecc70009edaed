package dev.lanelight.internal.image;

import dev.lanelight.Picture;
import dev.lanelight.internal.schedule.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** An animated PNG: lossless, and a still of its first frame to viewers that know no better. */
final class PngAnimation extends Animation {
  private static final short TICKS_PER_SECOND = 1000;
  private static final int LOOP_FOR_EVER = 0;

  private final PngWriter png;
  private final boolean alpha;
  private final Workers workers;
  private int sequence;

  PngAnimation(OutputStream out, int frames, double rate, boolean alpha, Workers workers) {
    super(frames, rate);
    png = new PngWriter(out);
    this.alpha = alpha;
    this.workers = workers;
  }

  @Override
  void writeHeader(Picture first, int frames) throws IOException {
    png.header(first, alpha);
    png.chunk("acTL", PngWriter.bigEndian(frames), PngWriter.bigEndian(LOOP_FOR_EVER));
  }

  @Override
  void writeFrame(Picture frame, int number) throws IOException {
    // The fields left at zero put the frame in the corner and have it replace the one before.
    ByteBuffer control = ByteBuffer.allocate(26).putInt(sequence++);
    control.putInt(frame.width()).putInt(frame.height()).putInt(0).putInt(0);
    control.putShort((short) ticks(number, TICKS_PER_SECOND)).putShort(TICKS_PER_SECOND);
    png.chunk("fcTL", control.array());
    for (byte[] band : PngBands.compress(frame, alpha, workers)) {
      if (number == 0) {
        png.chunk("IDAT", band);
      } else {
        png.chunk("fdAT", PngWriter.bigEndian(sequence++), band);
      }
    }
  }

  @Override
  void writeEnd() throws IOException {
    png.chunk("IEND");
  }
}
