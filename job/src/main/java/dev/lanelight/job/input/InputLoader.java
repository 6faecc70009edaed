package dev.lanelight.job.input;

import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.job.input.InputReader.Content;
import java.io.IOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Loads a job's inputs in turn. It can read a small one ahead while the one before it is drawn. */
public final class InputLoader {
  private record ReadAhead(Input input, FutureTask<Content> task) {}

  /** Larger files keep every thread busy by themselves, and two at once would double the memory. */
  private static final long READ_AHEAD_BYTES = 4 << 20;

  private final InputReader reader;
  private final Workers workers;
  private final UsedFiles usedFiles;
  private @Nullable ReadAhead readAhead;
  private @Nullable InputCache cache;

  /** Makes a loader that adds each file that it reads to {@code usedFiles}. */
  public InputLoader(InputReader reader, Workers workers, UsedFiles usedFiles) {
    this.reader = reader;
    this.workers = workers;
    this.usedFiles = usedFiles;
  }

  /** Takes inputs from a cache where it can, and adds the others to it. */
  public void useCache(InputCache inputs) {
    cache = inputs;
  }

  public Content load(Input input) throws IOException {
    // A pipe has no length, and no sign of change.
    if (cache != null
        && input.problem() == null
        && (input.bytes() > 0 || Input.isDemo(input.file()))) {
      return loadThrough(cache, input);
    }
    ReadAhead started = readAhead;
    readAhead = null;
    if (started == null || !started.input().equals(input)) {
      return read(input, workers);
    }
    try {
      return started.task().get();
    } catch (ExecutionException e) {
      // Try again alone: the failure may have come from sharing the heap with another input.
      return read(input, workers);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException(input.file() + ": interrupted", e);
    }
  }

  /** Reads an input afresh, and names each file ahead of reading it or looking for it. */
  public Content load(Input input, Consumer<Source> onFile) throws IOException {
    return read(input, workers, onFile, onFile);
  }

  /** Starts to read the input that {@link #load} will be asked for next, if that pays. */
  public void readAhead(Input next) {
    if (cache == null
        && workers.threads() > 1
        && next.bytes() > 0
        && next.bytes() <= READ_AHEAD_BYTES) {
      FutureTask<Content> task = new FutureTask<>(() -> read(next, new Workers(1)));
      readAhead = new ReadAhead(next, task);
      Thread.ofPlatform().daemon().name("lanelight-read-ahead").start(task);
    }
  }

  private Content loadThrough(InputCache inputs, Input input) throws IOException {
    String key = reader.cacheKey(input);
    Content content = inputs.find(key, usedFiles);
    if (content != null) {
      usedFiles.markRead(input);
      return content;
    }
    inputs.makeRoom(input.bytes());
    InputCache.Dependencies files = new InputCache.Dependencies();
    content = read(input, workers, files::read, files::probed);
    inputs.put(key, content, files);
    return content;
  }

  private Content read(Input input, Workers threads) throws IOException {
    Consumer<Source> ignore = file -> {};
    return read(input, threads, ignore, ignore);
  }

  private Content read(
      Input input, Workers threads, Consumer<Source> onRead, Consumer<Source> onProbe)
      throws IOException {
    try {
      Content content =
          reader.read(
              input,
              threads,
              file -> {
                usedFiles.add(file);
                onRead.accept(file);
                return file;
              },
              onProbe);
      usedFiles.markRead(input);
      return content;
    } finally {
      // A pipe has nothing left to scan, even after a failure.
      if (input.bytes() == 0) {
        usedFiles.markRead(input);
      }
    }
  }
}
