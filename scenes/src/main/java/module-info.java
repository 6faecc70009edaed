import org.jspecify.annotations.NullMarked;

/** Reads meshes and scene files, and writes pictures. Start at {@link dev.lanelight.io}. */
@NullMarked
@SuppressWarnings("requires-automatic") // The WebP decoder has no module descriptor.
module dev.lanelight.scenes {
  requires transitive dev.lanelight.core;
  requires image.webp.decoder;
  requires java.desktop;
  requires java.management;
  requires java.xml;
  requires drako;
  requires tools.jackson.core;
  requires org.snakeyaml.engine;

  exports dev.lanelight.io;
  exports dev.lanelight.internal.image to
      dev.lanelight.job,
      dev.lanelight.viewer,
      dev.lanelight.cli;
  exports dev.lanelight.internal.scenefile to
      dev.lanelight.job,
      dev.lanelight.cli;
  exports dev.lanelight.internal.load to
      dev.lanelight.job,
      dev.lanelight.viewer,
      dev.lanelight.cli;
  exports dev.lanelight.internal.asset to
      dev.lanelight.job,
      dev.lanelight.viewer,
      dev.lanelight.cli;
}
