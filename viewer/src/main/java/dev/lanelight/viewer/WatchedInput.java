package dev.lanelight.viewer;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.asset.LocalSource;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.job.LoadedInput;
import dev.lanelight.job.MemoryEstimate;
import dev.lanelight.job.Session;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.input.InputLoader;
import dev.lanelight.job.input.InputReader;
import dev.lanelight.job.input.UsedFiles;
import dev.lanelight.job.option.RenderJobOptions;
import dev.lanelight.job.output.RenderSetup;
import dev.lanelight.job.report.Failure;
import dev.lanelight.model.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The input, as it was last read. It is read again once its files have changed. */
final class WatchedInput {
  /** The arguments of a picture, and what {@code render} would make of them. */
  record Shot(RenderArguments arguments, RenderSetup setup, List<String> warnings) {}

  private final Input input;
  private final InputReader reader;
  private final RenderArguments given;
  private final Session session;
  private final Workers workers;
  private final FileWatch watch;
  private int revision = -1;
  private InputReader.@Nullable Content content;
  private @Nullable Environment panorama;
  private @Nullable Failure failure;

  WatchedInput(
      Input input,
      InputReader reader,
      RenderArguments given,
      Session session,
      Workers workers,
      FileWatch watch) {
    this.input = input;
    this.reader = reader;
    this.given = given;
    this.session = session;
    this.workers = workers;
    this.watch = watch;
  }

  Input input() {
    return input;
  }

  boolean isCurrent() {
    return revision == watch.revision();
  }

  /** Returns why the last reading failed, if it did. */
  Optional<Failure> failure() {
    return Optional.ofNullable(failure);
  }

  /** Reads the input, and the files that options name. */
  void read(Activity activity, Consumer<String> warn) {
    revision = watch.revision();
    // Two large models need not fit in memory together.
    session.release();
    failure = null;
    activity.begin("Reading " + input.file());
    workers.onWork(activity::addRecords);
    try {
      RenderJobOptions options = given.parse();
      LoadedInput loaded =
          LoadedInput.of(input, readFiles(options), options.input(), options.scene());
      panorama = options.scene().files().isEmpty() ? null : loaded.setup().scene().environment();
      loaded.warnings().forEach(warn);
    } catch (IOException | RuntimeException | Error e) {
      failure = failureOf(e);
    } finally {
      activity.end();
    }
  }

  /** Describes what went wrong with this input, as {@code render} would. */
  Failure failureOf(Throwable thrown) {
    if (Failure.isOutOfMemory(thrown)) {
      session.release();
      return MemoryEstimate.failure(input.file(), thrown, MemoryEstimate.of(input));
    }
    return Failure.of(input.file(), thrown);
  }

  /** Returns the picture that a request asks for, at full quality. */
  Shot shot(ViewRequest request) throws IOException {
    RenderArguments arguments = request.applyTo(given).without("--samples");
    Shot shot = shot(arguments);
    // Intrinsics are in pixels, and so belong to one size.
    if (!arguments.has("--size") && shot.setup.scene().camera().intrinsics() == null) {
      arguments = arguments.plus("--size", request.size());
    }
    if (shot.setup.options().method() == RenderOptions.Method.PATH) {
      int samples = Math.min(request.pathSamples(), mostPathSamples());
      arguments = arguments.plus("--samples", Integer.toString(samples));
    }
    return shot(arguments);
  }

  /** Returns where the refining of a path-traced picture ends: sooner if the user said so. */
  int mostPathSamples() {
    return given.has("--samples")
        ? Math.min(Integer.parseInt(given.word("--samples")), ViewRequest.MAX_PATH_SAMPLES)
        : ViewRequest.MAX_PATH_SAMPLES;
  }

  private Shot shot(RenderArguments arguments) throws IOException {
    InputReader.Content file = Objects.requireNonNull(content);
    RenderJobOptions options = arguments.parse();
    LoadedInput loaded =
        session.reuseObjects(
            file.scene(),
            arguments.materialWords(),
            LoadedInput.of(input, file, options.input(), options.scene()));
    RenderSetup setup = options.scene().viewpoints().getFirst().applyTo(loaded.setup());
    if (panorama != null) {
      setup =
          new RenderSetup(setup.scene().toBuilder().environment(panorama).build(), setup.options());
    }
    return new Shot(arguments, setup, loaded.warnings());
  }

  private InputReader.Content readFiles(RenderJobOptions options) throws IOException {
    Source source = input.source();
    watch.clear();
    // Standard input and pipes can be read only once.
    boolean isFile = source != null && !source.localPath().filter(WatchedInput::isPipe).isPresent();
    if (source != null && isFile) {
      watch.add(source);
      content = null;
    }
    options
        .scene()
        .readFiles(
            name -> {
              Source file = new LocalSource(Path.of(name));
              watch.add(file);
              return file;
            });
    if (content == null) {
      UsedFiles used = new UsedFiles(List.of(), reader, workers);
      content =
          new InputLoader(reader, workers, used).load(input, isFile ? watch::add : file -> {});
    }
    return content;
  }

  private static boolean isPipe(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path);
  }
}
