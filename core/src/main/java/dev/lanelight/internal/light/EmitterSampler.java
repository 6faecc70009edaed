package dev.lanelight.internal.light;

import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.GREEN;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.LIGHT_DENSITY;
import static dev.lanelight.internal.kernel.Planes.LIGHT_RADIANCE;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RANDOM;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.TO_LIGHT;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.material.PreparedMaterial;
import dev.lanelight.internal.sampling.Distribution;
import dev.lanelight.internal.sampling.SamplingKernels;
import dev.lanelight.model.Color;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Sphere;
import dev.lanelight.model.Texture;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Samples a scene's glowing triangles and spheres, by their power. Those with an emission map or
 * transparency, and other exact shapes, are left to the rays that happen to hit them.
 */
public final class EmitterSampler implements LightSampler {
  // An emitter's floats: a corner or the centre, two edges, the normal and the radiance.
  private static final int EDGE_B = 3;
  private static final int EDGE_C = 6;
  private static final int FRONT = 9;
  private static final int RADIANCE = 12;

  /** A sphere's radius; 0 for a triangle. */
  private static final int RADIUS = 15;

  private static final int FLOATS = 16;

  /**
   * Lifts a point off its light by this fraction of its coordinates, so a shadow ray ends before
   * it.
   */
  private static final float LIFT = 0x1p-19f;

  private float[] emitters = new float[FLOATS];
  private float[] powers = new float[1];
  private int count;
  private final Distribution choice;
  private final double totalPower;

  public EmitterSampler(PreparedScene scene) {
    Set<List<Vec3>> seen = new HashSet<>();
    for (Instance instance : scene.instances()) {
      MeshletMesh mesh = instance.meshlets();
      if (!(instance.object().geometry() instanceof Mesh)) {
        addSphere(instance);
        continue;
      }
      for (int meshlet = 0; meshlet < mesh.meshletCount(); meshlet++) {
        if (isSampled(instance, instance.material(meshlet))) {
          addTriangles(instance, meshlet, seen);
        }
      }
    }
    choice = new Distribution(1, Math.max(1, count));
    totalPower = choice.setRow(0, Arrays.copyOf(powers, count));
  }

  public boolean isEmpty() {
    return !(totalPower > 0);
  }

  /** Returns the density over its area with which a surface is sampled. */
  public float areaDensity(Instance instance, PreparedMaterial material) {
    return isEmpty() || !isSampled(instance, material)
        ? 0
        : (float) (brightness(material.emission()) / totalPower);
  }

  @Override
  public void sample(SampleBatch batch) {
    SamplingKernels kernels = SamplingKernels.of(batch.kernels);
    choice.sample(batch, RANDOM, null);
    kernels.unitCircle(batch, SCRATCH + VECTOR, RANDOM + PLANE);
    float[] p = batch.planes;
    float perPower = (float) (1 / totalPower);
    for (int i = 0; i < batch.count; i++) {
      int at = FLOATS * batch.lower[i];
      if (emitters[at + RADIUS] > 0) {
        pointOnSphere(p, i, at);
      } else {
        pointOnTriangle(p, i, at);
      }
      float red = emitters[at + RADIANCE];
      float green = emitters[at + RADIANCE + 1];
      float blue = emitters[at + RADIANCE + 2];
      p[LIGHT_RADIANCE + i] = red;
      p[LIGHT_RADIANCE + GREEN + i] = green;
      p[LIGHT_RADIANCE + BLUE + i] = blue;
      p[LIGHT_DENSITY + i] = (red + green + blue) * perPower;
      float size =
          Math.abs(p[TO_LIGHT + i]) + Math.abs(p[TO_LIGHT + Y + i]) + Math.abs(p[TO_LIGHT + Z + i]);
      p[SCRATCH + 2 * VECTOR + i] = LIFT * size;
    }
    batch.addWeighted(TO_LIGHT, SCRATCH, SCRATCH + 2 * VECTOR);
    batch.fill(SCRATCH + VECTOR, -1);
    batch.addWeighted(TO_LIGHT, HIT, SCRATCH + VECTOR);
    kernels.toSolidAngle(batch, LIGHT_DENSITY, TO_LIGHT, SCRATCH);
  }

  @Override
  public boolean isDistant() {
    return false;
  }

  static float brightness(Color color) {
    return (float) (color.red() + color.green() + color.blue());
  }

