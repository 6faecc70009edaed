package dev.lanelight.internal.format;

import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.InsufficientMemoryException;
import dev.lanelight.internal.asset.LocalSource;
import dev.lanelight.internal.asset.MemorySource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The entry point for Jazzer. docs/formats.md says how to run it. */
public final class MeshFuzzer {
  private static final String FORMAT = System.getProperty("format", "obj");
  private static final byte[] USES_LIBRARY =
      SampleFormat.ascii("mtllib fuzz.mtl\nv 0 0 0\nvt 0 0\nusemtl a\nf 1/1 1/1 1/1\n");

  private MeshFuzzer() {}

  /** Reads the bytes as the format that the system property {@code format} names. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    if (FORMAT.equals("mtl")) {
      readLibrary(bytes);
    } else {
      reads("fuzz." + FORMAT, bytes);
    }
  }

  /** Returns whether the file is read; anything but a refusal in one line is thrown. */
  static boolean reads(String name, byte[] bytes) throws IOException {
    try {
      Loaded.of(name, bytes);
      return true;
    } catch (InsufficientMemoryException largeImage) {
      return false;
    } catch (BadInputException refusal) {
      if (!refusal.getMessage().startsWith(name + ": ")
          || refusal.getMessage().lines().count() > 1) {
        throw refusal;
      }
      return false;
    }
  }

  private static void readLibrary(byte[] bytes) throws IOException {
    Path folder = Files.createTempDirectory("lanelight-fuzz");
    Path library = Files.write(folder.resolve("fuzz.mtl"), bytes);
    try {
      Loaded.of(new MemorySource("fuzz.obj", USES_LIBRARY, new LocalSource(folder)), 1);
    } finally {
      Files.delete(library);
      Files.delete(folder);
    }
  }
}
