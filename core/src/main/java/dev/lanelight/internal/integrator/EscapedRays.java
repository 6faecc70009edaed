package dev.lanelight.internal.integrator;

import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.GREEN;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.RESULT;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;

import dev.lanelight.internal.film.FilmTile;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.ray.Intersector;
import dev.lanelight.internal.ray.RayType;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.model.Color;

/**
 * Adds what rays see that hit nothing. Reflected and refracted ones see the environment. Without
 * one, a classical mirror shows the background, and the other rays leave their samples for the film
 * to add it.
 */
final class EscapedRays {
  private final SampleBatch batch;
  private final HitBatcher batcher;
  private final FilmTile filmTile;
  private final int[] batchRays = new int[SampleBatch.CAPACITY];

  EscapedRays(SampleBatch batch, HitBatcher batcher, FilmTile filmTile) {
    this.batch = batch;
    this.batcher = batcher;
    this.filmTile = filmTile;
  }

  /** Takes a block that has been traced, before any of its hits are in the batch. */
  void add(RayBlock rays, FrameContext frame) {
    Color background = frame.options().background();
    boolean showsEnvironment = frame.options().environmentBackground();
    batch.count = 0;
    for (int ray = 0; ray < rays.count; ray++) {
      if (batcher.primitive(ray) != Intersector.MISS) {
        continue;
      }
      boolean reflected = rays.type[ray] == RayType.REFLECTED;
      boolean metalRough = reflected && rays.fromMetalRough[ray];
      if (rays.type[ray] != RayType.CAMERA
          && (showsEnvironment || frame.lighting().rig(metalRough).environment() != null)) {
        batchRays[batch.count++] = ray;
        if (batch.count == SampleBatch.CAPACITY) {
          addEnvironment(rays, frame);
        }
      } else if (!reflected) {
        addAbsorption(rays, ray);
      } else if (background != null && !metalRough) {
        addLight(
            rays,
            ray,
            (float) background.red(),
            (float) background.green(),
            (float) background.blue());
      }
    }
    if (batch.count > 0) {
      addEnvironment(rays, frame);
    }
  }

  private void addEnvironment(RayBlock rays, FrameContext frame) {
    float[] p = batch.planes;
    for (int axis = 0; axis < 3; axis++) {
      for (int i = 0; i < batch.count; i++) {
        p[SCRATCH + axis * PLANE + i] = -rays.view[axis][batchRays[i]];
      }
    }
    frame.lighting().environment().findRadiance(batch, RESULT, SCRATCH);
    for (int i = 0; i < batch.count; i++) {
      int ray = batchRays[i];
      addLight(rays, ray, p[RESULT + i], p[RESULT + GREEN + i], p[RESULT + BLUE + i]);
      if (rays.type[ray] == RayType.REFRACTED) {
        filmTile.planes()[FilmTile.ALPHA_PLANE + rays.pixelIndex[ray]] += rays.clearest(ray);
      }
    }
    batch.count = 0;
  }

  private void addLight(RayBlock rays, int ray, float red, float green, float blue) {
    float[] planes = filmTile.planes();
    int pixelIndex = rays.pixelIndex[ray];
    planes[pixelIndex] += rays.throughput[0][ray] * red;
    planes[Tile.AREA + pixelIndex] += rays.throughput[1][ray] * green;
    planes[2 * Tile.AREA + pixelIndex] += rays.throughput[2][ray] * blue;
  }

  private void addAbsorption(RayBlock rays, int ray) {
    float red = rays.throughput[0][ray];
    if (red != rays.throughput[1][ray] || red != rays.throughput[2][ray]) {
      float[] absorbed = filmTile.absorption().planes();
      for (int channel = 0; channel < 3; channel++) {
        absorbed[channel * Tile.AREA + rays.pixelIndex[ray]] +=
            rays.clearest(ray) - rays.throughput[channel][ray];
      }
    }
  }
}
