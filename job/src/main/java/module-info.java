import org.jspecify.annotations.NullMarked;

/** A render job, for every front end. It has no public API. */
@NullMarked
module dev.lanelight.job {
  requires transitive dev.lanelight.scenes;
  requires tools.jackson.core;

  exports dev.lanelight.job to
      dev.lanelight.viewer,
      dev.lanelight.cli;
  exports dev.lanelight.job.input to
      dev.lanelight.viewer,
      dev.lanelight.cli;
  exports dev.lanelight.job.option to
      dev.lanelight.viewer,
      dev.lanelight.cli;
  exports dev.lanelight.job.output to
      dev.lanelight.viewer,
      dev.lanelight.cli;
  exports dev.lanelight.job.report to
      dev.lanelight.viewer,
      dev.lanelight.cli;
}
