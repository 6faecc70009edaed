package dev.lanelight.viewer;

import dev.lanelight.Backend;
import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import dev.lanelight.Renderer;
import dev.lanelight.internal.image.PictureFormat;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.job.LoadedInput;
import dev.lanelight.job.Session;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.input.InputReader;
import dev.lanelight.job.option.RenderJobOptions;
import dev.lanelight.job.output.RenderSetup;
import dev.lanelight.job.report.Failure;
import dev.lanelight.job.report.FrameStatsFormat;
import dev.lanelight.job.report.JsonObject;
import dev.lanelight.viewer.WatchedInput.Shot;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Answers the page's requests for pictures and points. One thread uses it. */
final class FrameRenderer implements AutoCloseable {
  private static final int UNPROCESSABLE = 422;

  /** Each refinement of a path-traced picture has this many times the samples of the last. */
  private static final int SAMPLES_GROWTH = 4;

  @FunctionalInterface
  private interface Answer {
    Reply of(Renderer renderer, Shot shot) throws IOException;
  }

  private final Session session = new Session();
  private final KernelPrimer primer = new KernelPrimer();
  private final Workers workers;
  private final WatchedInput input;
  private final RenderArguments given;
  private final Activity activity;
  private final Consumer<String> warn;

  /** Whether the input has been drawn since it was read. Its first picture may be streamed. */
  private boolean drawn;

  private @Nullable ViewRequest toPrepare;
  private @Nullable Picture canvas;

  FrameRenderer(
      Input input,
      InputReader reader,
      RenderArguments given,
      FileWatch watch,
      Activity activity,
      Consumer<String> warn) {
    this.given = given;
    this.activity = activity;
    this.warn = warn;
    workers =
        new Workers(given.parse().backend().threads(Runtime.getRuntime().availableProcessors()));
    this.input = new WatchedInput(input, reader, given, session, workers, watch);
  }

  /** Reads the input unless it is current, and returns why it cannot be shown, if it cannot. */
  Optional<Failure> load() {
    if (!input.isCurrent()) {
      drawn = false;
      input.read(activity, warn);
    }
    return input.failure();
  }

  Reply frame(ViewRequest request, BooleanSupplier isStale) {
    return answer(request, isStale, (renderer, shot) -> draw(renderer, shot, request));
  }

  Reply pick(ViewRequest request, BooleanSupplier isStale) {
    return answer(
        request,
        isStale,
        (renderer, shot) ->
            Reply.json(
                new JsonObject()
                    .put(
                        "point",
                        CameraGeometry.pick(
                            renderer,
                            shot.setup(),
                            request.position("x"),
                            request.position("y")))));
  }

  /** Does what the first picture needs at any size, while the browser is still starting. */
  void prepareFirst() {
    prepare(new ViewRequest("width=1280&height=720"));
  }

  /** Uses the pause after an input's first picture to make later ones quick. */
  void getReady() {
    ViewRequest request = toPrepare;
    toPrepare = null;
    if (request != null) {
      if (given.parse().backend().backend() != Backend.SCALAR) {
        primer.start();
      }
      prepare(request);
    }
  }

  @Override
  public void close() {
    primer.close();
    session.close();
    workers.close();
  }

  private void prepare(ViewRequest request) {
    try {
      rendererFor(request, input.shot(request).setup(), () -> false);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // The next request meets the same failure, and reports it.
    } finally {
      activity.end();
    }
  }

  private Reply answer(ViewRequest request, BooleanSupplier isStale, Answer answer) {
    Failure failure = load().orElse(null);
    if (failure == null) {
      try {
        Shot shot = input.shot(request);
        return answer.of(rendererFor(request, shot.setup(), isStale), shot);
      } catch (CancellationException e) {
        throw e;
      } catch (IOException | RuntimeException | Error e) {
        canvas = null;
        failure = input.failureOf(e);
        failure.stackTrace().forEach(warn);
      } finally {
        activity.end();
      }
    }
    return Reply.text(UNPROCESSABLE, failure.message());
  }

