package dev.lanelight.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.Picture;
import dev.lanelight.internal.image.PictureRevision;
import dev.lanelight.io.Pictures;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Baselines of an older revision forgive rounding, and nothing more. */
class PictureRevisionTest {
  /** 10,000 pixels, so ten of them are 0.1%. */
  private static final String JOB = "demo:knot:1k --size 100x100 --aa 1 --backend scalar";

  @TempDir Path folder;
  private Path baseline;

  @BeforeEach
  void writeBaseline() {
    baseline = folder.resolve("knot-1k.png");
    compare("--update").exits(0);
  }

  @Test
  void stillsAndAnimationsCarryTheRevision() throws IOException {
    Path animation = folder.resolve("turn.png");
    Run.of("render", JOB, "--turntable 2 -o", animation).exits(0);

    assertThat(Files.readString(baseline, ISO_8859_1))
        .contains("tEXtLanelight picture revision\0" + PictureRevision.CURRENT);
    assertThat(PictureRevision.of(animation)).isEqualTo(PictureRevision.CURRENT);
  }

  @ParameterizedTest
  @CsvSource({"10000, 2, 0", "10, 128, 0", "11, 3, 1", "10000, 3, 1"})
  void anOlderBaselinePassesOnRoundingAlone(int pixels, int levels, int exit) throws IOException {
    saveUnmarked(altered(pixels, levels));

    JsonNode result = compare("--json").exits(exit).json().getFirst();
    assertThat(result.get("differingPixels").asInt()).isEqualTo(pixels);
    assertThat(result.get("notes")).hasSize(exit == 0 ? 1 : 0);
  }

  @Test
  void aRealChangeFailsAnOlderBaseline() throws IOException {
    saveUnmarked(altered(0, 0));

    assertThat(compare("--zoom 1").exits(0).out()).contains("identical").doesNotContain("rounding");
    compare("--zoom 1.01").exits(1);
    compare("--ambient 0.7").exits(1);
    compare("--size 100x101").exits(1);
  }

  @Test
  void aBaselineOfThisRevisionIsExact() throws IOException {
    Pictures.save(altered(1, 1), baseline);

    compare("--json").exits(1);
  }

  @Test
  void twoNamedPicturesAreExactWhateverTheirRevisions() throws IOException {
    Path current = Files.copy(baseline, folder.resolve("current.png"));
    saveUnmarked(altered(1, 1));

    Run.of("compare", baseline, current).exits(1);
  }

  @Test
  void updateRewritesAnOlderBaselineOnce() throws IOException {
    byte[] current = Files.readAllBytes(baseline);
    saveUnmarked(altered(500, 1));

    assertThat(compare("--zoom 1").exits(0).out())
        .contains("only rounding", "revision 1", "--update");
    assertThat(PictureRevision.of(baseline)).isOne();
    assertThat(compare("--update").exits(0).out()).contains("wrote");
    assertThat(baseline).hasBinaryContent(current);
    assertThat(compare("--update").exits(0).out()).contains("kept");
  }

  private Run compare(String options) {
    return Run.of("compare", JOB, options, "--baseline", folder);
  }

  /** Returns the baseline with the blue of its first pixels moved by some levels. */
  private Picture altered(int pixels, int levels) throws IOException {
    int[] argb = Pictures.load(baseline).argb().clone();
    for (int i = 0; i < pixels; i++) {
      argb[i] += (argb[i] & 0xff) < 128 ? levels : -levels;
    }
    return Picture.of(100, 100, argb);
  }

  private void saveUnmarked(Picture picture) throws IOException {
    BufferedImage image = new BufferedImage(100, 100, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 100, 100, picture.argb(), 0, 100);
    ImageIO.write(image, "png", baseline.toFile());
  }
}
