package dev.lanelight.internal.integrator;

import static dev.lanelight.internal.kernel.Planes.ORIGIN;
import static dev.lanelight.internal.kernel.Planes.ORIGIN_WIDTH;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.VIEW;

import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.ray.Intersector;
import dev.lanelight.internal.ray.RayType;
import dev.lanelight.internal.shading.SurfaceInteraction;
import dev.lanelight.model.Vec3;
import java.util.Arrays;

/** Generates the rays through a tile's samples: the same ones that the rasterizer shades with. */
final class CameraRays {
  /** The rows of a tile that fill a block of rays. */
  static final int STRIP_ROWS = RayBlock.CAPACITY / Tile.SIZE;

  private final Tile tile;
  private final SampleBatch batch;
  private final SurfaceInteraction interaction;

  CameraRays(Tile tile, SampleBatch batch, SurfaceInteraction interaction) {
    this.tile = tile;
    this.batch = batch;
    this.interaction = interaction;
  }

  /** Completes rays whose count and pixel indices are set. They start at the near plane. */
  void generate(RayBlock rays, View view) {
    int count = rays.count;
    interaction.beginTile(view, tile);
    for (int first = 0; first < count; first += SampleBatch.CAPACITY) {
      batch.count = Math.min(SampleBatch.CAPACITY, count - first);
      System.arraycopy(rays.pixelIndex, first, batch.pixelIndices, 0, batch.count);
      interaction.generateRays();
      store(rays, first);
    }
    finish(rays, view);
  }

  /** Copies the batch's rays to a block. */
  void store(RayBlock rays, int first) {
    for (int axis = 0; axis < 3; axis++) {
      System.arraycopy(batch.planes, ORIGIN + axis * PLANE, rays.origin[axis], first, batch.count);
      System.arraycopy(batch.planes, VIEW + axis * PLANE, rays.view[axis], first, batch.count);
    }
    System.arraycopy(batch.planes, ORIGIN_WIDTH, rays.coneWidth, first, batch.count);
  }

  /** Gives stored rays all else that a camera ray has. */
  static void finish(RayBlock rays, View view) {
    int count = rays.count;
    findNearPlane(rays, view);
    for (float[] channel : rays.throughput) {
      Arrays.fill(channel, 0, count, 1);
    }
    Arrays.fill(rays.far, 0, count, Float.MAX_VALUE);
    Arrays.fill(rays.importance, 0, count, 1);
    Arrays.fill(rays.previousHit, 0, count, Intersector.MISS);
    Arrays.fill(rays.type, 0, count, RayType.CAMERA);
    Arrays.fill(rays.depth, 0, count, (byte) 0);
    Arrays.fill(rays.layers, 0, count, (short) 0);
  }

  /** Returns the distance along a ray of a reversed depth, given the distance of the near plane. */
  static float distanceAt(float reversedDepth, float nearPlane, View view) {
    if (reversedDepth <= 0) {
      return Float.MAX_VALUE;
    }
    return view.parallel()
        ? (float) ((1 - reversedDepth) * (view.far() - view.near()))
        : nearPlane / reversedDepth;
  }

  /** Parallel rays start on the near plane. */
  private static void findNearPlane(RayBlock rays, View view) {
    Vec3 forward = view.pose().forward();
    float backX = (float) -forward.x();
    float backY = (float) -forward.y();
    float backZ = (float) -forward.z();
    float depth = view.parallel() ? 0 : (float) view.near();
    float[] x = rays.view[0];
    float[] y = rays.view[1];
    float[] z = rays.view[2];
    for (int ray = 0; ray < rays.count; ray++) {
      rays.near[ray] = depth / (x[ray] * backX + y[ray] * backY + z[ray] * backZ);
    }
  }
}
