package dev.lanelight.frame;

import dev.lanelight.FrameStats;
import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import dev.lanelight.kernel.Kernels;
import dev.lanelight.kernel.Tile;
import dev.lanelight.model.Scene;
import dev.lanelight.parallel.Workers;
import dev.lanelight.prepare.PreparedScene;
import dev.lanelight.prepare.Space;
import dev.lanelight.resolve.Output;
import dev.lanelight.shade.Lamp;
import dev.lanelight.shade.Setting;
import dev.lanelight.view.CameraFit;
import dev.lanelight.view.DepthRange;
import dev.lanelight.view.View;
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
      PreparedScene scene, CameraFit camera, Map<RenderOptions.Method, Painter> painters) {}

  private final Crew crew;
  private @Nullable Stock stock;

  /** Takes the number of threads, and the source that each task asks for its kernels. */
  public Pipeline(int threads, Supplier<Kernels> kernels) {
    crew = new Crew(new Workers(threads), kernels);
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
    Painter painter = painter(current, options);
    Space space = current.scene.space();
    int across = Setting.samplesAcross(options);
    View view =
        current.camera.view(scene.camera(), across * options.width(), across * options.height());
    Setting setting = new Setting(scene, options, space, view, Lamp.of(scene, space, view.pose()));
    DepthRange depths = DepthRange.of(current.scene.subjectBounds(), view.pose());
    Output output =
        new Output(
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

  private Painter painter(Stock stock, RenderOptions options) {
    return stock.painters.computeIfAbsent(
        options.method(),
        method ->
            switch (method) {
              case RASTER -> new RasterPainter(stock.scene);
              case RAYTRACE -> new TracePainter(stock.scene, crew.workers());
            });
  }
}
