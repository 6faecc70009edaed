package dev.lanelight.model;

/** A pattern that fills an object's own space and so moves with it. Immutable. */
public final class SolidTexture implements Texture {
  private final Pattern pattern;
  private final Color first;
  private final Color second;
  private final double size;
  private final double turbulence;

  private SolidTexture(Builder builder) {
    pattern = builder.pattern;
    first = builder.first;
    second = builder.second;
    size = builder.size;
    turbulence = builder.turbulence;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds these values. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.pattern = pattern;
    builder.first = first;
    builder.second = second;
    builder.size = size;
    builder.turbulence = turbulence;
    return builder;
  }

  /** The pattern; a checker by default. */
  public Pattern pattern() {
    return pattern;
  }

  /** The colour where the pattern is 0. */
  public Color first() {
    return first;
  }

  /** The colour where the pattern is 1. */
  public Color second() {
    return second;
  }

  /** The side of a cell, or the distance between rings or veins, in the object's units (1). */
  public double size() {
    return size;
  }

  /** How far noise bends the rings or veins (1). */
  public double turbulence() {
    return turbulence;
  }

  /** The kinds of solid pattern. */
  public enum Pattern {
    /** Cubes of alternating colour. */
    CHECKER,
    /** Rings around the y axis. */
    WOOD,
    /** Veins across the x axis. */
    MARBLE
  }

  /** Collects values, each described at its getter in {@link SolidTexture}. Not thread-safe. */
  public static final class Builder {
    private Pattern pattern = Pattern.CHECKER;
    private Color first = Color.WHITE;
    private Color second = Color.BLACK;
    private double size = 1;
    private double turbulence = 1;

    private Builder() {}

    public Builder pattern(Pattern value) {
      pattern = value;
      return this;
    }

    public Builder first(Color value) {
      first = value;
      return this;
    }

    public Builder second(Color value) {
      second = value;
      return this;
    }

    public Builder size(double value) {
      size = Require.positive("size", value);
      return this;
    }

    public Builder turbulence(double value) {
      turbulence = Require.notNegative("turbulence", value);
      return this;
    }

    public SolidTexture build() {
      return new SolidTexture(this);
    }
  }
}
