package dev.lanelight.job.option;

import dev.lanelight.RenderOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The studio look and its parts, apart from the environment. A null field was not given. */
final class LookOptions {
  private boolean studio;
  private @Nullable Boolean ambientOcclusion;
  private @Nullable Boolean floorShadow;
  private @Nullable Double exposure;
  private RenderOptions.@Nullable ToneMap toneMap;

  List<Option> options() {
    return List.of(
        Option.flag(
            "--studio",
            "A product shot: the studio environment, --ao, --floor-shadow, the neutral tone map and automatic point sizes. Other options override these.",
            on -> studio = on),
        Option.negatableFlag("--ao", "Ambient occlusion.", on -> ambientOcclusion = on),
        Option.negatableFlag(
            "--floor-shadow", "A soft shadow on an unseen floor.", on -> floorShadow = on),
        Option.value(
            "--exposure",
            "STOPS",
            "Brighten by a power of two (0).",
            text -> exposure = OptionValues.number(text)),
        Option.choice(
            "--tone-map",
            "MAP",
            "none, or neutral for Khronos PBR Neutral (none).",
            RenderOptions.ToneMap.values(),
            value -> toneMap = value));
  }

  boolean isStudio() {
    return studio;
  }

  /** With {@code noFloor}, the unseen floor goes too, unless it was asked for by name. */
  RenderOptions applyTo(RenderOptions file, boolean noFloor) {
    RenderOptions.Builder options = file.toBuilder();
    if (studio) {
      options.studio();
    }
    if (ambientOcclusion != null) {
      options.ambientOcclusion(ambientOcclusion);
    }
    if (floorShadow != null || noFloor) {
      options.floorShadow(floorShadow != null && floorShadow);
    }
    if (exposure != null) {
      options.exposure(exposure);
    }
    if (toneMap != null) {
      options.toneMap(toneMap);
    }
    return options.build();
  }
}