  /** Writes the point to {@code TO_LIGHT}, and the normal to {@code SCRATCH}. */
  private void pointOnTriangle(float[] p, int i, int at) {
    float root = (float) Math.sqrt(p[RANDOM + i]);
    float c = root * p[RANDOM + PLANE + i];
    for (int axis = 0; axis < 3; axis++) {
      p[TO_LIGHT + axis * PLANE + i] =
          emitters[at + axis]
              + emitters[at + EDGE_B + axis] * (root - c)
              + emitters[at + EDGE_C + axis] * c;
      p[SCRATCH + axis * PLANE + i] = emitters[at + FRONT + axis];
    }
  }

  private void pointOnSphere(float[] p, int i, int at) {
    float z = 1 - 2 * p[RANDOM + i];
    float ring = (float) Math.sqrt(1 - z * z);
    for (int axis = 0; axis < 3; axis++) {
      float normal = axis == 2 ? z : ring * p[SCRATCH + VECTOR + axis * PLANE + i];
      p[TO_LIGHT + axis * PLANE + i] = emitters[at + axis] + emitters[at + RADIUS] * normal;
      p[SCRATCH + axis * PLANE + i] = normal;
    }
  }

  private static boolean isSampled(Instance instance, PreparedMaterial material) {
    return brightness(material.emission()) > 0
        && material.material().shading() != Shading.UNLIT
        && !material.has(Texture.Slot.EMISSION)
        && !material.isTransparent()
        && instance.hasTriangles()
        && (instance.object().geometry() instanceof Mesh || radiusOf(instance) > 0);
  }

  /** Returns 0 unless the instance is a sphere that is scaled alike in all directions. */
  private static double radiusOf(Instance instance) {
    if (!(instance.object().geometry() instanceof Sphere)) {
      return 0;
    }
    Transform transform = instance.geometryToRender();
    double radius = StrictMath.cbrt(Math.abs(transform.determinant()));
    for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
      if (!(Math.abs(transform.direction(axis).length() - radius) <= 1e-6 * radius)) {
        return 0;
      }
    }
    return radius;
  }

  private void addSphere(Instance instance) {
    if (isSampled(instance, instance.material(0))) {
      double radius = radiusOf(instance);
      add(
          4 * Math.PI * radius * radius,
          instance.material(0).emission(),
          instance.geometryToRender().point(Vec3.ZERO));
      emitters[FLOATS * (count - 1) + RADIUS] = (float) radius;
    }
  }

  /** A face that stands twice glows once, as it does for a ray that hits it. */
  private void addTriangles(Instance instance, int meshlet, Set<List<Vec3>> seen) {
    MeshletMesh mesh = instance.meshlets();
    float[] vertices = mesh.vertices(meshlet);
    int stride = mesh.vertexCount(meshlet);
    for (int triangle = 0; triangle < mesh.triangleCount(meshlet); triangle++) {
      Vec3[] corners = new Vec3[3];
      for (int corner = 0; corner < 3; corner++) {
        int at =
            mesh.firstVertex(meshlet)
                + MeshletMesh.corner(
                    mesh.triangles()[mesh.firstTriangle(meshlet) + triangle], corner);
        corners[instance.isMirrored() ? 2 - corner : corner] =
            instance
                .toRender()
                .point(new Vec3(vertices[at], vertices[at + stride], vertices[at + 2 * stride]));
      }
      Vec3 a = corners[0];
      Vec3 b = corners[1];
      Vec3 c = corners[2];
      Vec3 normal = b.minus(a).cross(c.minus(a));
      double area = normal.length() / 2;
      if (area > 0
          && Float.isFinite((float) area)
          && !seen.contains(List.of(b, c, a))
          && !seen.contains(List.of(c, a, b))
          && seen.add(List.of(a, b, c))) {
        add(area, instance.material(meshlet).emission(), a, b.minus(a), c.minus(a), normal.unit());
      }
    }
  }

  private void add(double area, Color radiance, Vec3... vectors) {
    if (count == powers.length) {
      powers = Arrays.copyOf(powers, 2 * count);
      emitters = Arrays.copyOf(emitters, FLOATS * powers.length);
    }
    int at = FLOATS * count;
    for (int i = 0; i < vectors.length; i++) {
      emitters[at + 3 * i] = (float) vectors[i].x();
      emitters[at + 3 * i + 1] = (float) vectors[i].y();
      emitters[at + 3 * i + 2] = (float) vectors[i].z();
    }
    emitters[at + RADIANCE] = (float) radiance.red();
    emitters[at + RADIANCE + 1] = (float) radiance.green();
    emitters[at + RADIANCE + 2] = (float) radiance.blue();
    powers[count++] = (float) Math.min(area * brightness(radiance), Float.MAX_VALUE);
  }
}
