package dev.lanelight.internal;

import dev.lanelight.io.Scenes;
import java.io.File;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Loads a file in a JVM of its own, which has about 20 MB of its heap free. */
public final class LittleMemory {
  /** How the JVM ended, and what it printed. */
  public record Result(int exitCode, String output) {}

  private LittleMemory() {}

  public static Result load(Path input) throws IOException, InterruptedException {
    String classPath =
        System.getProperty("java.class.path")
            + File.pathSeparator
            + System.getProperty("jdk.module.path", "");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                LittleMemory.class.getName(),
                input.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Result(process.waitFor(), output);
  }

  static void main(String[] arguments) throws IOException {
    byte[][] ballast = new byte[400][100_000];
    System.out.println("warnings: " + Scenes.load(Path.of(arguments[0])).warnings());
    Reference.reachabilityFence(ballast);
  }
}
