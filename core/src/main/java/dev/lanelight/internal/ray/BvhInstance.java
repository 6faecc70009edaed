package dev.lanelight.internal.ray;

import static dev.lanelight.internal.geometry.MeshletMesh.TRIANGLE_BITS;

import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.material.PreparedMaterial;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;

/**
 * A leaf of the top-level BVH: a shape and its transform. Immutable.
 *
 * <p>A <em>primitive</em> is identified by its scene-wide meshlet, in the bits above its triangle's
 * number in the meshlet. An analytic shape has the number of its first triangle.
 */
public final class BvhInstance {
  /** Near a singular point an equation's roots are far less certain than a float. */
  private static final double ALGEBRAIC_ERROR_SCALE = 32;

  public final Instance source;
  final Shape shape;

  /** Takes render space to the shape's coordinates. */
  final double[] renderToObject;

  final boolean isTransformed;
  final boolean isFloor;
  final int firstPrimitive;

  /** The scene-wide number of its first part. */
  private final int firstPart;

  /** A length in render space whose rounding error adds to that of its points' own coordinates. */
  final float errorScale;

  /** Whether any of its materials is transparent, and whether any culls back faces. */
  final boolean hasTransparency;

  private final boolean hasCulling;

  BvhInstance(Instance instance, Shape shape, Transform renderToObject, int firstPart) {
    source = instance;
    this.shape = shape;
    this.renderToObject = Matrix3x4.of(renderToObject);
    this.firstPart = firstPart;
    isTransformed = !renderToObject.equals(Transform.IDENTITY);
    isFloor = instance.isFloor();
    firstPrimitive = instance.firstMeshlet() << TRIANGLE_BITS;
    double rootError =
        shape instanceof AlgebraicShape ? ALGEBRAIC_ERROR_SCALE * instance.bounds().radius() : 0;
    errorScale = (float) (instance.toRender().point(Vec3.ZERO).length() + rootError);
    boolean transparent = false;
    boolean culling = false;
    int meshlets =
        instance.meshlets().source().partCount() == 1 ? 1 : instance.meshlets().meshletCount();
    for (int meshlet = 0; meshlet < meshlets; meshlet++) {
      transparent |= instance.material(meshlet).isTransparent();
      culling |= instance.material(meshlet).material().cullBack();
    }
    hasTransparency = transparent;
    hasCulling = culling;
  }

  /** Returns the meshlet, in the instance's mesh, of a hit. */
  public int meshlet(int primitive) {
    return (primitive - firstPrimitive) >> TRIANGLE_BITS;
  }

  public PreparedMaterial material(int primitive) {
    return source.material(meshlet(primitive));
  }

  /** Returns the scene-wide number of a hit's part. */
  public int part(int primitive) {
    return firstPart + source.meshlets().part(meshlet(primitive));
  }

  /** Returns whether rays intersect its equation and not its triangles. */
  public boolean isAnalytic() {
    return shape instanceof AnalyticShape;
  }

  /** The floor is a backdrop, which must not block lights that lie below it. */
  boolean blocks(byte rayType) {
    return !isFloor || rayType != RayType.SHADOW;
  }

  /** Back faces are culled for camera rays alone, and the floor's for all rays. */
  boolean cullsBackFace(int primitive, byte rayType) {
    return hasCulling
        && (rayType == RayType.CAMERA || isFloor)
        && material(primitive).material().cullBack();
  }

  boolean isOpaque(int primitive) {
    return !(hasTransparency && material(primitive).isTransparent());
  }

  boolean owns(int primitive) {
    return primitive >= firstPrimitive && meshlet(primitive) < source.meshlets().meshletCount();
  }
}
