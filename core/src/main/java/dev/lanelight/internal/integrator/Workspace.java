package dev.lanelight.internal.integrator;

import dev.lanelight.internal.film.Film;
import dev.lanelight.internal.film.FilmTile;
import dev.lanelight.internal.film.Films;
import dev.lanelight.internal.geometry.Instance;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.light.DepthRun;
import dev.lanelight.internal.raster.MeshletKernels;
import dev.lanelight.internal.raster.Projection;
import dev.lanelight.internal.raster.Rasterizer;
import dev.lanelight.internal.raster.StreamRasterizer;
import dev.lanelight.internal.raster.StreamedNormals;
import dev.lanelight.internal.raster.VisibleSamples;
import dev.lanelight.internal.ray.SceneBvh;
import dev.lanelight.internal.schedule.Counter;
import dev.lanelight.internal.schedule.Stage;
import dev.lanelight.internal.schedule.TileScheduler;
import dev.lanelight.internal.schedule.WorkerState;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.internal.shading.Shader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thread's scratch memory and the stages that work in it. It is reused from frame to frame. */
final class Workspace extends WorkerState {
  final Shader shader = new Shader(batch);
  final FilmTile filmTile = new FilmTile(tile, batch);
  final Rasterizer rasterizer = new Rasterizer(tile, profiler);
  final VisibleSamples samples = new VisibleSamples(tile, rasterizer, batch);

  final DepthRun depthRun = new DepthRun();
  private final List<FilmTile> moreFilmTiles = new ArrayList<>();
  private @Nullable WhittedTracer tracer;
  private @Nullable StreamRasterizer streamRasterizer;

  /** Computes the screen bounds of a projection's meshlets, on all threads. */
  static void boundMeshlets(
      TileScheduler<Workspace> scheduler, Projection projection, Stage stage) {
    scheduler.forEach(
        projection.boundTasks(),
        (workspace, task) -> {
          projection.bound(task, MeshletKernels.of(workspace.batch.kernels));
          workspace.profiler.lap(stage);
        });
  }

  /** Returns this thread's tracer for a hierarchy, which is made on first use. */
  WhittedTracer tracer(SceneBvh bvh) {
    if (tracer == null || !tracer.bvh().equals(bvh)) {
      tracer = new WhittedTracer(bvh, this);
    }
    return tracer;
  }

  StreamRasterizer streamRasterizer() {
    if (streamRasterizer == null) {
      streamRasterizer = new StreamRasterizer(tile, rasterizer, profiler);
    }
    return streamRasterizer;
  }

  /** Writes a tile in which there is no surface to each film. */
  void resolveEmpty(Films films) {
    for (int i = 0; i < films.size(); i++) {
      filmTile.resolveEmpty(films.get(i));
    }
  }

  /** Starts a tile of opaque surfaces on the first {@code count} films. */
  void beginOpaque(Films films, int count) {
    for (int i = 0; i < count; i++) {
      filmTileOf(films, i).beginOpaque(films.get(i));
    }
  }

  /** Records on those films the batch that the shader has begun. */
  void storeOpaque(Films films, int count, FrameContext frame) {
    for (int i = 0; i < count; i++) {
      if (!films.get(i).leavesOut(shader.instance())) {
        evaluate(films.get(i), frame);
        filmTileOf(films, i).storeOpaque(films.get(i));
        profiler.lap(Stage.RESOLVE);
      }
    }
  }

  void finishOpaque(Films films, int count) {
    for (int i = 0; i < count; i++) {
      filmTileOf(films, i).finishOpaque(films.get(i));
    }
  }

  /** Finds what a film records of the batch that the shader has begun. */
  void evaluate(Film film, FrameContext frame) {
    film.evaluate(shader, frame);
    profiler.lap(Stage.SHADE, batch.count, batch.kernels.lanes());
  }

  private FilmTile filmTileOf(Films films, int index) {
    if (index == films.size() - 1) {
      return filmTile;
    }
    while (moreFilmTiles.size() <= index) {
      moreFilmTiles.add(new FilmTile(tile, batch));
    }
    return moreFilmTiles.get(index);
  }

  /** Counts the batch, which shows an instance, as shaded. */
  void countShaded(Instance instance) {
    profiler.count(Counter.SAMPLES_SHADED, batch.count);
    profiler.count(Counter.SUBJECT_SAMPLES, instance.isFloor() ? 0 : batch.count);
  }

  /** Loads the next batch of visible samples with its barycentrics, or returns false at the end. */
  boolean nextBatch(PreparedScene scene, @Nullable StreamedNormals streamedNormals) {
    boolean found = samples.next(scene, streamedNormals);
    profiler.lap(Stage.COLLECT);
    if (found) {
      shader.interaction().findHits(samples.instance(), samples.runs());
    }
    return found;
  }
}
