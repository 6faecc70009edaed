package dev.lanelight.model;

import org.jspecify.annotations.Nullable;

/** Where a scene is seen from. Whatever is left out is fitted to the scene. Immutable. */
public final class Camera {
  private final @Nullable Vec3 eye;
  private final @Nullable Vec3 target;
  private final Vec3 up;
  private final double fov;
  private final @Nullable Pinhole pinhole;
  private final boolean ortho;
  private final double azimuth;
  private final double elevation;
  private final double zoom;
  private final @Nullable Double turn;
  private final Fit fit;
  private final boolean fitSphere;
  private final @Nullable Intrinsics intrinsics;
  private final @Nullable Extrinsics extrinsics;

  private Camera(Builder builder) {
    eye = builder.eye;
    target = builder.target;
    up = builder.up;
    fov = builder.fov;
    pinhole = builder.pinhole;
    ortho = builder.ortho;
    azimuth = builder.azimuth;
    elevation = builder.elevation;
    zoom = builder.zoom;
    turn = builder.turn;
    fit = builder.fit;
    fitSphere = builder.fitSphere;
    intrinsics = builder.intrinsics;
    extrinsics = builder.extrinsics;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds these values. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.eye = eye;
    builder.target = target;
    builder.up = up;
    builder.fov = fov;
    builder.pinhole = pinhole;
    builder.ortho = ortho;
    builder.azimuth = azimuth;
    builder.elevation = elevation;
    builder.zoom = zoom;
    builder.turn = turn;
    builder.fit = fit;
    builder.fitSphere = fitSphere;
    builder.intrinsics = intrinsics;
    builder.extrinsics = extrinsics;
    return builder;
  }

  /** The viewpoint. Without one, it lies at the azimuth and elevation, far enough to see all. */
  public @Nullable Vec3 eye() {
    return eye;
  }

  /** The point in the middle of the picture; the scene's centre if left out. */
  public @Nullable Vec3 target() {
    return target;
  }

  /** The up axis (+y). */
  public Vec3 up() {
    return up;
  }

  /** The vertical field of view in degrees (30). */
  public double fov() {
    return fov;
  }

  /** A lens that takes the place of the field of view. */
  public @Nullable Pinhole pinhole() {
    return pinhole;
  }

  /** Whether the projection is parallel. It shows what the field of view spans at the target. */
  public boolean ortho() {
    return ortho;
  }

  /** Without an eye: degrees from the front (+z; -y if +z is up) towards the right (30). */
  public double azimuth() {
    return azimuth;
  }

  /** Without an eye: degrees above the horizon (20). */
  public double elevation() {
    return elevation;
  }

  /** The magnification (1). */
  public double zoom() {
    return zoom;
  }

  /**
   * For a frame of a turntable: degrees by which the eye is carried counter-clockwise about the up
   * axis through the target. When it is set, even to 0, the fit holds for every angle.
   */
  public @Nullable Double turn() {
    return turn;
  }

  /** Which vertices the scene's size and centre are taken from (auto). */
  public Fit fit() {
    return fit;
  }

  /**
   * Whether the eye lies on a sphere about the target, at the azimuth and elevation. The sphere
   * goes through the {@link #eye}, or else is large enough to see all from every side.
   */
  public boolean fitSphere() {
    return fitSphere;
  }

  /** A calibrated lens, which takes the place of the field of view and the pinhole. */
  public @Nullable Intrinsics intrinsics() {
    return intrinsics;
  }

  /**
   * An exact pose, which takes the place of the eye and the angles. A target then only sets the
   * near plane and the centre of a turn.
   */
  public @Nullable Extrinsics extrinsics() {
    return extrinsics;
  }

  /** Which vertices a fitted camera frames. */
  public enum Fit {
    /** All but a few that lie so far from the rest of their mesh that it would shrink to a dot. */
    AUTO,
    /** Every one. */
    ALL
  }

  /** Collects values, each described at its getter in {@link Camera}. Not thread-safe. */
  public static final class Builder {
    private @Nullable Vec3 eye;
    private @Nullable Vec3 target;
    private Vec3 up = Vec3.Y;
    private double fov = 30;
    private @Nullable Pinhole pinhole;
    private boolean ortho;
    private double azimuth = 30;
    private double elevation = 20;
    private double zoom = 1;
    private @Nullable Double turn;

    private Fit fit = Fit.AUTO;
    private boolean fitSphere;
    private @Nullable Intrinsics intrinsics;
    private @Nullable Extrinsics extrinsics;

    private Builder() {}

    public Builder fitSphere(boolean value) {
      fitSphere = value;
      return this;
    }

    public Builder intrinsics(@Nullable Intrinsics value) {
      intrinsics = value;
      return this;
    }

    public Builder extrinsics(@Nullable Extrinsics value) {
      extrinsics = value;
      return this;
    }

    public Builder fit(Fit value) {
      fit = value;
      return this;
    }

    public Builder eye(@Nullable Vec3 value) {
      eye = value == null ? null : Require.finite("the eye", value);
      return this;
    }

    public Builder target(@Nullable Vec3 value) {
      target = value == null ? null : Require.finite("the target", value);
      return this;
    }

    public Builder up(Vec3 value) {
      up = Require.direction("up", value);
      return this;
    }

    public Builder fov(double value) {
      fov = Require.between("fov", value, 0.001, 179);
      return this;
    }

    public Builder pinhole(@Nullable Pinhole value) {
      pinhole = value;
      return this;
    }

    public Builder ortho(boolean value) {
      ortho = value;
      return this;
    }

    public Builder azimuth(double value) {
      azimuth = Require.finite("azimuth", value);
      return this;
    }

    public Builder elevation(double value) {
      elevation = Require.between("elevation", value, -90, 90);
      return this;
    }

    public Builder zoom(double value) {
      zoom = Require.positive("zoom", value);
      return this;
    }

    public Builder turn(@Nullable Double value) {
      turn = value == null ? null : (Double) Require.finite("turn", value);
      return this;
    }

    public Camera build() {
      if (eye != null && target != null && eye.minus(target).length() == 0) {
        throw new IllegalArgumentException(
            "the eye and the target are the same point; move one of them");
      }
      if (ortho && intrinsics != null) {
        throw new IllegalArgumentException(
            "intrinsics describe a perspective camera, and so cannot go with ortho");
      }
      return new Camera(this);
    }
  }
}
