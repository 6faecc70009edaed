package dev.lanelight.io;

import dev.lanelight.model.ColorSpace;
import org.jspecify.annotations.Nullable;

/** How {@link Scenes} reads a file. Immutable. */
public final class LoadOptions {
  private final @Nullable ColorSpace colorSpace;
  private final int threads;

  private LoadOptions(Builder builder) {
    colorSpace = builder.colorSpace;
    threads = builder.threads;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds these values. */
  public Builder toBuilder() {
    return new Builder().colorSpace(colorSpace).threads(threads);
  }

  /**
   * How 8-bit colours and colour maps are decoded, and the picture encoded. By default it is {@code
   * null}: what a scene file says, or else sRGB.
   */
  public @Nullable ColorSpace colorSpace() {
    return colorSpace;
  }

  /** The number of threads that read, the caller's included (one for each core). */
  public int threads() {
    return threads;
  }

  /** Collects values, each described at its getter in {@link LoadOptions}. Not thread-safe. */
  public static final class Builder {
    private @Nullable ColorSpace colorSpace;
    private int threads = Runtime.getRuntime().availableProcessors();

    private Builder() {}

    public Builder colorSpace(@Nullable ColorSpace value) {
      colorSpace = value;
      return this;
    }

    public Builder threads(int value) {
      if (value < 1) {
        throw new IllegalArgumentException("threads must be 1 or more, not " + value);
      }
      threads = value;
      return this;
    }

    public LoadOptions build() {
      return new LoadOptions(this);
    }
  }
}
