package dev.lanelight.internal.integrator;

import dev.lanelight.FrameStats;
import dev.lanelight.Picture;
import dev.lanelight.Preparation;
import dev.lanelight.RenderOptions;
import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.film.Film;
import dev.lanelight.internal.film.Films;
import dev.lanelight.internal.geometry.MeshAccess;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.geometry.RenderSpace;
import dev.lanelight.internal.kernel.ScreenRegion;
import dev.lanelight.internal.light.FloorShadow;
import dev.lanelight.internal.light.FrameLights;
import dev.lanelight.internal.schedule.Counter;
import dev.lanelight.internal.schedule.FrameMonitor;
import dev.lanelight.internal.schedule.KernelSelector;
import dev.lanelight.internal.schedule.TileScheduler;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes a scene through preparation, the camera and an integrator to a picture. */
public final class Pipeline implements AutoCloseable {
  /** Above this, a scene's scratch memory is dropped before the next scene is prepared. */
  private static final long LARGE_SCENE_TRIANGLES = 1_000_000;

  /** What the choice between preparing and streaming was made for. */
  private record Plan(Preparation preparation, RenderOptions.Method method, long frames) {}

  private final KernelSelector kernels;
  private final TileScheduler<Workspace> scheduler;
  private Preparation preparation = Preparation.AUTO;
  private @Nullable SceneCache cache;
  private @Nullable Plan plan;
  private long framesOfScene;

  /** Takes the number of threads, and the source that each task asks for its kernels. */
  public Pipeline(int threads, KernelSelector kernels) {
    this.kernels = kernels;
    scheduler = new TileScheduler<>(threads, kernels, Workspace::new);
  }

  public void setPreparation(Preparation newPreparation) {
    preparation = newPreparation;
  }

  /** Does the work that this many frames of a scene share, unless it is cached. */
  public void prepare(Scene scene, RenderOptions options, long frames) {
    try {
      cacheFor(scene, options, frames)
          .integrator(LayerPass.of(List.of(options)).getFirst().options().method());
    } catch (RuntimeException | Error e) {
      checkFiles(scene);
      throw e;
    }
  }

  /** Does the same, unless {@link #prepare} has already said how many frames there will be. */
  public void prepareIfNew(Scene scene, RenderOptions options, long frames) {
    prepare(scene, options, cache != null && cache.scene().serves(scene) ? 1 : frames);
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
    render(scene, List.of(options), List.of(picture), timeStages, monitor);
  }

  /** Does the same for several layers of one frame, each with its options and its picture. */
  public void render(
      Scene scene,
      List<RenderOptions> layers,
      List<Picture> pictures,
      boolean timeStages,
      FrameMonitor monitor) {
    SceneCache cached = cacheFor(scene, layers.getFirst(), 1);
    scheduler.beginFrame(timeStages, monitor);
    try {
      List<LayerPass> passes = LayerPass.of(layers);
      FrameProgress progress = follow(cached.scene(), scene, passes, monitor);
      for (LayerPass pass : passes) {
        FrameContext frame = frameOf(cached, scene, pass.options());
        frame = frame.withOcclusion(cached.occlusion().ambientOcclusion(frame, scheduler));
        FloorShadow floor = cached.occlusion().floorShadow(frame, scheduler);
        List<Film> films = new ArrayList<>();
        for (int i : pass.layers()) {
          films.add(
              new Film(
                  pictures.get(i), layers.get(i), frame, cached.scene().subjectBounds(), floor));
        }
        renderRegions(
            cached.integrator(pass.options().method()), frame, new Films(films), progress);
      }
      framesOfScene++;
    } finally {
      scheduler.endFrame();
      // A file that changed explains any failure, and spoils a frame that seemed to succeed.
      for (Mesh mesh : cached.scene().streamedMeshes()) {
        MeshAccess.checkUnchanged(mesh);
      }
    }
  }

  /** Returns the camera of a scene that has been prepared, with nothing left to be fitted. */
  public Camera resolveCamera(Scene scene, RenderOptions options) {
    SceneCache cached =
        cache != null && cache.scene().serves(scene) ? cache : cacheFor(scene, options, 1);
    return cached.camera().resolve(scene.camera(), options.width(), options.height());
  }

  public FrameStats stats() {
    return scheduler.stats(cache == null ? 0 : cache.scene().triangleCount());
  }

