package dev.lanelight.internal.integrator;

import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.film.Films;
import dev.lanelight.internal.geometry.MeshSource;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.geometry.StreamedInstances;
import dev.lanelight.internal.geometry.StreamedMesh;
import dev.lanelight.internal.geometry.VisibleCorners;
import dev.lanelight.internal.kernel.ScreenRegion;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.raster.Projection;
import dev.lanelight.internal.raster.StreamedNormals;
import dev.lanelight.internal.raster.VisibilityBuffer;
import dev.lanelight.internal.schedule.MemoryBudget;
import dev.lanelight.internal.schedule.Stage;
import dev.lanelight.internal.schedule.TileScheduler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/** The passes of a frame over its streamed meshes, which come before the tiles that they fill. */
final class StreamPass {
  /**
   * A visible sample may have three points of its own, each with a normal, six faces and some
   * creases.
   */
  private static final int NORMAL_BYTES_A_POINT = 32;

  /** In a soup, a point also has an entry in a hash table, which is sized for every corner. */
  private static final int SOUP_BYTES_A_CORNER = 25;

  /** Two ranked bit sets over all vertices. */
  private static final double BYTES_A_VERTEX = 0.5;

  private final StreamedInstances streamed;

  StreamPass(PreparedScene scene) {
    streamed = scene.streamed();
  }

  /**
   * Divides a view into regions whose visibility buffer and normals fit in memory. Each is a pass
   * over the meshes, so there are as few as can be; the pixels do not depend on them.
   */
  List<ScreenRegion> regions(View view) {
    if (streamed.isEmpty()) {
      return List.of(ScreenRegion.whole(view.width(), view.height()));
    }
    int width = Math.min(view.width(), VisibilityBuffer.MAX_SIDE);
    long free = MemoryBudget.free(bytesFor((long) width * view.height()));
    int bands = Math.ceilDiv(view.height(), VisibilityBuffer.MAX_SIDE);
    while (bandHeight(view, bands) > Tile.SIZE
        && bands < view.height()
        && bytesFor((long) width * bandHeight(view, bands)) > free) {
      bands++;
    }
    int height = bandHeight(view, bands);
    List<ScreenRegion> regions = new ArrayList<>();
    for (int top = 0; top < view.height(); top += height) {
      for (int left = 0; left < view.width(); left += width) {
        regions.add(
            new ScreenRegion(
                left,
                top,
                Math.min(width, view.width() - left),
                Math.min(height, view.height() - top)));
      }
    }
    return regions;
  }

  /** Fills a projection's visibility buffer with a region of the instances that it includes. */
  void rasterize(
      Projection projection,
      ScreenRegion region,
      TileScheduler<Workspace> scheduler,
      boolean shadow) {
    VisibilityPass.run(streamed, projection, region, scheduler, shadow);
  }

  /** Computes the normals that shading a region will ask for, once it has been rasterized. */
  StreamedNormals findNormals(
      Projection projection, ScreenRegion region, Films films, TileScheduler<Workspace> scheduler) {
    Set<StreamedInstances.Part> needing = Collections.newSetFromMap(new IdentityHashMap<>());
    boolean anySoup = false;
    for (StreamedInstances.Part part : streamed.parts()) {
      if (needsNormals(part, films) && !hasAllNormals(part.mesh(), region, scheduler)) {
        needing.add(part);
      }
      anySoup |= part.mesh().reader().topology() == MeshSource.Topology.SOUP;
    }
    boolean anyNeeded = !needing.isEmpty();
    AtomicLong runs = new AtomicLong(anySoup ? 0 : Long.MAX_VALUE);
    if (anySoup && anyNeeded) {
      scheduler.forEachTile(
          region, workspace -> runs.addAndGet(projection.visibility().countRuns(workspace.tile)));
    }
    StreamedNormals visible = new StreamedNormals(streamed, runs.get(), needing::contains);
    if (anyNeeded) {
      scheduler.stream(
          kernels ->
              scheduler.timed(
                  Stage.NORMALS,
                  () -> {
                    scheduler.forEachTile(
                        region,
                        workspace -> {
                          if (workspace.rasterizer.loadStreamed(projection)) {
                            workspace.samples.streamed().mark(streamed, visible);
                          }
                        });
                    for (VisibleCorners corners : visible.all()) {
                      corners.computeNormals(scheduler.workers(), kernels);
                    }
                  }));
    }
    return visible;
  }

  private static boolean needsNormals(StreamedInstances.Part part, Films films) {
    return part.instance().hasTriangles()
        && films.usesVertexNormals(part.material().material().shading());
  }

  /** Unless a mesh is huge, reading all its normals in order is quicker than those that show. */
  private static boolean hasAllNormals(
      StreamedMesh mesh, ScreenRegion region, TileScheduler<Workspace> scheduler) {
    // Meshes may share their vertex arrays, and each use a few.
    long most = Math.min(2L * region.width() * region.height(), 3 * mesh.reader().primitiveCount());
    return mesh.reader().vertexCount() <= most && mesh.hasAllNormals(scheduler.workers());
  }

  private static int bandHeight(View view, int bands) {
    return Math.ceilDiv(Math.ceilDiv(view.height(), bands), Tile.SIZE) * Tile.SIZE;
  }

  /** Returns the most that a region can need. */
  private long bytesFor(long samples) {
    long vertices = 0;
    long soupCorners = 0;
    for (StreamedInstances.Part part : streamed.parts()) {
      MeshSource source = part.mesh().reader();
      if (part.instance().hasTriangles() && part.from() == 0) {
        boolean soup = source.topology() == MeshSource.Topology.SOUP;
        vertices += soup ? 0 : source.vertexCount();
        soupCorners += soup ? source.vertexCount() : 0;
      }
    }
    // Six corners of a soup share a point.
    long points = Math.min(3 * samples, vertices + soupCorners / 6);
    return Long.BYTES * samples
        + NORMAL_BYTES_A_POINT * points
        + SOUP_BYTES_A_CORNER * Math.min(3 * samples, soupCorners)
        + (long) (BYTES_A_VERTEX * vertices);
  }
}
