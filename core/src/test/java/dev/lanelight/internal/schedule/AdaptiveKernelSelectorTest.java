package dev.lanelight.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.Backend;
import dev.lanelight.RenderOptions;
import dev.lanelight.internal.kernel.KernelGroup;
import dev.lanelight.internal.kernel.Kernels;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The policy of {@link Backend#AUTO}, on a clock that the test moves. */
class AdaptiveKernelSelectorTest {
  private static final int TILES = 10;
  private static final long NEVER = -1;

  private long now;
  private long askedAt = NEVER;
  private final AdaptiveKernelSelector choice =
      new AdaptiveKernelSelector(Backend.AUTO, () -> now, this::load);

  @Test
  void aShortJobStaysOnScalar() {
    choice.expectFrames(20);
    render(20, 50);
    assertThat(askedAt).isEqualTo(NEVER);
  }

  @Test
  void aLongAnimationMovesOverInItsFirstFrames() {
    choice.expectFrames(300);
    render(300, 50);
    assertThat(askedAt).isBetween(100L, 300L);
  }

  @Test
  void oneLongFrameMovesOverBetweenItsTiles() {
    choice.expectFrames(1);
    render(1, 8000);
    assertThat(askedAt).isBetween(1L, 2000L);
  }

  @Test
  void aJobOfUnknownLengthMovesOverOnceItHasRunLongEnough() {
    render(300, 50);
    assertThat(askedAt).isBetween(2000L, 3000L);
  }

  @Test
  void narrowVectorsWaitForALongerJob() {
    assertThat(lanesAfterFirstFrame(8, 20)).isEqualTo(8);
    assertThat(lanesAfterFirstFrame(4, 20)).isOne();
    assertThat(lanesAfterFirstFrame(4, 100)).isEqualTo(4);
  }

  private int lanesAfterFirstFrame(int lanes, int frames) {
    AdaptiveKernelSelector auto =
        new AdaptiveKernelSelector(Backend.AUTO, () -> now, () -> named(lanes));
    auto.expectFrames(frames);
    auto.beginFrame(RenderOptions.Method.RASTER);
    now += 500_000_000;
    auto.progress(1);
    return auto.get().lanes();
  }

  @Test
  void aSmallMeshIsStreamedOnScalar() {
    stream(1, 10_000_000, 500);
    assertThat(askedAt).isEqualTo(NEVER);
  }

  @Test
  void aHugeMeshIsStreamedOnVectorsFromTheStart() {
    stream(1, 200_000_000, 500);
    assertThat(askedAt).isZero();
  }

  @Test
  void theFramesToComeCountTowardsThat() {
    stream(20, 10_000_000, 500);
    assertThat(askedAt).isZero();
  }

  @Test
  void onlyTheLargestMeshesRepayMoreThanTheProjection() {
    assertThat(streamingTwins(100_000_000)).containsExactly(KernelGroup.MESHLET);
    assertThat(streamingTwins(1_000_000_000)).containsExactly(KernelGroup.values());
  }

  @Test
  void slowStreamingDoesNotMoveTheTilesOver() {
    stream(1, 1000, 60_000);
    now += 1_000_000;
    choice.progress(0.01);
    assertThat(askedAt).isEqualTo(NEVER);
  }

  private void stream(int frames, long primitives, long millis) {
    choice.expectFrames(frames);
    choice.beginFrame(RenderOptions.Method.RASTER);
    choice.expectStreaming(primitives);
    choice.beginStreaming().get();
    now += millis * 1_000_000;
    choice.endStreaming();
  }

  /** Returns a back end whose twins are only names. */
  private static Kernels named(int lanes) {
    return Kernels.vector(
        new Kernels.Provider() {
          @Override
          public int lanes() {
            return lanes;
          }

          @Override
          public Object vectorTwin(KernelGroup group) {
            return group.name();
          }
        });
  }

  private static List<KernelGroup> streamingTwins(long primitives) {
    AdaptiveKernelSelector auto = new AdaptiveKernelSelector(Backend.AUTO, () -> 0, () -> named(4));
    auto.expectStreaming(primitives);
    Kernels chosen = auto.beginStreaming().get();
    return Stream.of(KernelGroup.values())
        .filter(group -> chosen.vectorTwin(group) != null)
        .toList();
  }

  private Kernels load() {
    askedAt = now / 1_000_000;
    return Kernels.SCALAR;
  }

  private void render(int frames, long millisEach) {
    for (int frame = 0; frame < frames; frame++) {
      choice.beginFrame(RenderOptions.Method.RASTER);
      for (int tile = 1; tile <= TILES; tile++) {
        now += millisEach * 1_000_000 / TILES;
        choice.progress((double) tile / TILES);
      }
      choice.endFrame();
    }
  }
}
