package dev.lanelight.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.InsufficientMemoryException;
import dev.lanelight.internal.asset.LocalSource;
import dev.lanelight.internal.asset.MemorySource;
import dev.lanelight.model.Mesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The entry point for Jazzer. docs/formats.md says how to run it. */
public final class MeshFuzzer {
  @FunctionalInterface
  private interface Reader {
    Loaded read() throws IOException;
  }

  private static final String FORMAT = System.getProperty("format", "obj");
  private static final byte[] USES_LIBRARY =
      SampleFormat.ascii("mtllib fuzz.mtl\nv 0 0 0\nvt 0 0\nusemtl a\nf 1/1 1/1 1/1\n");

  private MeshFuzzer() {}

  /** Reads the bytes as the format that the system property {@code format} names. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    if (FORMAT.equals("mtl")) {
      readLibrary(bytes);
    } else if (FORMAT.equals("3mf-model")) {
      reads("fuzz.3mf", SampleFormat.zip(Map.of("3D/3dmodel.model", bytes)));
    } else if (FORMAT.equals("draco")) {
      reads("fuzz.gltf", SampleFormat.ascii(GltfCompressionTest.draco(bytes, 4)));
    } else {
      reads("fuzz." + FORMAT, bytes);
    }
  }

  /**
   * Returns whether the file is read. Anything but a refusal in one line is thrown, and so is any
   * difference between parsing it and reading it in place.
   */
  static boolean reads(String name, byte[] bytes) throws IOException {
    Optional<Loaded> parsed = attempt(name, () -> Loaded.of(name, bytes));
    if (name.matches(".*\\.(ply|stl|glb)")) {
      compareInPlace(name, bytes, parsed);
    }
    return parsed.isPresent();
  }

  private static void compareInPlace(String name, byte[] bytes, Optional<Loaded> parsed)
      throws IOException {
    Path file = Files.write(Files.createTempFile("lanelight-fuzz", name), bytes);
    try {
      Optional<Loaded> inPlace = attempt(file.toString(), () -> Loaded.inPlace(file));
      assertThat(inPlace.map(loaded -> loaded.objects().size()))
          .isEqualTo(parsed.map(loaded -> loaded.objects().size()));
      for (int i = 0; parsed.isPresent() && i < parsed.get().objects().size(); i++) {
        Mesh mesh = inPlace.orElseThrow().objects().get(i).geometry().mesh();
        if (MeshBits.isInPlace(mesh)) {
          MeshBits.assertSame(mesh, parsed.get().objects().get(i).geometry().mesh());
        }
      }
    } finally {
      // Windows keeps a file until it is unmapped.
      if (!file.toFile().delete()) {
        file.toFile().deleteOnExit();
      }
    }
  }

  private static Optional<Loaded> attempt(String name, Reader reader) throws IOException {
    try {
      return Optional.of(reader.read());
    } catch (InsufficientMemoryException largeImage) {
      return Optional.empty();
    } catch (BadInputException refusal) {
      if (!refusal.getMessage().startsWith(name + ": ")
          || refusal.getMessage().lines().count() > 1) {
        throw refusal;
      }
      return Optional.empty();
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
