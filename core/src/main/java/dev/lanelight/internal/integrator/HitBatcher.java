package dev.lanelight.internal.integrator;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.B;
import static dev.lanelight.internal.kernel.Planes.C;
import static dev.lanelight.internal.kernel.Planes.ORIGIN;
import static dev.lanelight.internal.kernel.Planes.ORIGIN_WIDTH;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.VIEW;

import dev.lanelight.internal.geometry.MeshletMesh;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.material.PreparedMaterial;
import dev.lanelight.internal.ray.BvhInstance;
import dev.lanelight.internal.ray.Intersector;
import dev.lanelight.internal.ray.RayType;
import dev.lanelight.internal.ray.SceneBvh;
import dev.lanelight.internal.ray.TangentTriangles;
import dev.lanelight.internal.shading.SurfaceInteraction;
import java.util.Arrays;

/** Traces a block of rays, and hands their hits to a shader in batches of one surface. */
final class HitBatcher {
  private static final int END = -1;

  private final SceneBvh bvh;
  private final Intersector intersector;
  private final SampleBatch batch;
  private final SurfaceInteraction interaction;
  private final TangentTriangles tangents;

  // For each ray.
  private final int[] numbers = new int[RayBlock.CAPACITY];
  private final int[] targets = new int[RayBlock.CAPACITY];
  private final float[] distances = new float[RayBlock.CAPACITY];
  private final int[] links = new int[RayBlock.CAPACITY];

  /** Each part of the scene has two chains of rays: the eye's, and all others. */
  private final int[] chainStarts;

  private final int[] usedChains = new int[RayBlock.CAPACITY];
  private int usedCount;

  /** The ray of each sample in the batch. */
  private final int[] members = new int[SampleBatch.CAPACITY];

  HitBatcher(
      SceneBvh bvh, Intersector intersector, SampleBatch batch, SurfaceInteraction interaction) {
    this.bvh = bvh;
    this.intersector = intersector;
    this.batch = batch;
    this.interaction = interaction;
    tangents = new TangentTriangles(batch);
    chainStarts = new int[2 * bvh.partCount()];
    Arrays.fill(chainStarts, END);
  }

  /** Finds each ray's nearest hit. {@link #nextBatch} must then be called until it is done. */
  void trace(RayBlock rays) {
    // Backwards, so that the chains run forwards.
    for (int ray = rays.count - 1; ray >= 0; ray--) {
      intersector.setRay(
          rays.origin[0][ray],
          rays.origin[1][ray],
          rays.origin[2][ray],
          -rays.view[0][ray],
          -rays.view[1][ray],
          -rays.view[2][ray],
          rays.near[ray],
          rays.far[ray]);
      numbers[ray] = intersector.intersect(rays.kind[ray], rays.passed[ray]);
      if (numbers[ray] != Intersector.MISS) {
        distances[ray] = intersector.distance();
        targets[ray] = intersector.instanceIndex();
        chain(ray, rays.kind[ray] == RayType.CAMERA);
      }
    }
  }

  /** Fills the batch with all that the shader needs, or returns false if no hits are left. */
  boolean nextBatch(RayBlock rays) {
    if (usedCount == 0) {
      return false;
    }
    int chain = usedChains[usedCount - 1];
    int ray = chainStarts[chain];
    for (batch.count = 0; ray != END && batch.count < SampleBatch.CAPACITY; ray = links[ray]) {
      members[batch.count++] = ray;
    }
    chainStarts[chain] = ray;
    usedCount -= ray == END ? 1 : 0;
    for (int axis = 0; axis < 3; axis++) {
      gather(ORIGIN + axis * PLANE, rays.origin[axis]);
      gather(VIEW + axis * PLANE, rays.view[axis]);
    }
    gather(ORIGIN_WIDTH, rays.cone);
    BvhInstance target = target();
    if (target.isAnalytic()) {
      for (int sample = 0; sample < batch.count; sample++) {
        tangents.write(sample, target, distances[members[sample]]);
      }
    } else {
      fetchCorners(target);
      interaction.transformCorners(target.instance);
      interaction.findBarycentrics(target.instance);
    }
    return true;
  }

  /** Returns the target of the current batch. */
  BvhInstance target() {
    return bvh.instance(targets[members[0]]);
  }

  /** Returns the surface of the current batch. */
  PreparedMaterial material() {
    return target().material(numbers[members[0]]);
  }

  /** Returns the ray of one of the batch's samples. */
  int ray(int sample) {
    return members[sample];
  }

  /** Returns the number of a ray's hit, or {@link Intersector#MISS}. */
  int number(int ray) {
    return numbers[ray];
  }

  float distance(int ray) {
    return distances[ray];
  }

  private void chain(int ray, boolean fromCamera) {
    BvhInstance target = bvh.instance(targets[ray]);
    int part = target.part(numbers[ray]);
    int chain = 2 * part + (fromCamera ? 1 : 0);
    if (chainStarts[chain] == END) {
      usedChains[usedCount++] = chain;
    }
    links[ray] = chainStarts[chain];
    chainStarts[chain] = ray;
  }

  private void gather(int plane, float[] values) {
    for (int sample = 0; sample < batch.count; sample++) {
      batch.planes[plane + sample] = values[members[sample]];
    }
  }

  private void fetchCorners(BvhInstance target) {
    MeshletMesh mesh = target.instance.mesh();
    int planes = mesh.layout().planes();
    float[] p = batch.planes;
    for (int sample = 0; sample < batch.count; sample++) {
      int number = numbers[members[sample]];
      int meshlet = target.meshlet(number);
      int packed =
          mesh.triangles()[
              mesh.firstTriangle(meshlet) + (number & (MeshletMesh.MAX_TRIANGLES - 1))];
      float[] vertices = mesh.vertices(meshlet);
      int from = mesh.firstVertex(meshlet);
      int stride = mesh.vertexCount(meshlet);
      for (int to = sample; to < planes * PLANE; to += PLANE, from += stride) {
        p[A + to] = vertices[from + MeshletMesh.corner(packed, 0)];
        p[B + to] = vertices[from + MeshletMesh.corner(packed, 1)];
        p[C + to] = vertices[from + MeshletMesh.corner(packed, 2)];
      }
    }
  }
}
