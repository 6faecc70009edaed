package dev.lanelight.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PixelRunsTest {
  @Test
  void anyMixOfRunsComesBackAsRgba() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      int[] argb = new int[1 + random.nextInt(200)];
      int run = 1 + random.nextInt(30);
      for (int i = 0; i < argb.length; i++) {
        argb[i] = i == 0 || random.nextInt(run) == 0 ? random.nextInt() : argb[i - 1];
      }
      ByteBuffer bytes = PixelRuns.encode(argb.clone());
      assertThat(bytes.capacity()).isLessThanOrEqualTo(4 * (argb.length + 2));
      assertThat(decode(bytes, argb.length)).isEqualTo(argb);
    }
  }

  @Test
  void aPlainBackgroundTakesThreeWords() {
    assertThat(PixelRuns.encode(new int[100_000]).capacity()).isEqualTo(12);
  }

  private static int[] decode(ByteBuffer bytes, int count) {
    int[] argb = new int[count];
    int at = 0;
    while (bytes.hasRemaining()) {
      for (int literals = bytes.getInt(); literals > 0; literals--) {
        argb[at++] =
            (bytes.get() & 255) << 16
                | (bytes.get() & 255) << 8
                | bytes.get() & 255
                | bytes.get() << 24;
      }
      for (int repeats = bytes.getInt(); repeats > 0; repeats--, at++) {
        argb[at] = argb[at - 1];
      }
    }
    assertThat(at).isEqualTo(count);
    return argb;
  }
}