  /** Returns a renderer that has prepared the scene, and gives up a frame once it is stale. */
  private Renderer rendererFor(ViewRequest request, RenderSetup setup, BooleanSupplier isStale) {
    String backend = request.backend();
    RenderArguments arguments = backend == null ? given : given.with("--backend", backend);
    Renderer renderer = session.renderer(arguments.parse().backend(), workers.threads());
    renderer.timeStages(true);
    // Every later frame needs the preparation too, so that is never given up.
    renderer.onProgress(fraction -> {});
    activity.begin("Preparing");
    if (!drawn || primer.isRunning()) {
      // For a single frame, auto keeps to the scalar kernels.
      renderer.expectFrames(1);
    }
    if (drawn) {
      renderer.prepare(setup.scene(), setup.options());
    } else {
      renderer.prepare(setup.scene(), setup.options(), 1);
    }
    giveUpIf(isStale);
    activity.begin("Rendering");
    renderer.onProgress(
        fraction -> {
          activity.progress(fraction);
          giveUpIf(isStale);
        });
    return renderer;
  }

  private Reply draw(Renderer renderer, Shot shot, ViewRequest request) throws IOException {
    RenderSetup setup =
        request.isDraft() ? Draft.of(shot.setup(), request.draftScale()) : shot.setup();
    RenderOptions options = setup.options().toBuilder().floats(false).raw(false).build();
    if (canvas == null
        || canvas.width() != options.width()
        || canvas.height() != options.height()) {
      canvas = Picture.blank(options);
    }
    Picture picture = canvas;
    long start = System.nanoTime();
    renderer.renderInto(setup.scene(), options, picture);
    JsonObject facts =
        new JsonObject()
            .putMillis("renderMs", (System.nanoTime() - start) / 1e6)
            .put("width", picture.width())
            .put("height", picture.height())
            .put("backend", renderer.stats().backend())
            .put("stats", FrameStatsFormat.json(renderer.stats()))
            .put("orbit", CameraGeometry.orbit(renderer, setup))
            .put("settings", settings(shot));
    if (!request.isDraft()) {
      describeFinished(facts, renderer, shot);
    }
    if (!drawn) {
      drawn = true;
      toPrepare = request;
    }
    if (request.isDraft() && !request.compress()) {
      return Reply.frame(facts.put("encoding", "runs"), PixelRuns.encode(picture.argb()));
    }
    boolean lossy = request.isDraft() && options.background() != null;
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    (lossy ? PictureFormat.JPEG : PictureFormat.PNG).write(picture, file, workers);
    return Reply.frame(
        facts.put("encoding", lossy ? "image/jpeg" : "image/png"),
        ByteBuffer.wrap(file.toByteArray()));
  }

  private void describeFinished(JsonObject facts, Renderer renderer, Shot shot) throws IOException {
    RenderJobOptions options = shot.arguments().parse();
    LoadedInput.checkWarnings(input.input(), renderer.warnings(), options.input());
    List<String> warnings = new ArrayList<>(shot.warnings());
    warnings.addAll(renderer.warnings());
    warnings.addAll(options.scene().optionWarnings(shot.setup()));
    facts
        .put("command", shot.arguments().command(input.input().file()))
        .put("triangles", shot.setup().scene().triangleCount())
        .put("warnings", warnings);
    RenderOptions picture = shot.setup().options();
    if (picture.method() == RenderOptions.Method.PATH
        && picture.layer() == RenderOptions.Layer.COLOR) {
      int samples = picture.pathSamples();
      int next = Math.min(SAMPLES_GROWTH * samples, input.mostPathSamples());
      facts.put("samples", samples).put("nextSamples", next > samples ? next : null);
    }
  }

  /** Returns what the panel's controls stand at, whether a scene file, an option or they set it. */
  private static JsonObject settings(Shot shot) {
    RenderOptions options = shot.setup().options();
    String shading = shot.arguments().word("--shading");
    return new JsonObject()
        .put("shading", shading.isEmpty() ? ViewRequest.FILES_SHADING : shading)
        .put("method", options.method().name().toLowerCase(Locale.ROOT))
        .put("layer", options.layer().name().toLowerCase(Locale.ROOT))
        .put("shadows", options.shadows())
        .put("edges", options.edges())
        .put("studio", shot.arguments().has("--studio"));
  }

  private static void giveUpIf(BooleanSupplier isStale) {
    if (isStale.getAsBoolean()) {
      throw new CancellationException("a newer request has come");
    }
  }
}
