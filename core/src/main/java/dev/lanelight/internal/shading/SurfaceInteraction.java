package dev.lanelight.internal.shading;

import static dev.lanelight.internal.kernel.Planes.A;
import static dev.lanelight.internal.kernel.Planes.C;
import static dev.lanelight.internal.kernel.Planes.CENTROID;
import static dev.lanelight.internal.kernel.Planes.CORNER;
import static dev.lanelight.internal.kernel.Planes.CORNER_NORMAL;
import static dev.lanelight.internal.kernel.Planes.HIT;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.ORIGIN;
import static dev.lanelight.internal.kernel.Planes.ORIGIN_WIDTH;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.SIDE;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.VIEW;

import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.texture.GradientKernels;
import dev.lanelight.model.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * The geometry at a batch's hits: rays, barycentrics, positions and differentials. Each quantity
 * that few features need is computed when one of them first asks.
 */
public final class SurfaceInteraction {
  private final SampleBatch batch;
  private final float[] rayRows = new float[12];
  private boolean parallel;
  private float spread;

  /** The runs that gave the batch its {@code HIT} and smooth {@code NORMAL}, if any did. */
  private @Nullable SampleBatch runs;

  /** The planes of their corners that have yet to be copied to the batch. */
  private int missingPlanes;

  private boolean hasFaceNormal;
  private boolean hasConeWidth;
  private boolean hasCentroid;

  SurfaceInteraction(SampleBatch batch) {
    this.batch = batch;
  }

  /** Starts on the rays through a tile of a view, and writes what they all share. */
  public void beginTile(View view, Tile tile) {
    runs = null;
    parallel = view.parallel();
    spread = parallel ? 0 : (float) view.step();
    view.rayRows(tile.left, tile.top, rayRows);
    batch.fill(ORIGIN_WIDTH, parallel ? view.step() : 0);
    if (parallel) {
      batch.fill(VIEW, view.pose().forward().times(-1));
    } else {
      batch.fill(ORIGIN, view.pose().eye());
    }
  }

  /** Completes {@code ORIGIN} and {@code VIEW} for the rays through the batch's pixel indices. */
  public void generateRays() {
    SurfaceKernels.of(batch.kernels).transformPixels(batch, parallel ? ORIGIN : VIEW, rayRows);
    if (!parallel) {
      PlaneKernels.of(batch.kernels).normalize(batch, VIEW, VIEW, ONE);
    }
  }

  /** Does the same for points of the tile, whose z is 0. */
  public void generateRays(int points) {
    PlaneKernels.of(batch.kernels).transform(batch, parallel ? ORIGIN : VIEW, points, rayRows);
    if (!parallel) {
      PlaneKernels.of(batch.kernels).normalize(batch, VIEW, VIEW, ONE);
    }
  }

  /** Halves the footprint of rays, whose jitter filters textures too. */
  public void narrowCones() {
    spread /= 2;
    batch.fill(ORIGIN_WIDTH, batch.planes[ORIGIN_WIDTH] / 2);
  }

  /**
   * Writes the camera ray, {@code BARYCENTRICS} and {@code SIDE} of each of the batch's pixel
   * indices.
   *
   * @param newRuns the samples' triangles as {@linkplain SurfaceKernels#repeatCorners runs}; empty
   *     if the batch has their corners
   */
  public void findHits(Instance instance, SampleBatch newRuns) {
    SurfaceKernels kernels = SurfaceKernels.of(batch.kernels);
    int planes = instance.renderMesh().layout().planes();
    transformCorners(newRuns.count > 0 ? newRuns : batch, instance);
    if (newRuns.count > 0 && !parallel && instance.hasTriangles()) {
      kernels.interpolateRuns(batch, newRuns, rayRows, instance.isMirrored() ? -1 : 1);
      runs = newRuns;
      missingPlanes = planes;
      return;
    }
    if (newRuns.count > 0) {
      kernels.repeatCorners(batch, newRuns, planes);
    }
    generateRays();
    findBarycentrics(instance);
  }

