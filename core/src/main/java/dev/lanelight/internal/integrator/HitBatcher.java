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
import dev.lanelight.internal.ray.RayPacket;
import dev.lanelight.internal.ray.RayType;
import dev.lanelight.internal.ray.SceneBvh;
import dev.lanelight.internal.ray.TangentTriangles;
import dev.lanelight.internal.ray.TraceKernels;
import dev.lanelight.internal.shading.SurfaceInteraction;
import java.util.Arrays;

/** Traces a block of rays, and sorts their hits into batches of one material for the shader. */
final class HitBatcher {
  private static final int END = -1;

  private final SceneBvh bvh;
  private final Intersector intersector;

  private final SampleBatch batch;
  private final SurfaceInteraction interaction;
  private final TangentTriangles tangents;

  // For each ray.
  private final int[] primitives = new int[RayBlock.CAPACITY];
  private final int[] instances = new int[RayBlock.CAPACITY];
  private final float[] distances = new float[RayBlock.CAPACITY];
  private final int[] nextRay = new int[RayBlock.CAPACITY];

  /** Each part of the scene has two buckets, as linked lists: camera rays, and all others. */
  private final int[] bucketHeads;

  private final int[] usedBuckets = new int[RayBlock.CAPACITY];
  private int usedCount;

  /** The ray of each sample in the batch. */
  private final int[] batchRays = new int[SampleBatch.CAPACITY];

  HitBatcher(SceneBvh bvh, SampleBatch batch, SurfaceInteraction interaction) {
    this.bvh = bvh;
    intersector = new Intersector(bvh);
    this.batch = batch;
    this.interaction = interaction;
    tangents = new TangentTriangles(batch);
    bucketHeads = new int[2 * bvh.partCount()];
    Arrays.fill(bucketHeads, END);
  }

  /** Finds each ray's nearest hit. {@link #nextBatch} must then be called until it is done. */
  void trace(RayBlock rays) {

    for (int first = 0; first < rays.count; first += RayPacket.CAPACITY) {
      tracePacket(rays, first, Math.min(RayPacket.CAPACITY, rays.count - first));
    }
    // Backwards, so that the lists run forwards.
    for (int ray = rays.count - 1; ray >= 0; ray--) {
      if (primitives[ray] != Intersector.MISS) {
        addToBucket(ray, rays.type[ray] == RayType.CAMERA);
      }
    }
  }

  private void tracePacket(RayBlock rays, int first, int count) {
    intersector.clear();
    for (int ray = first; ray < first + count; ray++) {
      intersector.add(
          rays.origin[0][ray],
          rays.origin[1][ray],
          rays.origin[2][ray],
          -rays.view[0][ray],
          -rays.view[1][ray],
          -rays.view[2][ray],
          rays.near[ray],
          rays.far[ray],
          rays.type[ray],
          rays.previousHit[ray],
          rays.source[ray]);
    }
    intersector.intersect(TraceKernels.of(batch.kernels));
    for (int i = 0; i < count; i++) {
      int ray = first + i;
      primitives[ray] = intersector.primitive(i);
      distances[ray] = intersector.distance(i);
      instances[ray] = intersector.instanceIndex(i);
    }
  }

  /** Fills the batch with all that the shader needs, or returns false if no hits are left. */
  boolean nextBatch(RayBlock rays) {
    if (usedCount == 0) {
      return false;
    }
    int bucket = usedBuckets[usedCount - 1];
    int ray = bucketHeads[bucket];
    for (batch.count = 0; ray != END && batch.count < SampleBatch.CAPACITY; ray = nextRay[ray]) {
      batchRays[batch.count++] = ray;
    }
    bucketHeads[bucket] = ray;
    usedCount -= ray == END ? 1 : 0;
    for (int axis = 0; axis < 3; axis++) {
      gather(ORIGIN + axis * PLANE, rays.origin[axis]);
      gather(VIEW + axis * PLANE, rays.view[axis]);
    }
    gather(ORIGIN_WIDTH, rays.coneWidth);
    BvhInstance instance = instance();
    if (instance.isAnalytic()) {
      for (int sample = 0; sample < batch.count; sample++) {
        tangents.write(sample, instance, distances[batchRays[sample]]);
      }
    } else {
      fetchCorners(instance);
      interaction.transformCorners(instance.source);
      interaction.findBarycentrics(instance.source);
    }
    return true;
  }

  /** Returns the instance of the current batch. */
  BvhInstance instance() {
    return bvh.instance(instances[batchRays[0]]);
  }

  /** Returns the material of the current batch. */
  PreparedMaterial material() {
    return instance().material(primitives[batchRays[0]]);
  }

  /** Returns the ray of one of the batch's samples. */
  int ray(int sample) {
    return batchRays[sample];
  }

  /** Returns the primitive that a ray hit, or {@link Intersector#MISS}. */
  int primitive(int ray) {
    return primitives[ray];
  }

  float distance(int ray) {
    return distances[ray];
  }

  private void addToBucket(int ray, boolean fromCamera) {
    BvhInstance instance = bvh.instance(instances[ray]);
    int part = instance.part(primitives[ray]);
    int bucket = 2 * part + (fromCamera ? 1 : 0);
    if (bucketHeads[bucket] == END) {
      usedBuckets[usedCount++] = bucket;
    }
    nextRay[ray] = bucketHeads[bucket];
    bucketHeads[bucket] = ray;
  }

  /** Copies a value of each ray of the batch to a plane. */
  void gather(int plane, float[] values) {
    for (int sample = 0; sample < batch.count; sample++) {
      batch.planes[plane + sample] = values[batchRays[sample]];
    }
  }

  private void fetchCorners(BvhInstance instance) {
    MeshletMesh mesh = instance.source.meshlets();
    int planes = mesh.layout().planes();
    // A short loop of its own, so that the cache misses of several hits overlap.
    for (int sample = 0; sample < batch.count; sample++) {
      int primitive = primitives[batchRays[sample]];
      int meshlet = instance.meshlet(primitive);
      int index = mesh.firstTriangle(meshlet) + (primitive & (MeshletMesh.MAX_TRIANGLES - 1));
      batch.upper[sample] = meshlet;
      batch.lower[sample] = mesh.triangles()[index];
      if (batch.wantsPrimitives) {
        batch.primitives[sample] = mesh.sourcePrimitive(index);
      }
    }
    for (int sample = 0; sample < batch.count; sample++) {
      int meshlet = batch.upper[sample];
      copyCorners(
          mesh.vertices(meshlet),
          mesh.firstVertex(meshlet),
          mesh.vertexCount(meshlet),
          planes,
          sample);
    }
  }

  private void copyCorners(float[] vertices, int first, int stride, int planes, int sample) {
    float[] p = batch.planes;
    int a = first + MeshletMesh.corner(batch.lower[sample], 0);
    int b = first + MeshletMesh.corner(batch.lower[sample], 1);
    int c = first + MeshletMesh.corner(batch.lower[sample], 2);
    // With != the compiler leaves this as it is. Unrolling so short a loop costs more than its
    // body.
    for (int to = sample, from = 0, end = planes * stride;
        from != end;
        to += PLANE, from += stride) {
      p[A + to] = vertices[a + from];
      p[B + to] = vertices[b + from];
      p[C + to] = vertices[c + from];
    }
  }
}
