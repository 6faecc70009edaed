package dev.lanelight;

import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import org.jspecify.annotations.Nullable;

/** What kind of picture to make of a scene. Immutable. */
public final class RenderOptions {
  /** The {@link #pointSize} that closes the gaps between neighbouring points. */
  public static final double AUTO_POINT_SIZE = -1;

  private static final int MAX_POINT_SIZE = 64;

  private final int width;
  private final int height;
  private final int samples;
  private final @Nullable Color background;
  private final ColorSpace colorSpace;
  private final Method method;
  private final int maxDepth;
  private final boolean shadows;
  private final boolean edges;
  private final Layer layer;
  private final boolean floats;
  private final double pointSize;

  private RenderOptions(Builder builder) {
    width = builder.width;
    height = builder.height;
    samples = builder.samples;
    background = builder.background;
    colorSpace = builder.colorSpace;
    method = builder.method;
    maxDepth = builder.maxDepth;
    shadows = builder.shadows;
    edges = builder.edges;
    layer = builder.layer;
    floats = builder.floats;
    pointSize = builder.pointSize;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds these values. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.width = width;
    builder.height = height;
    builder.samples = samples;
    builder.background = background;
    builder.colorSpace = colorSpace;
    builder.method = method;
    builder.maxDepth = maxDepth;
    builder.shadows = shadows;
    builder.edges = edges;
    builder.layer = layer;
    builder.floats = floats;
    builder.pointSize = pointSize;
    return builder;
  }

  /** The width in pixels (1920). */
  public int width() {
    return width;
  }

  /** The height in pixels (1080). */
  public int height() {
    return height;
  }

  /** The samples in a pixel: 1, 4 (the default) or 16. */
  public int samples() {
    return samples;
  }

  /** The background in linear light, or {@code null} for a transparent one (dark slate). */
  public @Nullable Color background() {
    return background;
  }

  /** How the 8-bit pixels are encoded (sRGB). */
  public ColorSpace colorSpace() {
    return colorSpace;
  }

  /** How visible surfaces are found (raster). */
  public Method method() {
    return method;
  }

  /** The most surfaces that a chain of rays meets, the first included (5). */
  public int maxDepth() {
    return maxDepth;
  }

  /** Whether the rasterizer casts shadows. The ray tracer always does. */
  public boolean shadows() {
    return shadows;
  }

  /** Whether the triangles' edges are drawn over them. */
  public boolean edges() {
    return edges;
  }

  /** What the picture holds (colour). */
  public Layer layer() {
    return layer;
  }

  /** Whether the picture also keeps its unclamped values, for {@link Picture#plane}. */
  public boolean floats() {
    return floats;
  }

  /**
   * The width of points in pixels, up to 64, or {@link #AUTO_POINT_SIZE}. With 0, the default, they
   * are 1.5 to 5 pixels wide at full HD, the fewer the wider.
   */
  public double pointSize() {
    return pointSize;
  }

  /** How visible surfaces are found. */
  public enum Method {
    RASTER,
    RAYTRACE
  }

  /** What a picture holds. */
  public enum Layer {
    /** The lit scene. */
    COLOR,
    /**
     * The distance along the view axis of the nearest sample in each pixel. The float planes hold
     * it as it is, with 0 for the background; the 8-bit pixels fade from white (near) to dark.
     */
    DEPTH,
    /** The shading normal in the scene's axes, as (N + 1) / 2 on black. */
    NORMAL,
    /** The fraction of each pixel that surfaces cover, as white on black. */
    MASK
  }

  /** Collects values, each described at its getter in {@link RenderOptions}. Not thread-safe. */
  public static final class Builder {
    private int width = 1920;
    private int height = 1080;
    private int samples = 4;
    private @Nullable Color background = new Color(0.014, 0.016, 0.022);
    private ColorSpace colorSpace = ColorSpace.SRGB;
    private Method method = Method.RASTER;
    private int maxDepth = 5;
    private boolean shadows;
    private boolean edges;
    private Layer layer = Layer.COLOR;
    private boolean floats;
    private double pointSize;

    private Builder() {}

    public Builder pointSize(double value) {
      if (value != AUTO_POINT_SIZE && !(value >= 0 && value <= MAX_POINT_SIZE)) {
        throw new IllegalArgumentException(
            "the point size must be up to " + MAX_POINT_SIZE + " pixels, not " + value);
      }
      pointSize = value;
      return this;
    }

    public Builder background(@Nullable Color value) {
      background = value;
      return this;
    }

    public Builder colorSpace(ColorSpace value) {
      colorSpace = value;
      return this;
    }

    public Builder method(Method value) {
      method = value;
      return this;
    }

    public Builder shadows(boolean value) {
      shadows = value;
      return this;
    }

    public Builder edges(boolean value) {
      edges = value;
      return this;
    }

    public Builder layer(Layer value) {
      layer = value;
      return this;
    }

    public Builder floats(boolean value) {
      floats = value;
      return this;
    }

    /** Sets the size: at most 32768 pixels a side and 16384² in all. */
    public Builder size(int width, int height) {
      Picture.checkSize(width, height);
      this.width = width;
      this.height = height;
      return this;
    }

    public Builder samples(int value) {
      if (value != 1 && value != 4 && value != 16) {
        throw new IllegalArgumentException("samples a pixel must be 1, 4 or 16, not " + value);
      }
      samples = value;
      return this;
    }

    public Builder maxDepth(int value) {
      if (value < 1 || value > 64) {
        throw new IllegalArgumentException("the ray depth must be from 1 to 64, not " + value);
      }
      maxDepth = value;
      return this;
    }

    public RenderOptions build() {
      return new RenderOptions(this);
    }
  }
}