  /** Takes corners in an instance's own coordinates to render space. */
  public void transformCorners(Instance instance) {
    transformCorners(batch, instance);
  }

  private void transformCorners(SampleBatch corners, Instance instance) {
    PlaneKernels math = PlaneKernels.of(batch.kernels);
    for (int corner = A; instance.isMoved() && corner <= C; corner += CORNER) {
      math.transform(corners, corner, corner, instance.pointRows());
      math.transform(
          corners, corner + CORNER_NORMAL, corner + CORNER_NORMAL, instance.normalRows());
      math.normalize(corners, corner + CORNER_NORMAL, corner + CORNER_NORMAL, ONE);
    }
  }

  /** Writes {@code BARYCENTRICS} and {@code SIDE}, from the rays and corners in render space. */
  public void findBarycentrics(Instance instance) {
    runs = null;
    if (instance.hasTriangles()) {
      SurfaceKernels.of(batch.kernels).triangleBarycentrics(batch, instance.isMirrored() ? -1 : 1);
    } else {
      SurfaceKernels.of(batch.kernels).lineBarycentrics(batch);
      batch.fill(SIDE, 1);
    }
    SurfaceKernels.of(batch.kernels).clampBarycentrics(batch);
  }

  /** Writes {@code HIT} from the weights. */
  void findPositions() {
    hasFaceNormal = false;
    hasConeWidth = false;
    hasCentroid = false;
    if (runs == null) {
      SurfaceKernels.of(batch.kernels).interpolateVector(batch, HIT, A);
    }
  }

  /** Returns whether {@code NORMAL} holds the interpolated unit normal already. */
  boolean hasSmoothNormal() {
    return runs != null;
  }

  /** Writes the planes of corners A, B and C. */
  void needCorners() {
    if (runs != null && missingPlanes > 0) {
      SurfaceKernels.of(batch.kernels).repeatCorners(batch, runs, missingPlanes);
      missingPlanes = 0;
    }
  }

  /** Writes {@code GEOMETRIC_NORMAL}. */
  public void needFaceNormal() {
    if (!hasFaceNormal) {
      needCorners();
      SurfaceKernels.of(batch.kernels).faceNormal(batch);
    }
    hasFaceNormal = true;
  }

  /** Writes {@code HIT_WIDTH} and {@code GEOMETRIC_NORMAL}, from which footprints follow. */
  public void needConeWidth() {
    needFaceNormal();
    if (!hasConeWidth) {
      GradientKernels.of(batch.kernels).widenCone(batch, spread);
    }
    hasConeWidth = true;
  }

  /** Writes each hit's distance along the view axis, in the scene's units. */
  public void findDepth(int to, FrameContext frame) {
    int offset = SCRATCH + VECTOR;
    int axis = offset + VECTOR;
    batch.fill(offset, frame.view().pose().eye());
    SurfaceKernels.of(batch.kernels).subtract(batch, offset, HIT, offset);
    batch.fill(axis, frame.view().pose().forward());
    PlaneKernels.of(batch.kernels).dot(batch, to, offset, axis);
    PlaneKernels.of(batch.kernels).scale(batch, to, to, (float) (1 / frame.space().scale()), 0);
  }

  /** Writes {@code CENTROID}. */
  void needCentroid() {
    for (int axis = 0; !hasCentroid && axis < VECTOR; axis += PLANE) {
      SurfaceKernels.of(batch.kernels).average(batch, CENTROID + axis, A + axis);
    }
    hasCentroid = true;
  }

  /** Returns the plane at corner A of an optional attribute, or -1 if the mesh lacks it. */
  static int cornerPlane(Instance instance, Mesh.Attribute attribute) {
    int plane = instance.renderMesh().layout().planeOf(attribute);
    return plane < 0 ? -1 : A + plane * PLANE;
  }
}
