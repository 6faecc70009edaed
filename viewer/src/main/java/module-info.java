import org.jspecify.annotations.NullMarked;

/** The server and the page of {@code lanelight view}. It has no public API. */
@NullMarked
module dev.lanelight.viewer {
  requires transitive dev.lanelight.job;
  requires jdk.httpserver;

  exports dev.lanelight.viewer to
      dev.lanelight.cli;
}
