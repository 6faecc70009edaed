package dev.lanelight.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Objects, lights and a camera. Immutable. */
public final class Scene {
  private final List<SceneObject> objects;
  private final @Nullable List<Light> lights;
  private final @Nullable Color ambient;
  private final @Nullable Environment environment;
  private final double environmentRotation;
  private final Camera camera;
  private final boolean distantViewer;
  private final @Nullable DepthCue depthCue;
  private final boolean floor;

  private Scene(Builder builder) {
    objects = builder.objects;
    lights = builder.lights;
    ambient = builder.ambient;
    environment = builder.environment;
    environmentRotation = builder.environmentRotation;
    camera = builder.camera;
    distantViewer = builder.distantViewer;
    depthCue = builder.depthCue;
    floor = builder.floor;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds these values. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.objects = objects;
    builder.lights = lights;
    builder.ambient = ambient;
    builder.environment = environment;
    builder.environmentRotation = environmentRotation;
    builder.camera = camera;
    builder.distantViewer = distantViewer;
    builder.depthCue = depthCue;
    builder.floor = floor;
    return builder;
  }

  /** What there is to see. */
  public List<SceneObject> objects() {
    return objects;
  }

  /**
   * The lights, or {@code null} for the default. Without an environment, that is three suns that
   * follow the camera, and {@link Environment#STUDIO} for metal-rough materials.
   */
  public @Nullable List<Light> lights() {
    return lights;
  }

  /** The ambient light Ia (1, or 0 under an environment). */
  public Color ambient() {
    return ambient != null ? ambient : environment == null ? Color.WHITE : Color.BLACK;
  }

  /** Whether the ambient light was given. */
  public boolean hasAmbient() {
    return ambient != null;
  }

  /**
   * The light from all around, if any. It replaces the default lights and the default ambient
   * light.
   */
  public @Nullable Environment environment() {
    return environment;
  }

  /**
   * The environment's turn about the camera's up axis, in degrees counter-clockwise from above (0).
   */
  public double environmentRotation() {
    return environmentRotation;
  }

  /** The camera; by default a fitted three-quarter view. */
  public Camera camera() {
    return camera;
  }

  /** Whether V is the same everywhere, against the view axis. */
  public boolean distantViewer() {
    return distantViewer;
  }

  /** The fade with depth, if any. */
  public @Nullable DepthCue depthCue() {
    return depthCue;
  }

  /** Whether a ground plane lies under the objects, across the camera's up axis. */
  public boolean floor() {
    return floor;
  }

  /** Returns a scene of one geometry, with every default. */
  public static Scene of(Geometry geometry) {
    return builder().objects(List.of(SceneObject.builder().geometry(geometry).build())).build();
  }

  /** Returns a box around all objects, without the floor. */
  public Bounds bounds() {
    Bounds bounds = Bounds.EMPTY;
    for (SceneObject object : objects) {
      bounds = bounds.union(object.bounds());
    }
    return bounds;
  }

  /** Returns the number of triangles, counting every instance. */
  public long triangleCount() {
    long count = 0;
    for (SceneObject object : objects) {
      count += object.geometry().mesh().longTriangleCount();
    }
    return count;
  }

  /** Collects values, each described at its getter in {@link Scene}. Not thread-safe. */
  public static final class Builder {
    private List<SceneObject> objects = List.of();
    private @Nullable List<Light> lights;
    private @Nullable Color ambient;
    private @Nullable Environment environment;
    private double environmentRotation;
    private Camera camera = Camera.builder().build();
    private boolean distantViewer;
    private @Nullable DepthCue depthCue;
    private boolean floor;

    private Builder() {}

    public Builder objects(List<SceneObject> value) {
      objects = List.copyOf(value);
      return this;
    }

    public Builder lights(@Nullable List<Light> value) {
      lights = value == null ? null : List.copyOf(value);
      return this;
    }

    public Builder ambient(Color value) {
      ambient = value;
      return this;
    }

    public Builder environment(@Nullable Environment value) {
      environment = value;
      return this;
    }

    public Builder environmentRotation(double value) {
      environmentRotation = Require.finite("the environment's rotation", value);
      return this;
    }

    public Builder camera(Camera value) {
      camera = value;
      return this;
    }

    public Builder distantViewer(boolean value) {
      distantViewer = value;
      return this;
    }

    public Builder depthCue(@Nullable DepthCue value) {
      depthCue = value;
      return this;
    }

    public Builder floor(boolean value) {
      floor = value;
      return this;
    }

    public Scene build() {
      return new Scene(this);
    }
  }
}
