package dev.lanelight.cluster;

import dev.lanelight.job.output.Output;
import dev.lanelight.job.output.OutputPlan;
import java.io.Serializable;
import java.util.List;

/** The outputs of an input numbered {@code from} up to, but not including, {@code to}. */
record WorkItem(ListedInput input, int from, int to) implements Serializable {
  List<Output> outputs(OutputPlan plan) {
    return plan.outputs(input.name()).subList(from, to);
  }
}
