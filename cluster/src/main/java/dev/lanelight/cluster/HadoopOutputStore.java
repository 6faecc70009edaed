package dev.lanelight.cluster;

import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.image.AtomicFile;
import dev.lanelight.job.output.OutputStore;
import java.io.IOException;
import java.util.Optional;

/**
 * Writes outputs to any Hadoop file system, through the run's staging folder.
 *
 * @param overwrite whether a file that another attempt has written meanwhile is replaced
 */
record HadoopOutputStore(HadoopSource workingFolder, Staging staging, boolean overwrite)
    implements OutputStore {
  @Override
  public Optional<Source> locate(String name) throws IOException {
    return Optional.of(workingFolder.locate(name));
  }

  @Override
  public String displayName(String name) throws IOException {
    return workingFolder.locate(name).name();
  }

  @Override
  public void checkWritable(String name, boolean makeFolders) {
    // The driver has tried the output folder once, for all files.
  }

  @Override
  public void write(String name, AtomicFile.Content content) throws IOException {
    staging.write(workingFolder.locate(name), overwrite, content);
  }
}