  /** Returns whether any mesh of the current scene is streamed. */
  public boolean isStreaming() {
    return cache != null && !cache.scene().streamedMeshes().isEmpty();
  }

  /** Returns how many primitives of the current scene the camera is not fitted to. */
  public long outlierCount() {
    return cache == null ? 0 : cache.scene().outlierCount();
  }

  /** Returns whether the current scene has a subject, and the last frame showed none of it. */
  public boolean missedSubject() {
    return cache != null
        && !cache.scene().subjects().isEmpty()
        && scheduler.total(Counter.SUBJECT_SAMPLES) == 0;
  }

  /** Returns whether the current scene has lines or points. */
  public boolean hasLinesOrPoints() {
    return cache != null
        && cache.scene().subjects().stream().anyMatch(instance -> !instance.hasTriangles());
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

  private static FrameContext frameOf(SceneCache cached, Scene scene, RenderOptions options) {
    RenderSpace space = cached.scene().space();
    int perAxis = FrameContext.samplesPerAxis(options);
    View view = cached.camera().view(scene.camera(), options.width(), options.height(), perAxis);
    return new FrameContext(
        scene, options, space, view, new FrameLights(scene, options, space, view.pose()), null);
  }

  private FrameProgress follow(
      PreparedScene prepared, Scene scene, List<LayerPass> passes, FrameMonitor monitor) {
    long eachPass = prepared.streamed().primitiveCount();
    int views = StreamingPolicy.viewsOf(scene, passes.getLast().options()) + passes.size() - 1;
    kernels.expectStreaming(eachPass * views);
    long paths = passes.getFirst().paths();
    kernels.expectPaths(passes.getFirst().pathEquivalents());
    // Normals take one more pass.
    FrameProgress progress =
        new FrameProgress(
            monitor,
            eachPass * (views + passes.size()) + FrameProgress.PRIMITIVES_A_PATH * paths,
            passes);
    long unit = paths > 0 ? FrameProgress.PRIMITIVES_A_PATH : 1;
    scheduler.workers().onWork(count -> progress.primitivesRead(unit * count));
    return progress;
  }

  private void renderRegions(
      Integrator integrator, FrameContext frame, Films films, FrameProgress progress) {
    try {
      integrator.beginFrame(frame, films, scheduler);
      for (ScreenRegion region : integrator.regions(frame.view())) {
        integrator.beginRegion(region, films, scheduler);
        scheduler.forEachTile(
            region,
            workspace -> {
              integrator.renderTile(workspace, frame, films);
              progress.tileFinished(workspace.tile);
            });
      }
    } finally {
      integrator.endFrame();
    }
  }

  private SceneCache cacheFor(Scene scene, RenderOptions options, long expectedFrames) {
    boolean sameScene = cache != null && cache.scene().serves(scene);
    if (!sameScene && (cache == null || !cache.scene().sharesMeshWith(scene))) {
      // Two large models need not fit in memory together.
      if (cache != null && cache.scene().triangleCount() > LARGE_SCENE_TRIANGLES) {
        scheduler.releaseScratch();
      }
      cache = null;
      framesOfScene = 0;
    }
    // A series of unknown length is taken to be half done.
    long frames = Math.max(expectedFrames, framesOfScene + 1);
    if (cache != null && sameScene && planHolds(options, frames)) {
      return cache;
    }
    PreparedScene before = cache == null ? null : cache.scene();
    Set<Mesh> streamed = new StreamingPolicy(scene, options, before).choose(preparation, frames);
    plan = new Plan(preparation, options.method(), frames);
    if (cache == null || !sameScene || !streamed.equals(cache.scene().streamedMeshes())) {
      cache =
          new SceneCache(
              new PreparedScene(scene, streamed, before, scheduler.workers()), scheduler.workers());
    }
    return cache;
  }

  private boolean planHolds(RenderOptions options, long frames) {
    return plan != null
        && plan.preparation == preparation
        && plan.method == options.method()
        && (frames <= plan.frames || !isStreaming());
  }

  private static void checkFiles(Scene scene) {
    for (SceneObject object : scene.objects()) {
      if (object.geometry() instanceof Mesh mesh) {
        MeshAccess.checkUnchanged(mesh);
      }
    }
  }
}
