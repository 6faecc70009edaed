package dev.lanelight.cli.startup;

import dev.lanelight.cli.Main;
import dev.lanelight.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Runs typical commands in the current folder, so that the JVM can record which classes they load.
 * The launcher makes its start-up cache from that record.
 */
public final class Training {
  private static final Map<String, String> FILES =
      Map.of(
          "a.ply",
          """
          ply
          format ascii 1.0
          element vertex 3
          property float x
          property float y
          property float z
          element face 1
          property list uchar int vertex_indices
          end_header
          0 0 0
          1.5 0 0
          0 1 0
          3 0 1 2
          """,
          "b.obj",
          "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n",
          "c.stl",
          """
          solid c
          facet normal 0 0 1
          outer loop
          vertex 0 0 0
          vertex 1 0 0
          vertex 0 1 0
          endloop
          endfacet
          endsolid c
          """,
          "d.yaml",
          "version: 1\nobjects:\n  - {mesh: b.obj, rotate: [0, 30, 0]}\n");

  private static final List<String> COMMANDS =
      List.of(
          "render a.ply b.obj c.stl d.yaml --size 320x180 --json",
          "render demo:knot:20k --size 320x180 --shadows --floor",
          "render a.ply --size 64x64 --aa 1 --eye 0,1,4 --target 0,0,0 --fov 40 --color 1,1,1"
              + " --material 0.1,0.7,0.4,32 --light 1,1,1:1,1,1 --background #000000"
              + " --color-space linear --backend simd -o out.png",
          "info a.ply",
          "render --help");

  private Training() {}

  /** Runs the commands. One that fails only leaves fewer classes in the cache. */
  public static void main(String[] arguments) throws IOException {
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Files.writeString(Path.of(file.getKey()), file.getValue());
    }
    for (String command : COMMANDS) {
      Main.run(Terminal.ofProcess(), command.split(" ", -1));
    }
    // Even exiting loads classes.
    Main.main(new String[] {"--version"});
  }
}
