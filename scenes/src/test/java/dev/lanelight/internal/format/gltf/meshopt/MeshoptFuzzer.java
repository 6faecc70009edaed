package dev.lanelight.internal.format.gltf.meshopt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/** The entry point for Jazzer into the meshopt decoders. docs/formats.md says how to run it. */
public final class MeshoptFuzzer {
  private static final int HEADER_BYTES = 5;

  private MeshoptFuzzer() {}

  /** Takes the mode, the filter, a 16-bit count and the stride from the first bytes. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    if (bytes.length >= HEADER_BYTES) {
      MeshoptStream.Mode[] modes = MeshoptStream.Mode.values();
      MeshoptFilter[] filters = MeshoptFilter.values();
      decodeOrRefuse(
          new MeshoptStream(
              modes[Math.floorMod(bytes[0], modes.length)],
              filters[Math.floorMod(bytes[1], filters.length)],
              (bytes[2] & 255) << 8 | (bytes[3] & 255),
              bytes[4] & 255),
          Arrays.copyOfRange(bytes, HEADER_BYTES, bytes.length));
    }
  }

  /** Throws unless the stream gives the promised size, or a refusal that has a reason. */
  static void decodeOrRefuse(MeshoptStream stream, byte[] encoded) {
    try {
      assertThat(stream.decode(encoded)).hasSize(stream.count() * stream.stride());
    } catch (DataFormatException refusal) {
      assertThat(refusal.getMessage()).startsWith("it");
    }
  }
}
