package dev.lanelight.internal.geometry;

import dev.lanelight.internal.material.PreparedMaterial;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;

/** One object of a prepared scene: a mesh placed in render space. Immutable. */
public final class Instance {
  private final SceneObject object;
  private final int objectIndex;
  private final RenderMesh mesh;
  private final PreparedMaterial[] materials;
  private final Outliers outliers;
  private final int firstMeshlet;
  private final long firstPrimitive;
  private final Transform geometryToRender;
  private final Transform toRender;
  private final double[] rows = new double[12];
  private final float[] pointRows;
  private final float[] normalRows;
  private final Bounds bounds;
  private final Bounds framedBounds;
  private final boolean moved;
  private final boolean mirrored;

  Instance(
      SceneObject object,
      int objectIndex,
      RenderMesh mesh,
      PreparedMaterial[] materials,
      Outliers outliers,
      int firstMeshlet,
      long firstPrimitive,
      RenderSpace space) {
    this.object = object;
    this.objectIndex = objectIndex;
    this.mesh = mesh;
    this.materials = materials;
    this.outliers = outliers;
    this.firstMeshlet = firstMeshlet;
    this.firstPrimitive = firstPrimitive;
    geometryToRender = object.transform().then(space.transform());
    toRender = Transform.translation(mesh.origin()).then(geometryToRender);
    Vec3[] columns = {
      toRender.direction(Vec3.X),
      toRender.direction(Vec3.Y),
      toRender.direction(Vec3.Z),
      toRender.point(Vec3.ZERO)
    };
    for (int column = 0; column < 4; column++) {
      rows[column] = columns[column].x();
      rows[4 + column] = columns[column].y();
      rows[8 + column] = columns[column].z();
    }
    pointRows = Matrices.points(toRender);
    normalRows = Matrices.normals(toRender);
    bounds = geometryToRender.bounds(object.geometry().bounds());
    framedBounds = outliers.count() == 0 ? bounds : geometryToRender.bounds(outliers.inliers());
    moved = !toRender.equals(Transform.IDENTITY);
    mirrored = toRender.determinant() < 0;
  }

  public SceneObject object() {
    return object;
  }

  /** Returns the object's place in the scene, from 0. The floor's is -1. */
  public int objectIndex() {
    return objectIndex;
  }

  public RenderMesh renderMesh() {
    return mesh;
  }

  /** Returns the mesh of an instance that is not streamed. */
  public MeshletMesh meshlets() {
    return (MeshletMesh) mesh;
  }

  PreparedMaterial partMaterial(int part) {
    return materials[part];
  }

  Outliers outliers() {
    return outliers;
  }

  /** Returns the number of primitives in the instances before this one. */
  public long firstPrimitive() {
    return firstPrimitive;
  }

  /** Returns the material of one of the mesh's meshlets. */
  public PreparedMaterial material(int meshlet) {
    return materials[materials.length == 1 ? 0 : meshlets().part(meshlet)];
  }

  /** Returns the scene-wide number of the mesh's meshlet 0. */
  public int firstMeshlet() {
    return firstMeshlet;
  }

  /** Returns the transform from the geometry's own coordinates to render space. */
  public Transform geometryToRender() {
    return geometryToRender;
  }

  /** Returns the transform from the layout's coordinates to render space. */
  public Transform toRender() {
    return toRender;
  }

  /** Returns {@link #toRender} as three rows of four. */
  public double[] rows() {
    return rows;
  }

  public float[] pointRows() {
    return pointRows;
  }

  public float[] normalRows() {
    return normalRows;
  }

  /** Returns a box around the instance in render space. */
  public Bounds bounds() {
    return bounds;
  }

  /** Returns the box that cameras and lights are fitted to, which leaves out outliers. */
  public Bounds framedBounds() {
    return framedBounds;
  }

  /** Returns whether the layout's coordinates differ from render space. */
  public boolean isMoved() {
    return moved;
  }

  /** Returns whether the transform reverses the winding of faces. */
  public boolean isMirrored() {
    return mirrored;
  }

  /** Returns whether this is the ground plane that the scene asked for. */
  public boolean isFloor() {
    return Floor.is(object);
  }

  /** Returns the typical distance between a point cloud's neighbours in render space, or 0. */
  public double pointSpacing() {
    double scale =
        Math.max(
            toRender.direction(Vec3.X).length(),
            Math.max(toRender.direction(Vec3.Y).length(), toRender.direction(Vec3.Z).length()));
    return scale * mesh.pointSpacing();
  }

  public boolean hasTriangles() {
    return mesh.source().primitive() == Mesh.Primitive.TRIANGLES;
  }
}
