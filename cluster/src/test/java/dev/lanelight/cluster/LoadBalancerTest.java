package dev.lanelight.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoadBalancerTest {
  @Test
  void modelsOfVeryDifferentSizesEvenOut() {
    Random random = new Random(1);
    List<ListedInput> models =
        IntStream.range(0, 2000).mapToObj(i -> model(i, 1L << (24 + random.nextInt(8)))).toList();

    List<List<WorkItem>> shares = LoadBalancer.partition(models, 1, 1, 50);

    assertThat(shares).hasSize(50);
    assertThat(shares.stream().flatMap(List::stream).map(WorkItem::input))
        .containsExactlyInAnyOrderElementsOf(models);
    LongSummaryStatistics bytes =
        shares.stream()
            .mapToLong(share -> share.stream().mapToLong(item -> item.input().bytes()).sum())
            .summaryStatistics();
    assertThat((double) bytes.getMax() / bytes.getMin()).isLessThan(1.01);
  }

  @Test
  void onlyAHeavyModelIsCutAndEveryFrameIsDoneOnce() {
    ListedInput heavy = model(0, 1L << 30);
    ListedInput light = model(1, 1000);

    List<WorkItem> items =
        LoadBalancer.partition(List.of(light, heavy), 101, 1, 8).stream()
            .flatMap(List::stream)
            .toList();

    assertThat(items)
        .filteredOn(item -> item.input() == light)
        .containsExactly(new WorkItem(light, 0, 101));
    List<WorkItem> cuts = items.stream().filter(item -> item.input() == heavy).toList();
    assertThat(cuts).hasSize(8);
    assertThat(
            cuts.stream()
                .flatMapToInt(cut -> IntStream.range(cut.from(), cut.to()))
                .sorted()
                .toArray())
        .isEqualTo(IntStream.range(0, 101).toArray());
  }

  @Test
  void noTaskIsEmpty() {
    assertThat(LoadBalancer.partition(List.of(model(0, 0), model(1, 0)), 1, 60, 64)).hasSize(2);
  }

  private static ListedInput model(int number, long bytes) {
    return new ListedInput(number + ".ply", "m" + number, bytes, null);
  }
}
