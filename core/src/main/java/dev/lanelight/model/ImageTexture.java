package dev.lanelight.model;

/** An image laid on a surface by its texture coordinates. Immutable. */
public final class ImageTexture implements Texture {
  private final Image image;
  private final ColorSpace colorSpace;
  private final Wrap wrapU;
  private final Wrap wrapV;
  private final boolean nearest;
  private final int uvSet;
  private final Transform transform;

  private ImageTexture(Builder builder) {
    image = builder.image;
    colorSpace = builder.colorSpace;
    wrapU = builder.wrapU;
    wrapV = builder.wrapV;
    nearest = builder.nearest;
    uvSet = builder.uvSet;
    transform = builder.transform;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds these values. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.image = image;
    builder.colorSpace = colorSpace;
    builder.wrapU = wrapU;
    builder.wrapV = wrapV;
    builder.nearest = nearest;
    builder.uvSet = uvSet;
    builder.transform = transform;
    return builder;
  }

  /** The texels. */
  public Image image() {
    return image;
  }

  /** How the texels are decoded: sRGB (the default) for colours, linear for data. */
  public ColorSpace colorSpace() {
    return colorSpace;
  }

  /** What lies left and right of the image; it repeats by default. */
  public Wrap wrapU() {
    return wrapU;
  }

  /** What lies above and below the image; it repeats by default. */
  public Wrap wrapV() {
    return wrapV;
  }

  /** Whether magnified texels show as squares and not blended. */
  public boolean nearest() {
    return nearest;
  }

  /** The set of texture coordinates: 0 (the default) or 1. */
  public int uvSet() {
    return uvSet;
  }

  /** Takes the point (u, v, 0) to where the image is sampled. */
  public Transform transform() {
    return transform;
  }

  /** What lies outside coordinates 0 to 1. */
  public enum Wrap {
    REPEAT,
    CLAMP,
    MIRROR
  }

  /** Collects values, each described at its getter in {@link ImageTexture}. Not thread-safe. */
  public static final class Builder {
    private Image image = new Image(1, 1, new int[] {-1});
    private ColorSpace colorSpace = ColorSpace.SRGB;
    private Wrap wrapU = Wrap.REPEAT;
    private Wrap wrapV = Wrap.REPEAT;
    private boolean nearest;
    private int uvSet;
    private Transform transform = Transform.IDENTITY;

    private Builder() {}

    public Builder image(Image value) {
      image = value;
      return this;
    }

    public Builder colorSpace(ColorSpace value) {
      colorSpace = value;
      return this;
    }

    public Builder wrapU(Wrap value) {
      wrapU = value;
      return this;
    }

    public Builder wrapV(Wrap value) {
      wrapV = value;
      return this;
    }

    public Builder nearest(boolean value) {
      nearest = value;
      return this;
    }

    public Builder uvSet(int value) {
      uvSet = (int) Require.between("the texture coordinate set", value, 0, 1);
      return this;
    }

    public Builder transform(Transform value) {
      transform = value;
      return this;
    }

    public ImageTexture build() {
      return new ImageTexture(this);
    }
  }
}
