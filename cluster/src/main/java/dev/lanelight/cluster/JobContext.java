package dev.lanelight.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.spark.util.SerializableConfiguration;

/**
 * What all tasks of a run have in common. Each executor receives it once.
 *
 * @param arguments the command line, which each executor parses again
 * @param templateIsFolder whether {@code -o} named an existing folder when the run began
 * @param workingFolder the driver's, for relative paths
 * @param staging the folder of unfinished files, whose name is unique to the run
 * @param frames how many the whole run has
 */
record JobContext(
    List<String> arguments,
    boolean templateIsFolder,
    String workingFolder,
    String staging,
    long frames,
    Retry retry,
    SerializableConfiguration hadoop)
    implements Serializable {
  /**
   * By the identity of a broadcast's bytes, since decoding Hadoop's configuration outlasts a small
   * task.
   */
  private static final Map<byte[], JobContext> DECODED = new WeakHashMap<>();

  static synchronized JobContext decode(byte[] payload) throws IOException {
    JobContext job = DECODED.get(payload);
    if (job == null) {
      job = Payload.decode(payload, JobContext.class);
      DECODED.put(payload, job);
    }
    return job;
  }

  JobOptions options() {
    return JobOptions.parse(arguments.toArray(String[]::new));
  }

  HadoopSource locateWorkingFolder() throws IOException {
    return HadoopSource.at(workingFolder, hadoop.value());
  }
}
