package dev.lanelight.model;

import java.util.List;

/** A geometry placed in a scene, with its materials. Immutable. */
public final class SceneObject {
  private final Geometry geometry;
  private final List<Material> materials;
  private final Transform transform;
  private final double creaseAngle;

  private SceneObject(Builder builder) {
    geometry = builder.geometry;
    materials = builder.materials;
    transform = builder.transform;
    creaseAngle = builder.creaseAngle;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds these values. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.geometry = geometry;
    builder.materials = materials;
    builder.transform = transform;
    builder.creaseAngle = creaseAngle;
    return builder;
  }

  /** The shape. */
  public Geometry geometry() {
    return geometry;
  }

  /** One material for each of the mesh's parts; the last serves any parts beyond. */
  public List<Material> materials() {
    return materials;
  }

  /** Takes the geometry's coordinates to the scene's. */
  public Transform transform() {
    return transform;
  }

  /** The angle between faces, in degrees, above which computed normals split (45). */
  public double creaseAngle() {
    return creaseAngle;
  }

  /** Returns an object that stands where its geometry does. */
  public static SceneObject of(Geometry geometry, Material material) {
    return builder().geometry(geometry).materials(List.of(material)).build();
  }

  /** Returns the material of one part of the mesh. */
  public Material material(int part) {
    return materials.get(Math.min(part, materials.size() - 1));
  }

  /** Returns a box around the object, in the scene's coordinates. */
  public Bounds bounds() {
    return transform.bounds(geometry.bounds());
  }

  /** Collects values, each described at its getter in {@link SceneObject}. Not thread-safe. */
  public static final class Builder {
    private static final Mesh NOTHING =
        Mesh.builder(new float[0], new float[0], new float[0], new int[0]).build();
    private static final List<Material> PLAIN = List.of(Material.builder().build());

    private Geometry geometry = NOTHING;
    private List<Material> materials = PLAIN;
    private Transform transform = Transform.IDENTITY;
    private double creaseAngle = 45;

    private Builder() {}

    public Builder geometry(Geometry value) {
      geometry = value;
      return this;
    }

    public Builder transform(Transform value) {
      transform = value;
      return this;
    }

    public Builder creaseAngle(double value) {
      creaseAngle = Require.between("the crease angle", value, 0, 180);
      return this;
    }

    public Builder materials(List<Material> value) {
      if (value.isEmpty()) {
        throw new IllegalArgumentException("an object needs a material");
      }
      materials = List.copyOf(value);
      return this;
    }

    public SceneObject build() {
      return new SceneObject(this);
    }
  }
}
