import org.jspecify.annotations.NullMarked;

/** The {@code lanelight} command. It has no Java API. */
@NullMarked
module dev.lanelight.cli {
  requires dev.lanelight.scenes;
  requires info.picocli;
  requires jdk.management;
  requires me.tongfei.progressbar;
  requires tools.jackson.core;

  opens dev.lanelight.cli to
      info.picocli;
  opens dev.lanelight.cli.option to
      info.picocli;
}
