package dev.lanelight.job.input;

import dev.lanelight.internal.asset.LocalSource;
import dev.lanelight.internal.asset.MemorySource;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.load.Inputs;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.io.BadFileException;
import dev.lanelight.io.LoadedScene;
import dev.lanelight.model.ColorSpace;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads inputs, and can read a small one ahead while the one before it is drawn. */
public final class InputLoader {
  /** An input's scene, and how long it took to read. */
  public record Loaded(LoadedScene content, double millis) {}

  private record Ahead(Input input, FutureTask<Loaded> task) {}

  /** Larger files keep every thread busy by themselves, and two at once would double the memory. */
  private static final long READ_AHEAD_BYTES = 4 << 20;

  private final InputStream standardInput;
  private final @Nullable ColorSpace colorSpace;
  private final Workers workers;
  private final Consumer<Path> onUse;
  private @Nullable Ahead ahead;

  /** Makes a loader that tells {@code onUse}, from any thread, of each file that it reads. */
  public InputLoader(
      InputStream standardInput,
      @Nullable ColorSpace colorSpace,
      Workers workers,
      Consumer<Path> onUse) {
    this.standardInput = standardInput;
    this.colorSpace = colorSpace;
    this.workers = workers;
    this.onUse = onUse;
  }

  public Loaded load(Input input) throws IOException {
    Ahead started = ahead;
    ahead = null;
    if (started == null || !started.input().equals(input)) {
      return read(input, workers);
    }
    try {
      return started.task().get();
    } catch (ExecutionException e) {
      // Again, here: the failure may have come from sharing the memory with another input.
      return read(input, workers);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(input.file() + ": interrupted", e);
    }
  }

  /** Starts to read the input that {@link #load} will be asked for next, if that pays. */
  public void readAhead(Input next) {
    Path path = next.path();
    long bytes = path == null ? 0 : path.toFile().length();
    if (workers.threads() > 1 && bytes > 0 && bytes <= READ_AHEAD_BYTES) {
      FutureTask<Loaded> task = new FutureTask<>(() -> read(next, new Workers(1)));
      ahead = new Ahead(next, task);
      Thread.ofPlatform().daemon().name("lanelight-read-ahead").start(task);
    }
  }

  private Loaded read(Input input, Workers team) throws IOException {
    if (input.problem() != null) {
      throw new BadFileException(input.problem());
    }
    long start = System.nanoTime();
    LoadedScene content =
        input.file().startsWith(Input.DEMO) && input.path() == null
            ? Inputs.demo(input.file(), team)
            : Inputs.read(source(input), colorSpace, team);
    return new Loaded(content, (System.nanoTime() - start) / 1e6);
  }

  private Source source(Input input) throws IOException {
    Path path = input.path();
    Source here = new TrackedSource(new LocalSource(Path.of("")), onUse);
    if (path == null) {
      return new MemorySource("standard input", standardInput.readAllBytes(), here);
    }
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      // A pipe, such as a shell's <(command), can be read only once.
      try (InputStream pipe = Files.newInputStream(path)) {
        return new MemorySource(input.file(), pipe.readAllBytes(), here);
      }
    }
    return new TrackedSource(new LocalSource(path), onUse);
  }
}
