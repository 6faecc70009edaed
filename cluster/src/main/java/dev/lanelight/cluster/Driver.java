package dev.lanelight.cluster;

import dev.lanelight.io.BadFileException;
import dev.lanelight.job.option.OutputOptions;
import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.OutputPlan;
import java.io.IOException;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/** The driver's part of a job: list, share out, run one Spark stage, write the manifest. */
final class Driver {
  private final JavaSparkContext spark;
  private final JobOptions options;
  private final HadoopSource here;

  Driver(JavaSparkContext spark, JobOptions options) throws IOException {
    this.spark = spark;
    this.options = options;
    here = HadoopSource.workingFolder(spark.hadoopConfiguration());
  }

  Manifest run() throws IOException {
    String template = options.template();
    boolean templateIsFolder = here.locate(template).isFolder();
    OutputPlan plan = options.plan(templateIsFolder);
    List<ListedInput> models = HadoopInputFinder.find(here, options.inputs, options.lists);
    plan.checkInputCount(models.size());

    List<Output> outputs = plan.outputs("any");
    int shots = outputs.getFirst().shots().size();
    long files = (long) models.size() * outputs.size();
    int tasks =
        options.tasks != null
            ? options.tasks
            : LoadBalancer.taskCount(files, spark.defaultParallelism());
    List<List<WorkItem>> shares = LoadBalancer.share(models, outputs.size(), shots, tasks);

    HadoopSource folder =
        here.locate(fixedFolder(OutputOptions.markFolder(template, path -> templateIsFolder)));
    HadoopSource manifestFile =
        options.manifest == null
            ? folder.resolve(Manifest.USUAL_NAME)
            : here.locate(options.manifest);
    if (manifestFile.isFolder()
        || models.stream().anyMatch(model -> model.file().equals(manifestFile.name()))) {
      throw new BadFileException(
          manifestFile.name() + ": this is a folder or an input; choose another --manifest");
    }
    try (Staging pictures = Staging.within(folder);
        Staging results = Staging.within(manifestFile.parent())) {
      pictures.checkWritable();
      results.checkWritable();
      SerializableConfiguration hadoop = new SerializableConfiguration(spark.hadoopConfiguration());
      JobContext job =
          new JobContext(
              options.words(),
              templateIsFolder,
              here.name(),
              pictures.name(),
              files * shots,
              hadoop);
      Manifest manifest = new Manifest(manifestFile, render(job, shares));
      manifest.save(results, /* keepEarlier= */ options.manifest == null);
      return manifest;
    }
  }

  private List<TaskReport> render(JobContext job, List<List<WorkItem>> shares) {
    Broadcast<JobContext> shared = spark.broadcast(job);
    try {
      return spark
          .parallelize(shares, shares.size())
          .map(share -> TaskRendererPool.render(shared.value(), share))
          .collect();
    } finally {
      shared.unpersist();
      TaskRendererPool.closeIdle(); // In local mode they live in this JVM.
    }
  }

  /** Returns the folder that holds every output of a template. */
  private static String fixedFolder(String template) {
    String fixed = template.split("\\{(name|view|frame)}", 2)[0];
    return fixed.substring(0, fixed.lastIndexOf('/') + 1);
  }
}
