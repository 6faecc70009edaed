package dev.lanelight.cli;

import dev.lanelight.cli.terminal.ReadStatus;
import dev.lanelight.cli.terminal.Reporter;
import dev.lanelight.cli.terminal.Terminal;
import dev.lanelight.internal.asset.LocalSource;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.io.BadFileException;
import dev.lanelight.job.LoadedInput;
import dev.lanelight.job.MemoryEstimate;
import dev.lanelight.job.OutputWriter;
import dev.lanelight.job.Session;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.input.InputLoader;
import dev.lanelight.job.input.InputReader;
import dev.lanelight.job.input.LocalInputFinder;
import dev.lanelight.job.input.UnsupportedFormats;
import dev.lanelight.job.input.UsedFiles;
import dev.lanelight.job.option.InputOptions;
import dev.lanelight.job.option.SceneOptions;
import dev.lanelight.job.output.LocalOutputStore;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.OutputPlan;
import dev.lanelight.job.report.Failure;
import dev.lanelight.model.ColorSpace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a command's inputs in turn, in one JVM. A failure ends only the input that it belongs to.
 */
final class InputRunner implements AutoCloseable {
  /** What a command does with one input. */
  @FunctionalInterface
  interface Step {
    void run(Input input) throws IOException;
  }

  private final InputOptions options;
  private final Terminal terminal;
  private final Reporter reporter;
  private final List<Input> inputs;
  private final Workers workers;
  private final UsedFiles usedFiles;
  private final OutputWriter writer;
  private final InputLoader loader;
  private final List<Failure> failures = new ArrayList<>();
  private Runnable freeMemory = () -> {};
  private @Nullable Input next;
  private long memoryEstimate;
  private @Nullable Session session;
  private List<String> materialOptions = List.of();

  InputRunner(
      List<String> arguments,
      InputOptions options,
      @Nullable SceneOptions scene,
      int threads,
      Terminal terminal,
      Reporter reporter) {
    this.options = options;
    this.terminal = terminal;
    this.reporter = reporter;
    ColorSpace colorSpace = scene == null ? null : scene.colorSpace();

    InputReader reader = new InputReader(terminal.in(), colorSpace, confinement(options.confine()));
    workers = new Workers(threads);
    UnsupportedFormats unsupported = new UnsupportedFormats();
    inputs = LocalInputFinder.find(arguments, unsupported);
    usedFiles = new UsedFiles(inputs, reader, workers);
    if (scene != null) {
      scene.files().forEach(usedFiles::add);
    }
    writer = new OutputWriter(new LocalOutputStore(terminal.out()), usedFiles);
    loader = new InputLoader(reader, workers, usedFiles);
    String warning = unsupported.warning().orElse(null);
    if (warning != null && options.strict()) {
      reporter.failure(Failure.badInput(null, warning + " (an error under --strict)"));
    } else if (warning != null) {
      reporter.warning(warning);
    }
  }

  static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Keeps inputs in a session, for a command with these material options. */
  void useSession(Session shared, List<String> materialArguments) {
    session = shared;
    materialOptions = materialArguments;
    loader.useCache(shared.inputs());
  }

  List<Input> inputs() {
    return inputs;
  }

  Workers workers() {
    return workers;
  }

  OutputWriter writer() {
    return writer;
  }

  List<Failure> failures() {
    return failures;
  }

  /** Returns whether a file is protected, or used by an input that has been read. */
  boolean uses(Path file) {
    return usedFiles.contains(new LocalSource(file));
  }

  /** Keeps a file that the command reads, besides its inputs, from being replaced. */
  void protect(String file) {
    usedFiles.add(new LocalSource(Path.of(file)));
  }

  /**
   * Sets what frees memory after an input has run out of it, so that the next has the whole heap.
   */
  void onOutOfMemory(Runnable action) {
    freeMemory = action;
  }

  /** Refuses a plan that cannot serve these inputs and this terminal. */
  void check(OutputPlan plan) {
    plan.checkInputCount(inputs.size());
    if (plan.outputs("any").getFirst().name().equals(Output.STANDARD_OUTPUT)) {
      if (reporter.wantsJson()) {
        throw new IllegalArgumentException(
            "-o - and --json both need standard output; write the picture to a file");
      }
      if (terminal.outIsTty()) {
        throw new IllegalArgumentException(
            "-o - would print a PNG file on the screen; redirect it, or name a file");
      }
    }
  }

  void forEach(List<Input> some, Step step) {
    for (int i = 0; i < some.size(); i++) {
      Input input = some.get(i);
      next = i + 1 < some.size() ? some.get(i + 1) : null;
      memoryEstimate = MemoryEstimate.of(input);
      try {
        step.run(input);
      } catch (IOException | RuntimeException | Error e) {
        Failure failure;
        if (Failure.isOutOfMemory(e)) {
          freeMemory.run();
          if (session != null) {
            session.release();
          }
          failure = MemoryEstimate.failure(input.file(), e, memoryEstimate);
        } else {
          failure = Failure.of(input.file(), e);
        }
        failures.add(failure);
        reporter.failure(failure);
      }
    }
  }

  /** Reads the input of the current step as it is. */
  InputReader.Content read(Input input) throws IOException {
    InputReader.Content content;
    ReadStatus status = ReadStatus.start(reporter, input.file(), workers);
    try (status) {
      content = loader.load(input);
    }
    if (next != null) {
      loader.readAhead(next);
    }
    return content;
  }

  /** Reads the input of the current step, shows its warnings and applies the options to it. */
  LoadedInput load(Input input, SceneOptions sceneOptions) throws IOException {
    InputReader.Content content = read(input);
    memoryEstimate = MemoryEstimate.of(content.scene().scene(), content.scene().options());
    if (!options.strict()) {
      content.scene().warnings().forEach(reporter::warning);
    }
    LoadedInput loaded = LoadedInput.of(input, content, options, sceneOptions);
    sceneOptions.optionWarnings(loaded.setup()).forEach(reporter::optionWarning);
    memoryEstimate = MemoryEstimate.of(loaded.setup().scene(), loaded.setup().options());
    return session == null
        ? loaded
        : session.reuseObjects(content.scene(), materialOptions, loaded);
  }

  @Override
  public void close() {
    workers.close();
  }

  /** Checks the options, and reads the files that they name, whose faults end the whole command. */
  static void checkAndRead(SceneOptions scene) {
    scene.check();
    try {
      scene.readFiles(name -> new LocalSource(Path.of(name)));
    } catch (BadFileException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static @Nullable Source confinement(@Nullable String folder) {
    if (folder != null && !LocalOutputStore.isFolder(folder)) {
      throw new IllegalArgumentException(
          folder + ": no such folder; check the path after --confine");
    }
    return folder == null ? null : new LocalSource(Path.of(folder));
  }
}
