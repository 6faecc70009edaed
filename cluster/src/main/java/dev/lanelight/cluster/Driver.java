package dev.lanelight.cluster;

import dev.lanelight.io.BadFileException;
import dev.lanelight.job.input.InputCandidate;
import dev.lanelight.job.input.UnsupportedFormats;
import dev.lanelight.job.input.UsedFiles;
import dev.lanelight.job.option.OutputOptions;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.OutputPlan;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * The driver's part of a job: lists the inputs, divides them among tasks, runs those and writes the
 * manifest.
 */
final class Driver {
  /** The work of one Spark task. */
  @FunctionalInterface
  private interface Task<T> extends Serializable {
    T run(JobContext job, List<WorkItem> items) throws IOException;
  }

  private final JavaSparkContext spark;
  private final JobOptions options;
  private final PrintStream err;
  private final HadoopSource workingFolder;
  private final Retry retry;

  Driver(JavaSparkContext spark, JobOptions options, PrintStream err) throws IOException {
    this.spark = spark;
    this.options = options;
    this.err = err;
    workingFolder = HadoopSource.workingFolder(spark.hadoopConfiguration());
    retry = Retry.of(spark.getConf());
  }

  Manifest run() throws IOException {
    String template = options.render.output().template();
    boolean templateIsFolder = isFolder(template);

    String confine = options.render.input().confine();
    if (confine != null && !isFolder(confine)) {
      throw new BadFileException(confine + ": no such folder; check the path after --confine");
    }
    // Executors read them again. A fault in one should end the job here, in one line.
    options.readFiles(workingFolder, retry);
    OutputPlan plan = options.plan(templateIsFolder);
    List<ListedInput> inputs = findInputs();
    plan.checkInputCount(inputs.size());
    options.render.output().checkInputCount(inputs.size());

    List<Output> outputs = plan.outputs("any");
    int framesPerOutput = outputs.getFirst().viewpoints().size();
    long files = (long) inputs.size() * outputs.size();
    int tasks =
        options.tasks != null
            ? options.tasks
            : LoadBalancer.taskCount(files, spark.defaultParallelism());
    List<List<WorkItem>> partitions =
        LoadBalancer.partition(inputs, outputs.size(), framesPerOutput, tasks);

    HadoopSource folder =
        workingFolder.locate(
            fixedFolder(OutputOptions.markFolder(template, path -> templateIsFolder)));
    HadoopSource manifestFile =
        options.manifest == null
            ? folder.resolve(Manifest.DEFAULT_NAME)
            : workingFolder.locate(options.manifest);
    if (isFolder(manifestFile.name())
        || inputs.stream().anyMatch(input -> input.file().equals(manifestFile.name()))) {
      throw unusableManifest(manifestFile);
    }
    boolean folderIsEmpty = retry.call(folder::isEmpty);
    try (Staging pictures = Staging.within(folder);
        Staging results = Staging.within(manifestFile.parent())) {
      pictures.checkWritable(retry);
      results.checkWritable(retry);
      JobContext job =
          new JobContext(
              options.arguments(),
              templateIsFolder,
              workingFolder.name(),
              pictures.name(),
              files * framesPerOutput,
              retry,
              new SerializableConfiguration(spark.hadoopConfiguration()));
      Broadcast<byte[]> shared = spark.broadcast(Payload.encode(job));
      try {
        DependencyScan.Result used =
            findUsedFiles(shared, partitions, folderIsEmpty ? null : folder, manifestFile);
        Manifest manifest = new Manifest(manifestFile, render(shared, partitions, used));
        manifest.save(results, retry, /* keepEarlier= */ options.manifest == null);
        return manifest;
      } finally {
        shared.unpersist();
      }
    }
  }

  private List<ListedInput> findInputs() throws IOException {
    UnsupportedFormats unsupported = new UnsupportedFormats();
    List<InputCandidate> found =
        new HadoopInputFinder(retry, unsupported)
            .find(workingFolder, options.inputs, options.lists);
    String warning = unsupported.warning().orElse(null);
    if (warning != null && options.render.input().strict()) {
      throw new BadFileException(warning + " (an error under --strict)");
    }
    if (warning != null && !options.quiet) {
      err.println("lanelight: warning: " + warning);
    }
    if (found.stream().allMatch(each -> each.problem() != null)) {
      throw new BadFileException(String.valueOf(found.getFirst().problem()));
    }
    return InputCandidate.toInputs(found).stream().map(ListedInput::of).toList();
  }

  /**
   * Finds the files that inputs use and the job might write. Inputs are read for this only if such
   * a file exists.
   *
   * @param folder that of the outputs; null if it is empty
   */
  private DependencyScan.Result findUsedFiles(
      Broadcast<byte[]> job,
      List<List<WorkItem>> partitions,
      @Nullable HadoopSource folder,
      HadoopSource manifest)
      throws IOException {
    List<String> roots = new ArrayList<>();
    if (folder != null
        && runTasks(job, partitions, Boolean.class, DependencyScan::isNeeded).contains(true)) {
      roots.add(UsedFiles.identity(folder));
    }
    if (!manifest.fileName().endsWith(".jsonl") && retry.call(manifest::isFile)) {
      roots.add(UsedFiles.identity(manifest));
    }
    if (roots.isEmpty()) {
      return DependencyScan.Result.merge(List.of());
    }
    DependencyScan.Result used =
        DependencyScan.Result.merge(
            runTasks(
                job,
                partitions,
                DependencyScan.Result.class,
                (context, items) -> DependencyScan.run(context, items, roots)));
    if (used.files().contains(UsedFiles.identity(manifest))) {
      throw unusableManifest(manifest);
    }
    return used;
  }

  private List<TaskReport> render(
      Broadcast<byte[]> job, List<List<WorkItem>> partitions, DependencyScan.Result used)
      throws IOException {
    Broadcast<byte[]> usedFiles = spark.broadcast(Payload.encode(used));
    try {
      return runTasks(
          job,
          partitions,
          TaskReport.class,
          (context, items) -> TaskRendererPool.render(context, usedFiles.value(), items));
    } finally {
      usedFiles.unpersist();
      TaskRendererPool.closeIdle(); // In local mode they live in this JVM.
    }
  }

  /** Runs one Spark stage, with a task for each partition. */
  private <T> List<T> runTasks(
      Broadcast<byte[]> job, List<List<WorkItem>> partitions, Class<T> type, Task<T> task)
      throws IOException {
    List<byte[]> payloads = new ArrayList<>();
    for (List<WorkItem> partition : partitions) {
      payloads.add(Payload.encode(partition.toArray(WorkItem[]::new)));
    }
    List<byte[]> encoded =
        spark
            .parallelize(payloads, payloads.size())
            .map(
                items ->
                    Payload.encode(
                        task.run(
                            JobContext.decode(job.value()),
                            List.of(Payload.decode(items, WorkItem[].class)))))
            .collect();
    List<T> results = new ArrayList<>();
    for (byte[] result : encoded) {
      results.add(Payload.decode(result, type));
    }
    return results;
  }

  private boolean isFolder(String path) throws IOException {
    return retry.call(() -> workingFolder.locate(path).isFolder());
  }

  private static BadFileException unusableManifest(HadoopSource file) {
    return new BadFileException(
        file.name() + ": this is a folder or an input; choose another --manifest");
  }

  /** Returns the folder that holds every output of a template. */
  private static String fixedFolder(String template) {
    String fixed = template.split("\\{(name|view|frame|layer)}", 2)[0];
    return fixed.substring(0, fixed.lastIndexOf('/') + 1);
  }
}
