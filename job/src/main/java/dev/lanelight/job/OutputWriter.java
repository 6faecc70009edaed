package dev.lanelight.job;

import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.image.AtomicFile;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.input.UsedFiles;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.OutputPlan;
import dev.lanelight.job.output.OutputStore;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes a job's outputs, and never over a file that one of its inputs uses. */
public final class OutputWriter {
  private final OutputStore store;
  private final UsedFiles usedFiles;

  public OutputWriter(OutputStore store, UsedFiles usedFiles) {
    this.store = store;
    this.usedFiles = usedFiles;
  }

  /** Refuses, before their input is loaded, outputs that cannot or must not be written. */
  public void check(Input input, OutputPlan plan, List<Output> outputs) throws IOException {
    for (Output output : outputs) {
      checkReplaceable(output.name(), input);
      // Folders are made for a set of files; for a single one, a missing folder is more likely a
      // typo.
      store.checkWritable(output.name(), plan.hasPlaceholders());
    }
  }

  /** Refuses a file that cannot be written, even with its folders made. */
  public void checkWritable(String name) throws IOException {
    store.checkWritable(name, true);
  }

  /** Writes a file whole or not at all. */
  public void write(String name, AtomicFile.Content content) throws IOException {
    checkReplaceable(name, null);
    store.write(name, content);
  }

  /** Returns whether an output exists from an earlier run. Refuses a texture of that name. */
  boolean isFinished(String name) throws IOException {
    Optional<Source> file = store.locate(name);
    if (file.isEmpty() || !file.get().isFile()) {
      return false;
    }
    usedFiles.checkSkippable(file.get());
    return true;
  }

  List<String> displayNames(List<Output> outputs) throws IOException {
    List<String> names = new ArrayList<>();
    for (Output output : outputs) {
      names.add(store.displayName(output.name()));
    }
    return names;
  }

  private void checkReplaceable(String name, @Nullable Input next) throws IOException {
    Optional<Source> file = store.locate(name);
    if (file.isPresent()) {
      usedFiles.checkReplaceable(file.get(), next);
    }
  }
}
