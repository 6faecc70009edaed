package dev.lanelight.internal.integrator;

import dev.lanelight.FrameStats;
import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import dev.lanelight.internal.camera.CameraFit;
import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.film.Film;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.geometry.WorldSpace;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.light.PunctualLight;
import dev.lanelight.internal.schedule.FrameMonitor;
import dev.lanelight.internal.schedule.TileScheduler;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.model.Scene;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes a scene through preparation, the camera and an integrator to a picture. */
public final class Pipeline implements AutoCloseable {
  /** Above this, a scene's scratch memory is dropped before the next scene is prepared. */
  private static final long LARGE_SCENE_TRIANGLES = 1_000_000;

  /** A prepared scene, and what its frames share. */
  private record SceneCache(
      PreparedScene scene, CameraFit camera, Map<RenderOptions.Method, Integrator> integrators) {}

  private final TileScheduler<Workspace> scheduler;
  private @Nullable SceneCache cache;

  /** Takes the number of threads, and the source that each task asks for its kernels. */
  public Pipeline(int threads, Supplier<Kernels> kernels) {
    scheduler = new TileScheduler<>(threads, kernels, Workspace::new);
  }

  /** Does the work that a scene's frames share, unless it is cached. */
  public void prepare(Scene scene, RenderOptions options) {
    integrator(cacheFor(scene), options);
  }

  /**
   * Renders a frame into a picture.
   *
   * @throws CancellationException if the monitor cancels it; the prepared scene stays valid
   */
  public void render(
      Scene scene,
      RenderOptions options,
      Picture picture,
      boolean timeStages,
      FrameMonitor monitor) {
    SceneCache cached = cacheFor(scene);
    Integrator integrator = integrator(cached, options);
    WorldSpace space = cached.scene.space();
    int perAxis = FrameContext.samplesPerAxis(options);
    View view =
        cached.camera.view(scene.camera(), perAxis * options.width(), perAxis * options.height());
    FrameContext frame =
        new FrameContext(scene, options, space, view, PunctualLight.of(scene, space, view.pose()));
    Film film = new Film(picture, frame, cached.scene.subjectBounds());
    scheduler.beginFrame(timeStages, monitor);
    try {
      integrator.beginFrame(frame, film, scheduler);
      scheduler.renderTiles(
          view.width(),
          view.height(),
          monitor,
          workspace -> integrator.renderTile(workspace, frame, film));
    } finally {
      scheduler.endFrame();
    }
  }

  public FrameStats stats() {
    return scheduler.stats(cache == null ? 0 : cache.scene.triangleCount());
  }

  /** Drops the scene and all scratch memory, which a failure may have left half-written. */
  public void reset() {
    cache = null;
    scheduler.releaseScratch();
  }

  @Override
  public void close() {
    reset();
    scheduler.close();
  }

  private SceneCache cacheFor(Scene scene) {
    if (cache != null && cache.scene.serves(scene)) {
      return cache;
    }
    if (cache != null && !cache.scene.sharesMeshWith(scene)) {
      // Two large models need not fit in memory together.
      boolean large = cache.scene.triangleCount() > LARGE_SCENE_TRIANGLES;
      cache = null;
      if (large) {
        scheduler.releaseScratch();
      }
    }
    PreparedScene prepared =
        new PreparedScene(scene, cache == null ? null : cache.scene, scheduler.workers());
    cache =
        new SceneCache(
            prepared, new CameraFit(prepared), new EnumMap<>(RenderOptions.Method.class));
    return cache;
  }

  private Integrator integrator(SceneCache cached, RenderOptions options) {
    return cached.integrators.computeIfAbsent(
        options.method(),
        method ->
            switch (method) {
              case RASTER -> new RasterIntegrator(cached.scene);
              case RAYTRACE -> new WhittedIntegrator(cached.scene, scheduler.workers());
            });
  }
}
