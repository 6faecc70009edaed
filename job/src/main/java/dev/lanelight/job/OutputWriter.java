package dev.lanelight.job;

import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.image.AtomicFile;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.input.UsedFiles;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.OutputPlan;
import dev.lanelight.job.output.OutputStore;
import java.io.File;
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
      // Folders are made for a set of files. For one, a missing folder is more likely a typo.
      check(input, output.name(), plan.hasPlaceholders());
    }
  }

  void check(Input input, String name, boolean makeFolders) throws IOException {
    checkReplaceable(name, input);
    store.checkWritable(name, makeFolders);
  }

  /** Returns the path to one output from the folder of another, with forward slashes. */
  String pathFrom(String other, String name) throws IOException {
    List<String> from = List.of(absolute(other).split("/"));
    List<String> to = List.of(absolute(name).split("/"));
    int common = 0;
    while (common < Math.min(from.size(), to.size()) - 1
        && from.get(common).equals(to.get(common))) {
      common++;
    }
    return "../".repeat(from.size() - 1 - common) + String.join("/", to.subList(common, to.size()));
  }

  private String absolute(String name) throws IOException {
    Source file = store.locate(name).orElseThrow();
    return file.localPath()
        .map(path -> path.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/'))
        .orElse(file.name());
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
