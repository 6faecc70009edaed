import org.jspecify.annotations.NullMarked;

/** The {@code lanelight} command. It has no Java API. */
@NullMarked
module dev.lanelight.cli {
  requires dev.lanelight.job;
  requires dev.lanelight.viewer;
  requires info.picocli;
  requires jdk.management;
  requires me.tongfei.progressbar;

  opens dev.lanelight.cli to
      info.picocli;
}
