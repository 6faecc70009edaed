package dev.lanelight.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.ScreenRegion;
import dev.lanelight.internal.kernel.Tile;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TileSchedulerTest {

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void visitsEachTileOfARegionOnce(int threads) {
    List<String> rendered = new CopyOnWriteArrayList<>();
    try (TileScheduler<WorkerState> scheduler = scheduler(threads)) {
      scheduler.forEachTile(
          new ScreenRegion(256, 0, 130, 200), state -> rendered.add(describe(state.tile)));
    }
    assertThat(rendered)
        .containsExactlyInAnyOrder(
            "128x128+256+0", "2x128+384+0", "128x72+256+128", "2x72+384+128");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void cancellationStopsEveryKindOfLoopUntilTheFrameEnds(int threads) {
    AtomicInteger tasks = new AtomicInteger();
    FrameMonitor afterFiveTasks =
        new FrameMonitor() {
          @Override
          public void tileFinished(Tile tile, double progress) {}

          @Override
          public boolean isCancelled() {
            return tasks.get() >= 5;
          }
        };
    try (TileScheduler<WorkerState> scheduler = scheduler(threads)) {
      Consumer<Workers> plainLoop =
          workers -> workers.forEach(100, (worker, index) -> tasks.incrementAndGet());
      List<Runnable> loops =
          List.of(
              () -> scheduler.forEach(100, (state, index) -> tasks.incrementAndGet()),
              () ->
                  scheduler.forEachTile(
                      ScreenRegion.whole(1280, 1280), state -> tasks.incrementAndGet()),
              () -> plainLoop.accept(scheduler.workers()));
      for (Runnable loop : loops) {
        tasks.set(0);
        scheduler.beginFrame(false, afterFiveTasks);
        assertThatThrownBy(loop::run).isInstanceOf(CancellationException.class);
        assertThat(tasks.get()).isBetween(5, 4 + threads);
        scheduler.endFrame();
        loop.run();
        assertThat(tasks.get()).isGreaterThanOrEqualTo(105);
      }
    }
  }

  private static TileScheduler<WorkerState> scheduler(int threads) {
    return new TileScheduler<>(threads, () -> Kernels.SCALAR, WorkerState::new);
  }

  private static String describe(Tile tile) {
    return tile.width + "x" + tile.height + "+" + tile.left + "+" + tile.top;
  }
}
