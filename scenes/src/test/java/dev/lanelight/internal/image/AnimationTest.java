package dev.lanelight.internal.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanelight.Picture;
import dev.lanelight.internal.schedule.Workers;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class AnimationTest {
  @Test
  void gifIsCloseAndItsBackgroundExact() throws IOException {
    Picture[] frames = {
      Samples.disc(50, Samples.BACKGROUND), Samples.disc(120, Samples.BACKGROUND)
    };
    List<Shown> shown = play(write(PictureFormat.GIF, false, frames));
    for (int f = 0; f < frames.length; f++) {
      int[] wanted = frames[f].argb();
      assertThat(Samples.maxDifference(shown.get(f).argb, wanted)).isLessThan(16);
      for (int i = 0; i < wanted.length; i++) {
        assertThat(shown.get(f).argb[i] == Samples.BACKGROUND)
            .isEqualTo(wanted[i] == Samples.BACKGROUND);
      }
    }
  }

  @Test
  void aNewColourGetsAPlaceWhileTheRestHoldsStill() throws IOException {
    Picture first = Samples.disc(50, Samples.BACKGROUND);
    Picture second =
        Samples.of(200, 100, (x, y) -> y < 4 && x < 100 ? 0xff00ffff : first.argb()[y * 200 + x]);
    List<Shown> shown = play(write(PictureFormat.GIF, false, first, second));
    assertThat(shown.get(1).argb[0]).isEqualTo(0xff00ffff);
    assertThat(Arrays.copyOfRange(shown.get(1).argb, 800, 20000))
        .isEqualTo(Arrays.copyOfRange(shown.get(0).argb, 800, 20000));
  }

  @Test
  void aTransparentGifLeavesNoTrail() throws IOException {
    Picture[] frames = {
      Samples.disc(50, 0), Samples.disc(150, 0), Samples.of(200, 100, (x, y) -> 0)
    };
    List<Shown> shown = play(write(PictureFormat.GIF, true, frames));
    for (int f = 0; f < frames.length; f++) {
      assertThat(Samples.maxDifference(shown.get(f).argb, frames[f].argb())).isLessThan(16);
    }
    assertThat(shown.stream().map(Shown::hundredths)).as("30 a second").containsExactly(3, 4, 3);
  }

  @Test
  void gifCompressionIsLosslessAroundEveryCodeWidth() throws IOException {
    Random random = new Random(1);
    for (int boundary : new int[] {254, 770, 1815, 3950}) {
      for (int length = boundary - 30; length < boundary + 30; length++) {
        Picture picture = Samples.of(length, 1, (x, y) -> Pixels.OPAQUE | random.nextInt(255));
        assertThat(play(Samples.encode(PictureFormat.GIF, picture, 1)).getFirst().argb)
            .isEqualTo(picture.argb());
      }
    }
  }

  @Test
  void apngHoldsEveryFrameExactly() throws IOException {
    Picture[] frames = {Samples.noise(400, 300, true), Samples.noise(400, 300, false)};
    List<PngChunk> chunks = PngChunk.split(write(PictureFormat.PNG, true, frames));
    assertThat(chunks.stream().map(PngChunk::type))
        .containsExactly(
            "IHDR", "tEXt", "acTL", "fcTL", "IDAT", "IDAT", "fcTL", "fdAT", "fdAT", "IEND");
    assertThat(chunks.get(2).data()).containsExactly(0, 0, 0, 2, 0, 0, 0, 0);
    assertThat(
            chunks.stream()
                .filter(c -> c.type().startsWith("f"))
                .map(c -> ByteBuffer.wrap(c.data()).getInt()))
        .containsExactly(0, 1, 2, 3);

    assertThat(PictureReader.decode(PngChunk.join(chunks.subList(0, 9)), "first").argb())
        .isEqualTo(frames[0].argb());
    List<PngChunk> second = new ArrayList<>(chunks.subList(0, 1));
    for (PngChunk chunk : chunks.subList(7, 9)) {
      second.add(new PngChunk("IDAT", Arrays.copyOfRange(chunk.data(), 4, chunk.data().length)));
    }
    assertThat(PictureReader.decode(PngChunk.join(second), "second").argb())
        .isEqualTo(frames[1].argb());
  }

  @Test
  void aShortAnimationCannotBeFinished() {
    try (Workers workers = new Workers(1)) {
      Animation animation =
          Animation.start(PictureFormat.PNG, new ByteArrayOutputStream(), 2, 30, false, workers);
      assertThatThrownBy(animation::finish).hasMessageContaining("0 of 2 frames");
    }
  }

  private static byte[] write(PictureFormat format, boolean transparent, Picture... frames)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workers workers = new Workers(2)) {
      Animation animation = Animation.start(format, out, frames.length, 30, transparent, workers);
      for (Picture frame : frames) {
        animation.add(frame);
      }
      animation.finish();
    }
    return out.toByteArray();
  }

  private record Shown(int[] argb, int hundredths) {}

  /** Composes the frames as a viewer does, from the JDK's decoder. */
  private static List<Shown> play(byte[] gif) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(gif)));
    int[] screen = new int[reader.getWidth(0) * reader.getHeight(0)];
    List<Shown> shown = new ArrayList<>();
    for (int f = 0; f < reader.getNumImages(true); f++) {
      BufferedImage image = reader.read(f);
      for (int i = 0; i < screen.length; i++) {
        int pixel = image.getRGB(i % image.getWidth(), i / image.getWidth());
        screen[i] = pixel >>> 24 == 0 ? screen[i] : pixel;
      }
      Element tree = (Element) reader.getImageMetadata(f).getAsTree("javax_imageio_gif_image_1.0");
      Element control = (Element) tree.getElementsByTagName("GraphicControlExtension").item(0);
      shown.add(new Shown(screen.clone(), Integer.parseInt(control.getAttribute("delayTime"))));
      if (control.getAttribute("disposalMethod").equals("restoreToBackgroundColor")) {
        Arrays.fill(screen, 0);
      }
    }
    return shown;
  }
}
