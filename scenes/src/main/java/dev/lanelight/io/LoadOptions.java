package dev.lanelight.io;

import dev.lanelight.model.ColorSpace;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** How {@link Scenes} reads a file. Immutable. */
public final class LoadOptions {
  private final @Nullable ColorSpace colorSpace;
  private final int threads;
  private final boolean inPlace;
  private final @Nullable Path confine;

  private LoadOptions(Builder builder) {
    colorSpace = builder.colorSpace;
    threads = builder.threads;
    inPlace = builder.inPlace;
    confine = builder.confine;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds these values. */
  public Builder toBuilder() {
    return new Builder().colorSpace(colorSpace).threads(threads).inPlace(inPlace).confine(confine);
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

  /**
   * Whether large meshes stay in their files (false), which is the fastest way to a few pictures
   * and takes almost no memory. It applies to binary PLY, binary STL and GLB of more than 4 MiB,
   * also those that a scene file names.
   *
   * <p>Such a mesh reads its file for as long as it is used. The file may be deleted, or replaced
   * by renaming another; if it is written to, using the mesh throws an {@link
   * java.io.UncheckedIOException} around a {@link BadFileException}. Asking the mesh for its arrays
   * parses the file then.
   *
   * <p>If this is false, a mesh stays in its file only if its arrays would take more than half of
   * the maximum heap.
   */
  public boolean inPlace() {
    return inPlace;
  }

  /**
   * The folder outside which nothing that a file names is read, whether through {@code ..}, an
   * absolute path or a link; such a file counts as missing. By default it is {@code null}: no
   * limit.
   */
  public @Nullable Path confine() {
    return confine;
  }

  /** Collects values, each described at its getter in {@link LoadOptions}. Not thread-safe. */
  public static final class Builder {
    private @Nullable ColorSpace colorSpace;
    private int threads = Runtime.getRuntime().availableProcessors();
    private boolean inPlace;
    private @Nullable Path confine;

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

    public Builder inPlace(boolean value) {
      inPlace = value;
      return this;
    }

    public Builder confine(@Nullable Path folder) {
      confine = folder;
      return this;
    }

    public LoadOptions build() {
      return new LoadOptions(this);
    }
  }
}
