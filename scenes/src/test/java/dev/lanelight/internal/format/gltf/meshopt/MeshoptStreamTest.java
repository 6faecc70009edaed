package dev.lanelight.internal.format.gltf.meshopt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.DataFormatException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every mode and filter, against what the reference decoder gave. */
class MeshoptStreamTest {
  static Stream<Arguments> streams() throws IOException {
    try (InputStream in = MeshoptStreamTest.class.getResourceAsStream("streams.tsv")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split("\t", -1))
          .map(
              columns ->
                  Arguments.argumentSet(
                      columns[0],
                      new MeshoptStream(
                          MeshoptStream.Mode.valueOf(columns[1]),
                          MeshoptFilter.valueOf(columns[2]),
                          Integer.parseInt(columns[3]),
                          Integer.parseInt(columns[4])),
                      Base64.getDecoder().decode(columns[5]),
                      Base64.getDecoder().decode(columns[6])));
    }
  }

  @ParameterizedTest
  @MethodSource("streams")
  void decodesAsTheReferenceDoes(MeshoptStream stream, byte[] encoded, byte[] expected)
      throws DataFormatException {
    byte[] decoded = stream.decode(encoded);
    if (stream.filter() == MeshoptFilter.NONE || stream.filter() == MeshoptFilter.EXPONENTIAL) {
      assertThat(decoded).isEqualTo(expected);
      return;
    }
    // The specification allows the other filters one unit in the last place.
    ByteBuffer ours = ByteBuffer.wrap(decoded).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer theirs = ByteBuffer.wrap(expected).order(ByteOrder.LITTLE_ENDIAN);
    while (theirs.hasRemaining()) {
      int difference =
          stream.stride() == 4
              ? (byte) (ours.get() - theirs.get())
              : (short) (ours.getShort() - theirs.getShort());
      assertThat(difference).isBetween(-1, 1);
    }
  }

  @ParameterizedTest
  @MethodSource("streams")
  void refusesAStreamThatIsCutOff(MeshoptStream stream, byte[] encoded) {
    for (int length = 0; length < encoded.length; length += 7) {
      byte[] cut = Arrays.copyOf(encoded, length);
      assertThatThrownBy(() -> stream.decode(cut)).isInstanceOf(DataFormatException.class);
    }
  }

  @ParameterizedTest
  @MethodSource("streams")
  void decodesOrRefusesAnyMutation(MeshoptStream stream, byte[] encoded) {
    Random random = new Random(encoded.length);
    for (int i = 0; i < 300; i++) {
      byte[] bytes = encoded.clone();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      MeshoptFuzzer.decodeOrRefuse(stream, bytes);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ATTRIBUTES, NONE, 1, 0",
    "ATTRIBUTES, NONE, 1, 6",
    "ATTRIBUTES, NONE, 1, 260",
    "ATTRIBUTES, QUATERNION, 1, 4",
    "ATTRIBUTES, COLOR, 1, 12",
    "TRIANGLES, NONE, 4, 2",
    "INDICES, NONE, 3, 1",
    "INDICES, OCTAHEDRAL, 3, 4"
  })
  void refusesParametersThatDoNotGoTogether(
      MeshoptStream.Mode mode, MeshoptFilter filter, int count, int stride) {
    assertThatThrownBy(() -> new MeshoptStream(mode, filter, count, stride).decode(new byte[99]))
        .hasMessageContaining("do not go together");
  }
}
