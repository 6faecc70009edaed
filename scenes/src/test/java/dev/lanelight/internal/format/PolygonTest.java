package dev.lanelight.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lanelight.model.Vec3;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Triangles that all face one way and add up to a polygon's area cover it exactly. */
class PolygonTest {
  @Test
  void coversRandomStarsInEitherDirection() throws IOException {
    Random random = new Random(3);
    for (int i = 0; i < 200; i++) {
      List<Vec3> star = star(random.nextInt(4, 80), random);
      assertCovered(i % 2 == 0 ? star : star.reversed());
    }
  }

  @Test
  void coversSkylinesFullOfCollinearAndRepeatedCorners() throws IOException {
    Random random = new Random(4);
    for (int i = 0; i < 200; i++) {
      assertCovered(skyline(random.nextInt(1, 25), random));
    }
  }

  @Test
  void leavesOutAHoleThatADoubledEdgeJoins() throws IOException {
    int[] xy = {0, 0, 4, 0, 4, 4, 0, 4, 0, 0, 1, 1, 1, 3, 3, 3, 3, 1, 1, 1};
    List<Vec3> ring =
        new ArrayList<>(
            IntStream.range(0, 10).mapToObj(i -> new Vec3(xy[2 * i], xy[2 * i + 1], 0)).toList());
    for (int start = 0; start < ring.size(); start++) {
      Collections.rotate(ring, 1);
      assertCovered(ring);
    }
  }

  @Test
  void coversPolygonsOfAHundredThousandCorners() throws IOException {
    assertCovered(star(100_000, new Random(5)));
    assertCovered(skyline(50_000, new Random(6)));
  }

  @Test
  void finishesAPolygonThatCrossesItself() throws IOException {
    Random random = new Random(7);
    List<Vec3> scribble =
        Stream.generate(() -> new Vec3(random.nextFloat(), random.nextFloat(), 0))
            .limit(5000)
            .toList();
    assertThat(load(scribble).triangleCount()).isEqualTo(4998);
  }

  private static List<Vec3> star(int corners, Random random) {
    List<Vec3> points = new ArrayList<>();
    for (int i = 0; i < corners; i++) {
      double radius = random.nextDouble(0.2, 1);
      double angle = 2 * Math.PI * i / corners;
      points.add(
          new Vec3((float) (radius * Math.cos(angle)), (float) (radius * Math.sin(angle)), 0));
    }
    return points;
  }

  private static List<Vec3> skyline(int houses, Random random) {
    List<Vec3> points = new ArrayList<>(List.of(Vec3.ZERO, new Vec3(houses, 0, 0)));
    for (int x = houses; x > 0; x--) {
      int height = random.nextInt(1, 4);
      points.add(new Vec3(x, height, 0));
      points.add(new Vec3(x - 1, height, 0));
    }
    return points;
  }

  private static void assertCovered(List<Vec3> polygon) throws IOException {
    double area = 0;
    for (int i = 0; i < polygon.size(); i++) {
      area += polygon.get(i).cross(polygon.get((i + 1) % polygon.size())).z() / 2;
    }
    Loaded loaded = load(polygon);
    assertThat(loaded.triangleCount()).isEqualTo(polygon.size() - 2);
    assertThat(loaded.areas().stream().mapToDouble(Vec3::z).sum()).isCloseTo(area, within(1e-7));
    assertThat(loaded.area()).isCloseTo(Math.abs(area), within(1e-7));
  }

  private static Loaded load(List<Vec3> polygon) throws IOException {
    StringBuilder text = new StringBuilder();
    polygon.forEach(point -> text.append("v " + point.x() + " " + point.y() + " 0\n"));
    text.append('f');
    IntStream.rangeClosed(1, polygon.size()).forEach(i -> text.append(' ').append(i));
    return Loaded.of("polygon.obj", text.toString());
  }
}
