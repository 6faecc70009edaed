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
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads inputs from files, pipes and generators, within the folder of {@code --confine}.
 * Thread-safe.
 */
public final class InputReader {
  /**
   * What an input holds.
   *
   * @param source where it was read from; null for a demo
   */
  public record Content(LoadedScene scene, @Nullable Source source, double millis) {}

  private final InputStream standardInput;
  private final @Nullable ColorSpace colorSpace;
  private final @Nullable Source confine;

  /**
   * The bytes of the pipes that were read before their turn, since a pipe can be read only once.
   */
  private final Map<Input, Source> bufferedPipes = new ConcurrentHashMap<>();

  /**
   * Makes a reader.
   *
   * @param colorSpace overrides that of a scene file
   * @param confine the folder outside which the files that an input names count as missing
   */
  public InputReader(
      InputStream standardInput, @Nullable ColorSpace colorSpace, @Nullable Source confine) {
    this.standardInput = standardInput;
    this.colorSpace = colorSpace;
    this.confine = confine;
  }

  /** Reads an input, and passes each file through {@code onRead} as {@link TrackedSource} does. */
  Content read(Input input, Workers workers, UnaryOperator<Source> onRead, Consumer<Source> onProbe)
      throws IOException {
    if (input.problem() != null) {
      throw new BadFileException(input.problem());
    }
    long start = System.nanoTime();
    Source source = source(input);
    bufferedPipes.remove(input);
    LoadedScene scene =
        source == null
            ? Inputs.demo(input.file(), workers)
            : read(source, workers, onRead, onProbe);
    return new Content(scene, source, (System.nanoTime() - start) / 1e6);
  }

  LoadedScene read(
      Source source, Workers workers, UnaryOperator<Source> onRead, Consumer<Source> onProbe)
      throws IOException {
    Source confined = confine == null ? source : Inputs.confine(source, confine);
    return Inputs.read(new TrackedSource(confined, onRead, onProbe), colorSpace, workers);
  }

  /** Returns all that decides, apart from its files, what reading an input gives. */
  String cacheKey(Input input) {
    return colorSpace + "\0" + (confine == null ? "" : confine.name()) + "\0" + input.file();
  }

  /** Returns an input as a source that can be read more than once; null if it has no bytes. */
  @Nullable Source source(Input input) throws IOException {
    Source buffered = bufferedPipes.get(input);
    if (buffered != null) {
      return buffered;
    }
    Source source = input.source();
    if (source == null) {
      return input.file().equals(Input.STANDARD_INPUT)
          ? buffer(input, "standard input", standardInput)
          : null;
    }
    if (source.localPath().filter(InputReader::isPipe).isPresent()) {
      try (InputStream pipe = source.open()) {
        return buffer(input, input.file(), pipe);
      }
    }
    return source;
  }

  private Source buffer(Input input, String name, InputStream pipe) throws IOException {
    Source source = new MemorySource(name, pipe.readAllBytes(), new LocalSource(Path.of("")));
    bufferedPipes.put(input, source);
    return source;
  }

  private static boolean isPipe(Path path) {
    return !Files.isRegularFile(path) && Files.exists(path) && !Files.isDirectory(path);
  }
}
