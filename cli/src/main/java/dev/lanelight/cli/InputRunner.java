package dev.lanelight.cli;

import dev.lanelight.cli.terminal.Reporter;
import dev.lanelight.cli.terminal.Terminal;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.job.MemoryEstimate;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.input.InputLoader;
import dev.lanelight.job.input.InputLoader.Loaded;
import dev.lanelight.job.input.LocalInputFinder;
import dev.lanelight.job.option.RenderSetup;
import dev.lanelight.job.option.SceneOptions;
import dev.lanelight.job.output.LocalOutputStore;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.OutputPlan;
import dev.lanelight.job.report.Failure;
import dev.lanelight.model.ColorSpace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works through a command's inputs in one JVM. A failure ends only the input that it belongs to.
 */
final class InputRunner implements AutoCloseable {
  /** What a command does with one input. */
  @FunctionalInterface
  interface Step {
    void run(Input input) throws IOException;
  }

  /** An input that is ready to render. */
  record Ready(RenderSetup setup, double loadMillis, List<String> warnings) {}

  private final Terminal terminal;
  private final Reporter reporter;
  private final List<Input> inputs;
  private final Workers workers;
  private final LocalOutputStore destinations;
  private final InputLoader loader;
  private final List<Failure> failures = new ArrayList<>();
  private @Nullable Input next;
  private long memoryNeed;

  InputRunner(
      List<String> arguments,
      @Nullable ColorSpace colorSpace,
      int threads,
      Terminal terminal,
      Reporter reporter) {
    this.terminal = terminal;
    this.reporter = reporter;
    workers = new Workers(threads);
    inputs = LocalInputFinder.find(arguments);
    destinations = new LocalOutputStore(terminal.out());
    loader = new InputLoader(terminal.in(), colorSpace, workers, destinations::protect);
    for (Input input : inputs) {
      if (input.path() != null) {
        destinations.protect(input.path());
      }
    }
  }

  static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  List<Input> inputs() {
    return inputs;
  }

  Workers workers() {
    return workers;
  }

  LocalOutputStore destinations() {
    return destinations;
  }

  List<Failure> failures() {
    return failures;
  }

  /** Refuses a plan that cannot serve these inputs and this terminal. */
  void check(OutputPlan plan) {
    plan.checkInputCount(inputs.size());
    if (plan.outputs("any").getFirst().name().equals(Output.STANDARD_OUTPUT)) {
      if (reporter.wantsJson()) {
        throw new IllegalArgumentException(
            "-o - and --json both need standard output; write the picture to a file");
      }
      if (terminal.outIsScreen()) {
        throw new IllegalArgumentException(
            "-o - would print a PNG file on the screen; redirect it, or name a file");
      }
    }
  }

  void forEach(List<Input> some, Step step) {
    for (int i = 0; i < some.size(); i++) {
      Input input = some.get(i);
      next = i + 1 < some.size() ? some.get(i + 1) : null;
      memoryNeed = MemoryEstimate.of(input);
      try {
        step.run(input);
      } catch (OutOfMemoryError e) {
        fail(MemoryEstimate.failure(input.file(), memoryNeed));
      } catch (IOException | RuntimeException | StackOverflowError e) {
        fail(Failure.of(input.file(), e));
      }
    }
  }

  /** Reads the input of the current step as it is. */
  Loaded load(Input input) throws IOException {
    Loaded loaded = loader.load(input);
    if (next != null) {
      loader.readAhead(next);
    }
    return loaded;
  }

  /** Reads the input of the current step, shows its warnings and lays the options over it. */
  Ready load(Input input, SceneOptions options) throws IOException {
    Loaded loaded = load(input);
    loaded.content().warnings().forEach(reporter::warning);
    RenderSetup setup = options.applyTo(loaded.content());
    options.idleOption(setup).ifPresent(reporter::warning);
    memoryNeed = MemoryEstimate.of(setup.scene(), setup.options());
    return new Ready(setup, loaded.millis(), loaded.content().warnings());
  }

  @Override
  public void close() {
    workers.close();
  }

  private void fail(Failure failure) {
    failures.add(failure);
    reporter.failure(failure);
  }
}
