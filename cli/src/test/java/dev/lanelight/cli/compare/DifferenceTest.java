package dev.lanelight.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import org.junit.jupiter.api.Test;

class DifferenceTest {
  private static final Picture BLACK = row(0xff000000, 0xff000000, 0xff000000, 0xff000000);
  private static final Picture SPOTTED = row(0xff000000, 0xff000001, 0xff001000, 0xffff0000);

  @Test
  void measuresAgainstClosedForms() {
    Difference difference = Difference.between(BLACK, SPOTTED, 1);

    assertThat(difference.differingPixels()).isEqualTo(2);
    assertThat(difference.maxDifference()).isEqualTo(255);
    double meanSquare = (1 + 16 * 16 + 255 * 255) / 12.0;
    assertThat(difference.psnr()).isCloseTo(10 * Math.log10(255 * 255 / meanSquare), within(1e-9));
  }

  @Test
  void alphaCountsButInvisibleColourDoesNot() {
    Difference difference =
        Difference.between(row(0x00ff0000, 0xff000000), row(0x000000ff, 0xfd000000), 0);

    assertThat(difference.differingPixels()).isEqualTo(1);
    assertThat(difference.maxDifference()).isEqualTo(2);
  }

  @Test
  void oneBitOfOneFloatDiffers() {
    RenderOptions options = RenderOptions.builder().size(2, 2).floats(true).build();
    Picture changed = Picture.blank(options);
    changed.plane(2)[3] = Float.MIN_VALUE;

    assertThat(Difference.between(Picture.blank(options), changed, 0).differingPixels()).isOne();
    assertThat(Difference.between(Picture.blank(options), changed, 1).differingPixels()).isZero();
  }

  @Test
  void toleranceTakesCountsAndShares() {
    Difference threeOfFour = Difference.between(BLACK, SPOTTED, 0);

    assertThat(Tolerance.of(0, "3").accepts(threeOfFour)).isTrue();
    assertThat(Tolerance.of(0, "2").accepts(threeOfFour)).isFalse();
    assertThat(Tolerance.of(0, "75%").accepts(threeOfFour)).isTrue();
    assertThat(Tolerance.of(0, "74.9%").accepts(threeOfFour)).isFalse();
  }

  @Test
  void theHeatMapFollowsItsKey() {
    assertThat(HeatMap.of(BLACK, SPOTTED, 0).argb())
        .containsExactly(0xff000000, 0xffff0000, 0xffffff00, 0xffffffff);
    assertThat(HeatMap.of(BLACK, SPOTTED, 1).argb()[1]).isEqualTo(0xff2060ff);
  }

  private static Picture row(int... argb) {
    return Picture.of(argb.length, 1, argb);
  }
}
