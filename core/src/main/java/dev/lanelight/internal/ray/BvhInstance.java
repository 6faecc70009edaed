package dev.lanelight.internal.ray;

import static dev.lanelight.internal.geometry.MeshletMesh.TRIANGLE_BITS;

import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.material.PreparedMaterial;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;

/**
 * An instance as rays see it. Immutable.
 *
 * <p>A hit's <em>number</em> is its scene-wide meshlet, above its triangle's number in the meshlet.
 * An exact shape goes by the number of its first triangle.
 */
public final class BvhInstance {
  /** Near a singular point an equation's roots are far less certain than a float. */
  private static final double EQUATION_REACH = 32;

  public final Instance instance;
  final Shape shape;

  /** Takes world space to the shape's coordinates. */
  final double[] toShape;

  final boolean isMoved;
  final boolean isFloor;
  final int firstNumber;

  /** The scene-wide number of its first part. */
  private final int firstPart;

  /** A length in world space whose rounding, beyond that of their own, its points suffer from. */
  final float reach;

  /** Whether any of its surfaces is see-through, and whether any leaves out back faces. */
  final boolean hasSeeThrough;

  final boolean hasCulling;

  BvhInstance(Instance instance, Shape shape, Transform toShape, int firstPart) {
    this.instance = instance;
    this.shape = shape;
    this.toShape = Matrix3x4.of(toShape);
    this.firstPart = firstPart;
    isMoved = !toShape.equals(Transform.IDENTITY);
    isFloor = instance.isFloor();
    firstNumber = instance.firstMeshlet() << TRIANGLE_BITS;
    double uncertain =
        shape instanceof AlgebraicShape ? EQUATION_REACH * instance.bounds().radius() : 0;
    reach = (float) (instance.toWorld().point(Vec3.ZERO).length() + uncertain);
    boolean seeThrough = false;
    boolean culling = false;
    int meshlets = instance.mesh().source().partCount() == 1 ? 1 : instance.mesh().meshletCount();
    for (int meshlet = 0; meshlet < meshlets; meshlet++) {
      seeThrough |= instance.surface(meshlet).isSeeThrough();
      culling |= instance.surface(meshlet).material().cullBack();
    }
    hasSeeThrough = seeThrough;
    hasCulling = culling;
  }

  /** Returns the meshlet, in the instance's mesh, of a hit. */
  public int meshlet(int number) {
    return (number - firstNumber) >> TRIANGLE_BITS;
  }

  public PreparedMaterial material(int number) {
    return instance.surface(meshlet(number));
  }

  /** Returns the scene-wide number of a hit's part. */
  public int part(int number) {
    return firstPart + instance.mesh().part(meshlet(number));
  }

  /** Returns whether rays intersect its equation and not its triangles. */
  public boolean isAnalytic() {
    return shape instanceof AnalyticShape;
  }

  boolean owns(int number) {
    return number >= firstNumber && meshlet(number) < instance.mesh().meshletCount();
  }
}
