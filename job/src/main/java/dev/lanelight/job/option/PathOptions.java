package dev.lanelight.job.option;

import dev.lanelight.RenderOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of {@code --method path}. A null field was not given. */
final class PathOptions {
  private @Nullable Integer samples;
  private @Nullable Long seed;
  private @Nullable Boolean denoise;

  List<Option> options() {
    return List.of(
        Option.value(
            "--samples",
            "N",
            "Paths a pixel, in place of --aa (64).",
            text -> samples = OptionValues.integer(text)),
        Option.value(
            "--seed", "N", "Another number gives other noise (0).", text -> seed = parseSeed(text)),
        Option.negatableFlag("--denoise", "Filter the noise out (on).", on -> denoise = on));
  }

  boolean areGiven() {
    return samples != null || seed != null || Boolean.TRUE.equals(denoise);
  }

  RenderOptions applyTo(RenderOptions file) {
    return file.toBuilder()
        .pathSamples(samples == null ? file.pathSamples() : samples)
        .seed(seed == null ? file.seed() : seed)
        .denoise(denoise == null ? file.denoise() : denoise)
        .build();
  }

  private static long parseSeed(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw OptionValues.malformed(text, "a whole number");
    }
  }
}
