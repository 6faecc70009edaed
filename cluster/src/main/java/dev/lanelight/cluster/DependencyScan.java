package dev.lanelight.cluster;

import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.job.input.DependencyScanner;
import dev.lanelight.job.input.Input;
import dev.lanelight.job.input.InputReader;
import dev.lanelight.job.input.UsedFiles;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.OutputPlan;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The tasks that run before rendering, to find the existing files that inputs use and outputs must
 * spare.
 */
final class DependencyScan {
  /**
   * What a scan found.
   *
   * @param files as {@link UsedFiles#identity} names them
   * @param failure why some may be missing
   */
  record Result(Set<String> files, @Nullable String failure) implements Serializable {
    static Result merge(List<Result> results) {
      Set<String> files = new HashSet<>();
      results.forEach(result -> files.addAll(result.files));
      return new Result(
          files,
          results.stream().map(Result::failure).filter(Objects::nonNull).findFirst().orElse(null));
    }
  }

  private DependencyScan() {}

  /**
   * Returns whether an output of these items exists, and is to be replaced or might be a texture.
   */
  static boolean isNeeded(JobContext job, List<WorkItem> items) throws IOException {
    JobOptions options = job.options();
    OutputPlan plan = options.plan(job.templateIsFolder());
    HadoopSource workingFolder = job.locateWorkingFolder();
    for (WorkItem item : items) {
      for (Output output : item.outputs(plan)) {
        try {
          HadoopSource file = workingFolder.locate(output.name());
          if (job.retry()
              .call(() -> file.isFile() && (options.overwrite || !UsedFiles.isRendered(file)))) {
            return true;
          }
        } catch (IOException unknown) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Returns the files that these items' inputs use, of those whose identity starts with one of the
   * roots.
   */
  static Result run(JobContext job, List<WorkItem> items, List<String> roots) throws IOException {
    HadoopSource workingFolder = job.locateWorkingFolder();
    InputReader reader = job.options().reader(workingFolder);
    Set<String> files = ConcurrentHashMap.newKeySet();
    Consumer<Source> collect =
        file -> {
          String identity = UsedFiles.identity(file);
          if (roots.stream().anyMatch(identity::startsWith)) {
            files.add(identity);
          }
        };
    String failure = null;
    try (Workers workers = new Workers(TaskRendererPool.cores())) {
      // An input that is split among tasks is scanned by the first.
      for (WorkItem item : items.stream().filter(each -> each.from() == 0).toList()) {
        Input input = item.input().locate(workingFolder);
        try {
          job.retry().run(() -> DependencyScanner.scan(input, reader, workers, collect));
        } catch (IOException e) {
          failure = UsedFiles.scanFailure(input, e);
        }
      }
    }
    return new Result(Set.copyOf(files), failure);
  }
}
