package dev.lanelight.internal.integrator;

import dev.lanelight.internal.film.FilmTile;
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
import dev.lanelight.internal.shading.Shader;
import dev.lanelight.internal.shading.SurfaceInteraction;
import org.jspecify.annotations.Nullable;

/** One thread's scratch memory and the stages that work in it. It is reused from frame to frame. */
final class Workspace extends WorkerState {
  final Shader shader = new Shader(batch);
  final FilmTile filmTile = new FilmTile(tile, batch);
  final Rasterizer rasterizer = new Rasterizer(tile, profiler);
  final VisibleSamples samples = new VisibleSamples(tile, rasterizer, batch);

  final DepthRun depthRun = new DepthRun();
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
      SurfaceInteraction interaction = shader.interaction();
      interaction.generateRays();
      interaction.transformCorners(samples.instance());
      interaction.findBarycentrics(samples.instance());
    }
    return found;
  }
}
