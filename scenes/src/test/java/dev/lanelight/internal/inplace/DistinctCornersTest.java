package dev.lanelight.internal.inplace;

import static dev.lanelight.internal.kernel.Planes.PLANE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.internal.geometry.MeshAccess;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistinctCornersTest {
  @ParameterizedTest
  @CsvSource({"20000, 100000000, 1", "20000, 100000, 3", "0, 100000, 2", "1000000, 1000000, 4"})
  void countsExactlyWhateverTheGuessAndTheMemory(long guess, long memory, int threads) {
    int[] corners = new Random(1).ints(60_000, 0, 25_000).toArray();
    float[] zeros = new float[25_000];
    Mesh mesh = Mesh.builder(zeros, zeros, zeros, corners).build();
    DistinctCorners.Keys digits =
        (batch, corner, keys) -> {
          for (int i = 0; i < batch.count; i++) {
            for (int digit = 0; digit < 4; digit++) {
              keys[digit * PLANE + i] = (batch.vertices[corner * PLANE + i] >> (4 * digit)) & 15;
            }
          }
        };
    DistinctCorners distinct = new DistinctCorners(MeshAccess.source(mesh), () -> digits);
    try (Workers workers = new Workers(threads)) {
      assertThat(distinct.count(guess, memory, workers))
          .isEqualTo(IntStream.of(corners).distinct().count());
    }
  }
}
