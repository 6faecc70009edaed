package dev.lanelight.cluster;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.util.SerializableConfiguration;

/**
 * What all tasks of a run have in common. Each executor receives it once.
 *
 * @param arguments the command line, so that executors read it with the code that the command uses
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
    SerializableConfiguration hadoop)
    implements Serializable {}
