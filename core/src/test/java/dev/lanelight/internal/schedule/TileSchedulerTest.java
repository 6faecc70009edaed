package dev.lanelight.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanelight.internal.kernel.Kernels;
import dev.lanelight.internal.kernel.Tile;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TileSchedulerTest {
  private static final FrameMonitor SILENT = (tile, progress) -> {};

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void reportsEachTileOnceAfterItsTask(int threads) {
    Set<String> rendered = ConcurrentHashMap.newKeySet();
    Set<Double> reported = ConcurrentHashMap.newKeySet();
    FrameMonitor monitor =
        (tile, progress) -> {
          assertThat(rendered).contains(describe(tile));
          reported.add(progress);
        };
    try (TileScheduler<WorkerState> scheduler = scheduler(threads)) {
      scheduler.beginFrame(false, monitor);
      scheduler.renderTiles(130, 200, monitor, state -> rendered.add(describe(state.tile)));
    }
    assertThat(rendered)
        .containsExactlyInAnyOrder("128x128+0+0", "2x128+128+0", "128x72+0+128", "2x72+128+128");
    assertThat(reported).containsExactlyInAnyOrder(0.25, 0.5, 0.75, 1.0);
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
              () -> scheduler.renderTiles(1280, 1280, SILENT, state -> tasks.incrementAndGet()),
              () -> plainLoop.accept(scheduler.workers()),
              () -> scheduler.workers().both(plainLoop, plainLoop));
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
