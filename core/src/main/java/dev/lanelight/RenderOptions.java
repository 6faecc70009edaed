package dev.lanelight;

import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import org.jspecify.annotations.Nullable;

/** What kind of picture to make of a scene. Immutable. */
public final class RenderOptions {
  /** The {@link #pointSize} that closes the gaps between neighbouring points. */
  public static final double AUTO_POINT_SIZE = -1;

  private static final int MAX_POINT_SIZE = 64;
  private static final int MAX_EXPOSURE = 64;
  private static final int MAX_PATH_SAMPLES = 1 << 20;

  /** A copy that nothing changes. */
  private final Builder values;

  private RenderOptions(Builder builder) {
    values = builder.copy();
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds these values. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** The width in pixels (1920). */
  public int width() {
    return values.width;
  }

  /** The height in pixels (1080). */
  public int height() {
    return values.height;
  }

  /** The samples in a pixel: 1, 4 (the default) or 16. */
  public int samples() {
    return values.samples;
  }

  /** The background in linear light, or {@code null} for a transparent one (dark slate). */
  public @Nullable Color background() {
    return values.background;
  }

  /**
   * Whether the scene's environment shows in place of the background. A scene without one shows the
   * studio.
   */
  public boolean environmentBackground() {
    return values.environmentBackground;
  }

  /** How the 8-bit pixels are encoded (sRGB). */
  public ColorSpace colorSpace() {
    return values.colorSpace;
  }

  /**
   * The stops by which the scene is brightened, from -64 to 64 (0). A background colour stays as it
   * is.
   */
  public double exposure() {
    return values.exposure;
  }

  /**
   * How bright colours are fitted into the 8-bit pixels (none). Float planes are not tone-mapped.
   */
  public ToneMap toneMap() {
    return values.toneMap;
  }

  /** How visible surfaces are found (raster). */
  public Method method() {
    return values.method;
  }

  /**
   * The most surfaces that a chain of rays meets, the first included (5), or that scatter light
   * along a path (8).
   */
  public int maxDepth() {
    return values.maxDepth > 0 ? values.maxDepth : values.method == Method.PATH ? 8 : 5;
  }

  /** The paths through a pixel (64). For colour, they take the place of {@link #samples}. */
  public int pathSamples() {
    return values.pathSamples;
  }

  /** What the paths' random numbers follow from (0). */
  public long seed() {
    return values.seed;
  }

  /** Whether a path-traced picture's noise is filtered out, as it is by default. */
  public boolean denoise() {
    return values.denoise;
  }

  /** Whether the rasterizer casts shadows. The ray tracer always does. */
  public boolean shadows() {
    return values.shadows;
  }

  /**
   * Whether creases and hollows get less of the environment, the ambient light and the default
   * lights.
   */
  public boolean ambientOcclusion() {
    return values.ambientOcclusion;
  }

  /** Whether the objects cast a soft shadow on an unseen floor, if the scene has no floor. */
  public boolean floorShadow() {
    return values.floorShadow;
  }

  /** Whether the triangles' edges are drawn over them. */
  public boolean edges() {
    return values.edges;
  }

  /** What the picture holds (colour). */
  public Layer layer() {
    return values.layer;
  }

  /** Whether the picture also keeps its unclamped values, for {@link Picture#plane}. */
  public boolean floats() {
    return values.floats;
  }

  /**
   * Whether the picture holds values for a program to read. Colour and albedo then keep their
   * {@link #floats}. Any other layer has no 8-bit pixels, leaves out the floor, and is sampled
   * once, at each pixel's centre: depth and mask are one plane, the normal is three planes of a
   * unit vector, and the rest are {@link Picture#numbers}.
   */
  public boolean raw() {
    return values.raw;
  }

  /**
   * The width of points in pixels, up to 64, or {@link #AUTO_POINT_SIZE}. With 0, the default, they
   * are 1.5 to 5 pixels wide at full HD, the fewer the wider.
   */
  public double pointSize() {
    return values.pointSize;
  }

  /** How visible surfaces are found. */
  public enum Method {
    RASTER,
    RAYTRACE,
    /** Path tracing, which solves the rendering equation. */
    PATH
  }

  /** How colours brighter than white are fitted into 8-bit pixels. */
  public enum ToneMap {
    /** Each channel is clamped. */
    NONE,
    /** Khronos PBR Neutral, which keeps hues and rolls highlights off towards white. */
    NEUTRAL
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
    MASK,
    /** The surface colour, with its textures and vertex colours but no light, on black. */
    ALBEDO,
    /**
     * The object at each pixel's centre: its place in the scene from 1, or 0. The 8-bit pixels give
     * each number a colour.
     */
    OBJECT,
    /** Likewise the triangle, line or point: its place in its mesh's file from 0, or -1. */
    TRIANGLE
  }

  /** Collects values, each described at its getter in {@link RenderOptions}. Not thread-safe. */
  public static final class Builder {
    private int width = 1920;
    private int height = 1080;
    private int samples = 4;
    private @Nullable Color background = new Color(0.014, 0.016, 0.022);
    private boolean environmentBackground;
    private ColorSpace colorSpace = ColorSpace.SRGB;
    private double exposure;
    private ToneMap toneMap = ToneMap.NONE;
    private Method method = Method.RASTER;
    private int maxDepth;
    private int pathSamples = 64;
    private long seed;
    private boolean denoise = true;
    private boolean shadows;
    private boolean ambientOcclusion;
    private boolean floorShadow;
    private boolean edges;
    private Layer layer = Layer.COLOR;
    private boolean floats;
    private boolean raw;
    private double pointSize;

    private Builder() {}

    private Builder copy() {
      Builder copy = new Builder();
      copy.width = width;
      copy.height = height;
      copy.samples = samples;
      copy.background = background;
      copy.environmentBackground = environmentBackground;
      copy.colorSpace = colorSpace;
      copy.exposure = exposure;
      copy.toneMap = toneMap;
      copy.method = method;
      copy.maxDepth = maxDepth;
      copy.shadows = shadows;
      copy.ambientOcclusion = ambientOcclusion;
      copy.floorShadow = floorShadow;
      copy.edges = edges;
      copy.layer = layer;
      copy.floats = floats;
      copy.pointSize = pointSize;
      copy.raw = raw;
      copy.pathSamples = pathSamples;
      copy.seed = seed;
      copy.denoise = denoise;
      return copy;
    }

    /**
     * Sets ambient occlusion, the floor shadow, the neutral tone map and the automatic point size.
     * With {@link dev.lanelight.model.Environment#STUDIO} in the scene, that is the studio look.
     */
    public Builder studio() {
      return ambientOcclusion(true)
          .floorShadow(true)
          .toneMap(ToneMap.NEUTRAL)
          .pointSize(AUTO_POINT_SIZE);
    }

    public Builder pointSize(double value) {
      if (value != AUTO_POINT_SIZE && !(value >= 0 && value <= MAX_POINT_SIZE)) {
        throw new IllegalArgumentException(
            "the point size must be up to " + MAX_POINT_SIZE + " pixels, not " + value);
      }
      pointSize = value;
      return this;
    }

    /** Sets a colour, or none, in place of the environment too. */
    public Builder background(@Nullable Color value) {
      background = value;
      environmentBackground = false;
      return this;
    }

    public Builder environmentBackground(boolean value) {
      environmentBackground = value;
      return this;
    }

    public Builder colorSpace(ColorSpace value) {
      colorSpace = value;
      return this;
    }

    public Builder exposure(double value) {
      if (!(Math.abs(value) <= MAX_EXPOSURE)) {
        throw new IllegalArgumentException(
            "the exposure must be from -"
                + MAX_EXPOSURE
                + " to "
                + MAX_EXPOSURE
                + " stops, not "
                + value);
      }
      exposure = value;
      return this;
    }

    public Builder toneMap(ToneMap value) {
      toneMap = value;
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

    public Builder ambientOcclusion(boolean value) {
      ambientOcclusion = value;
      return this;
    }

    public Builder floorShadow(boolean value) {
      floorShadow = value;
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

    public Builder raw(boolean value) {
      raw = value;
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

    public Builder pathSamples(int value) {
      if (value < 1 || value > MAX_PATH_SAMPLES) {
        throw new IllegalArgumentException(
            "paths a pixel must be from 1 to " + MAX_PATH_SAMPLES + ", not " + value);
      }
      pathSamples = value;
      return this;
    }

    public Builder seed(long value) {
      seed = value;
      return this;
    }

    public Builder denoise(boolean value) {
      denoise = value;
      return this;
    }

    public RenderOptions build() {
      return new RenderOptions(this);
    }
  }
}
