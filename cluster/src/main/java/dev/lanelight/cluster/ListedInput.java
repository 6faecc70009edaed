package dev.lanelight.cluster;

import dev.lanelight.internal.asset.Source;
import dev.lanelight.job.input.Input;
import java.io.IOException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Input} in the form that travels to executors. {@code file} is its full address, or the
 * name of a demo.
 */
record ListedInput(String file, String name, long bytes, @Nullable String problem)
    implements Serializable {
  static ListedInput of(Input input) {
    return new ListedInput(input.file(), input.name(), input.bytes(), input.problem());
  }

  Input locate(HadoopSource workingFolder) throws IOException {
    Source source = problem != null || Input.isDemo(file) ? null : workingFolder.locate(file);
    return new Input(file, name, source, bytes, problem, null);
  }
}
