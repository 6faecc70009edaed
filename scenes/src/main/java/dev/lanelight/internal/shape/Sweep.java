package dev.lanelight.internal.shape;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Vec3;
import java.util.function.IntFunction;

/**
 * The surface that a moving circle leaves behind: a sphere, a cylinder, a torus or a tube.
 *
 * <p>Angles go through {@link StrictMath}, so a shape has the same bits on every machine.
 *
 * @param segments the number of edges around each ring
 * @param ringCount the number of rings; a closed sweep repeats the first as the last
 * @param rings gives each ring by its number, on any thread
 */
record Sweep(int segments, int ringCount, IntFunction<Ring> rings) {
  private static final int RINGS_PER_TASK = 64;

  /**
   * One position of the circle.
   *
   * @param axis the unit normal of the circle's plane; u runs counter-clockwise about it, and the
   *     surface faces outwards where the rings advance along it
   * @param seam the unit direction from the centre to where u is 0
   * @param rise the surface normal's component along the axis; a ring of a flat cap has 1 or -1
   * @param v the second texture coordinate
   */
  record Ring(Vec3 center, Vec3 axis, Vec3 seam, double radius, double rise, double v) {
    /** Returns a ring of a surface of revolution about the y axis, with its seam at the back. */
    static Ring aboutY(double y, double radius, double rise, double v) {
      return new Ring(new Vec3(0, y, 0), Vec3.Y, new Vec3(0, 0, -1), radius, rise, v);
    }

    private boolean coincidesWith(Ring other) {
      return radius == other.radius && center.equals(other.center);
    }
  }

  /** Returns the unit sphere with this many segments around its equator. */
  static Sweep sphere(int segments) {
    int bands = Math.max(2, segments / 2);
    return new Sweep(
        segments,
        bands + 1,
        ring -> {
          double v = (double) ring / bands;
          double y = -StrictMath.cos(Math.PI * v);
          return Ring.aboutY(y, ring == bands ? 0 : StrictMath.sin(Math.PI * v), y, v);
        });
  }

  /** Makes the mesh on the calling thread. */
  Mesh mesh() {
    try (Workers alone = new Workers(1)) {
      return mesh(alone);
    }
  }

  /** Makes the mesh, with normals and texture coordinates and without triangles of zero area. */
  Mesh mesh(Workers workers) {
    Ring[] all = new Ring[ringCount];
    forEachRing(workers, (worker, ring) -> all[ring] = rings.apply(ring));
    int[] firstCorner = new int[ringCount];
    for (int ring = 1; ring < ringCount; ring++) {
      int edgedRings = (all[ring - 1].radius > 0 ? 1 : 0) + (all[ring].radius > 0 ? 1 : 0);
      int triangles = all[ring].coincidesWith(all[ring - 1]) ? 0 : edgedRings * segments;
      firstCorner[ring] = firstCorner[ring - 1] + 3 * triangles;
    }
    Output output = new Output(segments, ringCount, firstCorner[ringCount - 1]);
    forEachRing(
        workers,
        (worker, ring) -> {
          output.fillRing(ring, all[ring]);
          if (ring > 0 && firstCorner[ring] > firstCorner[ring - 1]) {
            output.fillBand(ring - 1, all[ring - 1], all[ring], firstCorner[ring - 1]);
          }
        });
    return output.build();
  }

  private void forEachRing(Workers workers, Workers.Task task) {
    workers.forEach(
        Math.ceilDiv(ringCount, RINGS_PER_TASK),
        (worker, index) -> {
          int end = Math.min(ringCount, (index + 1) * RINGS_PER_TASK);
          for (int ring = index * RINGS_PER_TASK; ring < end; ring++) {
            task.run(worker, ring);
          }
        });
  }

  /**
   * The mesh's arrays. A ring has one vertex more than segments, since u is 0 and 1 at the seam.
   */
  private static final class Output {
    private final int segments;
    private final double[] cos;
    private final double[] sin;
    private final float[][] position;
    private final float[][] normal;
    private final float[][] uv;
    private final int[] corners;

    Output(int segments, int ringCount, int cornerCount) {
      this.segments = segments;
      cos = new double[segments + 1];
      sin = new double[segments + 1];
      for (int i = 0; i <= segments; i++) {
        cos[i] = StrictMath.cos(Math.TAU * (i % segments) / segments);
        sin[i] = StrictMath.sin(Math.TAU * (i % segments) / segments);
      }
      int vertices = ringCount * (segments + 1);
      position = new float[3][vertices];
      normal = new float[3][vertices];
      uv = new float[2][vertices];
      corners = new int[cornerCount];
    }

    void fillRing(int number, Ring ring) {
      int first = number * (segments + 1);
      Vec3 seam = ring.seam;
      Vec3 side = ring.axis.cross(seam);
      fillCircle(position, first, ring.center, seam.times(ring.radius), side.times(ring.radius));
      double outwards = Math.sqrt(1 - ring.rise * ring.rise);
      fillCircle(
          normal, first, ring.axis.times(ring.rise), seam.times(outwards), side.times(outwards));
      for (int i = 0; i <= segments; i++) {
        uv[0][first + i] = (float) i / segments;
        uv[1][first + i] = (float) ring.v;
      }
    }

    private void fillCircle(float[][] planes, int first, Vec3 center, Vec3 a, Vec3 b) {
      for (int i = 0; i <= segments; i++) {
        planes[0][first + i] = (float) (center.x() + cos[i] * a.x() + sin[i] * b.x());
        planes[1][first + i] = (float) (center.y() + cos[i] * a.y() + sin[i] * b.y());
        planes[2][first + i] = (float) (center.z() + cos[i] * a.z() + sin[i] * b.z());
      }
    }

    void fillBand(int number, Ring from, Ring to, int firstCorner) {
      int at = firstCorner;
      for (int i = 0; i < segments; i++) {
        int below = number * (segments + 1) + i;
        int above = below + segments + 1;
        if (from.radius > 0) {
          corners[at++] = below;
          corners[at++] = below + 1;
          corners[at++] = above + 1;
        }
        if (to.radius > 0) {
          corners[at++] = below;
          corners[at++] = above + 1;
          corners[at++] = above;
        }
      }
    }

    Mesh build() {
      return Mesh.builder(position[0], position[1], position[2], corners)
          .attribute(Mesh.Attribute.NORMAL, normal)
          .attribute(Mesh.Attribute.UV0, uv)
          .build();
    }
  }
}
