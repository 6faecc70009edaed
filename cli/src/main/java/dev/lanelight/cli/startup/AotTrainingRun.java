package dev.lanelight.cli.startup;

import dev.lanelight.cli.Main;
import dev.lanelight.cli.terminal.Terminal;
import java.io.IOException;
import java.util.List;

/**
 * Runs typical commands in the current folder, so that the JVM can record which classes they load
 * and how their methods behave. The launcher makes its start-up cache from that record.
 */
public final class AotTrainingRun {
  private static final List<String> COMMANDS =
      List.of(
          "render text.ply --size 960x540 --prepare always --json",
          "render binary.ply --size 640x360 --aa 1 --eye 0,1,3 --target 0,0,0 --fov 40 --color 1,1,1"
              + " --material 0.1,0.7,0.4,32 --light 1,2,3:1,1,1 --background #000000 --color-space linear",
          "render large.ply --size 640x360 --prepare never",
          "render ball.stl large.glb text.ply --size 320x180 --prepare never",
          "render ball.stl scene.yaml --size 160x90 --aa 1 --prepare always",
          "render demo:knot:20k --size 320x180 --shadows --floor",
          "render binary.ply --size 160x90 --studio --metalness 1",
          "render binary.ply --size 160x90 --aa 1 --method raytrace --reflect 0.3",
          "render binary.ply --size 160x90 --method path --samples 2");

  private AotTrainingRun() {}

  /** Runs the commands. One that fails only leaves less in the cache. */
  public static void main(String[] arguments) throws IOException {
    SampleFiles.write();
    for (String command : COMMANDS) {
      // The cache cannot hold the classes of a module that is loaded late.
      Main.run(Terminal.ofProcess(), (command + " --backend scalar").split(" ", -1));
    }
    Main.run(Terminal.ofProcess(), "render", "--help");
    // The way in and out loads classes too.
    Main.main(new String[] {"--version"});
  }
}
