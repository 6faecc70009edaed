package dev.lanelight.internal.load;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.geometry.BatchLoop;
import dev.lanelight.internal.geometry.BatchScratch;
import dev.lanelight.internal.geometry.MeshAccess;
import dev.lanelight.internal.geometry.MeshSource;
import dev.lanelight.internal.geometry.PrimitiveBatch;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.Arrays;

/**
 * The box around a scene's vertices, found without loading a mesh that stays in its file. {@link
 * Scene#bounds} is larger where objects are rotated.
 */
public final class TightBounds {
  private TightBounds() {}

  public static Bounds of(Scene scene, Workers workers) {
    BatchScratch[] scratch = new BatchScratch[workers.threads()];
    Arrays.setAll(scratch, worker -> new BatchScratch());
    Bounds bounds = Bounds.EMPTY;
    for (SceneObject object : scene.objects()) {
      boolean moved = !object.transform().equals(Transform.IDENTITY);
      bounds = bounds.union(moved ? of(object, workers, scratch) : object.bounds());
    }
    return bounds;
  }

  private static Bounds of(SceneObject object, Workers workers, BatchScratch[] scratch) {
    Mesh mesh = object.geometry().mesh();
    MeshSource source = MeshAccess.source(mesh);
    Bounds[] boxes = new Bounds[workers.threads()];
    Arrays.fill(boxes, Bounds.EMPTY);
    try {
      workers.forEach(
          BatchLoop.runs(source.primitiveCount()),
          (worker, run) ->
              boxes[worker] =
                  boxes[worker].union(ofRun(source, run, object.transform(), scratch[worker])));
    } finally {
      MeshAccess.checkUnchanged(mesh);
    }
    return Arrays.stream(boxes).reduce(Bounds.EMPTY, Bounds::union);
  }

  /** Returns the box around the finite corners of one run of primitives. */
  private static Bounds ofRun(
      MeshSource source, int run, Transform transform, BatchScratch scratch) {
    Vec3 x = transform.direction(Vec3.X);
    Vec3 y = transform.direction(Vec3.Y);
    Vec3 z = transform.direction(Vec3.Z);
    Range[] ranges = {
      new Range(x.x(), y.x(), z.x()), new Range(x.y(), y.y(), z.y()), new Range(x.z(), y.z(), z.z())
    };
    long end = Math.min(source.primitiveCount(), (run + 1L) * BatchLoop.RUN);
    for (long first = (long) run * BatchLoop.RUN; first < end; first += PrimitiveBatch.CAPACITY) {
      source.readRange(first, end, scratch.batch);
      for (int corner = 0; corner < source.corners(); corner++) {
        source.readPositions(scratch.batch, corner, scratch.planes, 0);
        for (Range range : ranges) {
          range.add(scratch.planes, scratch.batch.count);
        }
      }
    }
    if (ranges[0].least > ranges[0].greatest) {
      return Bounds.EMPTY;
    }
    Vec3 origin = transform.point(source.origin());
    return new Bounds(
        origin.plus(new Vec3(ranges[0].least, ranges[1].least, ranges[2].least)),
        origin.plus(new Vec3(ranges[0].greatest, ranges[1].greatest, ranges[2].greatest)));
  }

  /** The least and greatest finite a·x + b·y + c·z so far. */
  private static final class Range {
    private final double a;
    private final double b;
    private final double c;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;

    Range(double a, double b, double c) {
      this.a = a;
      this.b = b;
      this.c = c;
    }

    void add(float[] planes, int count) {
      for (int i = 0; i < count; i++) {
        double value = a * planes[i] + b * planes[PLANE + i] + c * planes[2 * PLANE + i];
        if (Double.isFinite(value)) {
          least = Math.min(least, value);
          greatest = Math.max(greatest, value);
        }
      }
    }
  }
}
