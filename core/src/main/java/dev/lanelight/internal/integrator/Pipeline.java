package dev.lanelight.internal.integrator;

import dev.lanelight.FrameStats;
import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import dev.lanelight.internal.camera.CameraFit;
import dev.lanelight.internal.camera.DepthRange;
import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.film.Film;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.geometry.WorldSpace;
import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.Tile;
import dev.lanelight.internal.light.PunctualLight;
import dev.lanelight.internal.schedule.TileScheduler;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.model.Scene;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes a scene through preparation, the camera and a painter to a picture. */
public final class Pipeline implements AutoCloseable {
  /** A prepared scene, and what its frames build up. */
  private record Stock(
      PreparedScene scene, CameraFit camera, Map<RenderOptions.Method, Integrator> painters) {}

  private final TileScheduler crew;
  private @Nullable Stock stock;

  /** Takes the number of threads, and the source that each task asks for its kernels. */
  public Pipeline(int threads, Supplier<Kernels> kernels) {
    crew = new TileScheduler(new Workers(threads), kernels);
  }

  public void prepare(Scene scene, RenderOptions options) {
    painter(stock(scene), options);
  }

  /** Renders a frame, and tells {@code progress} the share of its tiles that are done. */
  public void render(
      Scene scene,
      RenderOptions options,
      Picture picture,
      boolean timeStages,
      DoubleConsumer progress) {
    Stock current = stock(scene);
    Integrator painter = painter(current, options);
    WorldSpace space = current.scene.space();
    int across = FrameContext.samplesAcross(options);
    View view =
        current.camera.view(scene.camera(), across * options.width(), across * options.height());
    FrameContext setting =
        new FrameContext(scene, options, space, view, PunctualLight.of(scene, space, view.pose()));
    DepthRange depths = DepthRange.of(current.scene.subjectBounds(), view.pose());
    Film output =
        new Film(
            picture,
            options,
            new DepthRange(
                Math.max(depths.near(), view.near()) / space.scale(),
                depths.far() / space.scale()));
    crew.beginFrame(timeStages);
    painter.beginFrame(setting, crew);
    int tiles = Tile.count(view.width(), view.height());
    AtomicInteger done = new AtomicInteger();
    crew.forEach(
        tiles,
        (workspace, number) -> {
          workspace.tile.moveTo(number, view.width(), view.height());
          painter.paint(workspace, setting, output);
          progress.accept((double) done.incrementAndGet() / tiles);
        });
  }

  public FrameStats stats() {
    return crew.stats(stock == null ? 0 : stock.scene.triangleCount());
  }

  /** Drops the scene and all scratch memory, which a failure may have left half-written. */
  public void forget() {
    stock = null;
    crew.forget();
  }

  @Override
  public void close() {
    forget();
    crew.workers().close();
  }

  private Stock stock(Scene scene) {
    if (stock != null && stock.scene.serves(scene)) {
      return stock;
    }
    if (stock != null && !stock.scene.sharesMeshWith(scene)) {
      // Two large models need not fit in memory together.
      boolean large = stock.scene.triangleCount() > 1_000_000;
      stock = null;
      if (large) {
        crew.forget();
      }
    }
    PreparedScene prepared =
        new PreparedScene(scene, stock == null ? null : stock.scene, crew.workers());
    stock = new Stock(prepared, new CameraFit(prepared), new EnumMap<>(RenderOptions.Method.class));
    return stock;
  }

  private Integrator painter(Stock stock, RenderOptions options) {
    return stock.painters.computeIfAbsent(
        options.method(),
        method ->
            switch (method) {
              case RASTER -> new RasterIntegrator(stock.scene);
              case RAYTRACE -> new WhittedIntegrator(stock.scene, crew.workers());
            });
  }
}
