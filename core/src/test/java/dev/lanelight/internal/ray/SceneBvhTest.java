package dev.lanelight.internal.ray;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lanelight.RayScenes;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SceneBvhTest {
  private final Random random = new Random(7);

  @Test
  void findsWhatBruteForceFindsInATriangleSoup() {
    assertMatchesBruteForce(
        List.of(RayScenes.place(soup(6000, 0.08), RayScenes.matte(), Transform.IDENTITY)));
  }

  @Test
  void findsWhatBruteForceFindsAmongStretchedMirroredAndFlattenedInstances() {
    Mesh mesh = soup(60, 0.5);
    List<SceneObject> objects = new ArrayList<>();
    for (int i = 0; i < 70; i++) {
      Vec3 stretch = new Vec3(i % 2 == 0 ? 0.3 : -0.2, 0.4, i % 10 == 0 ? 0 : 0.15);
      Transform transform =
          Transform.scaling(stretch)
              .then(Transform.rotation(point(), 37.0 * i))
              .then(Transform.translation(point()));
      objects.add(RayScenes.place(mesh, RayScenes.matte(), transform));
    }
    assertMatchesBruteForce(objects);
  }

  @Test
  void noRayEscapesAClosedMeshThroughAVertexOrAnEdge() {
    Mesh bumpySphere = RayScenes.bumpySphere(40, Transform.IDENTITY);
    Intersector intersector =
        intersector(List.of(RayScenes.place(bumpySphere, RayScenes.matte(), Transform.IDENTITY)));
    for (int corner = 0; corner + 1 < bumpySphere.corners().length; corner++) {
      Vec3 from = corner % 5 == 0 ? Vec3.ZERO : point().times(0.1);
      Vec3 vertex = vertex(bumpySphere, corner);
      for (Vec3 target : List.of(vertex, vertex.plus(vertex(bumpySphere, corner + 1)).times(0.5))) {
        assertThat(trace(intersector, from, target.minus(from))).isNotEqualTo(Intersector.MISS);
      }
    }
  }

  @Test
  void copesWithThousandsOfTrianglesInOnePlace() {
    int[] corners = IntStream.range(0, 3 * 5000).map(i -> i % 3).toArray();
    Mesh pile =
        Mesh.builder(new float[] {-1, 1, 0}, new float[] {-1, -1, 1}, new float[3], corners)
            .build();
    Intersector intersector =
        intersector(List.of(RayScenes.place(pile, RayScenes.matte(), Transform.IDENTITY)));
    assertThat(trace(intersector, new Vec3(0, 0, 2), new Vec3(0, 0, -1)))
        .as("the lowest number wins")
        .isZero();
    assertThat(intersector.distance(0)).isEqualTo(2);
  }

  @Test
  void aRayGetsTheSameAnswerInAnyPacket() {
    Intersector intersector =
        intersector(
            List.of(
                RayScenes.place(
                    RayScenes.bumpySphere(40, Transform.IDENTITY),
                    RayScenes.matte(),
                    Transform.IDENTITY)));
    int hitCount = 0;
    for (int packet = 0; packet < 200; packet++) {
      // From a narrow bundle to a scatter, with now and then a ray that is not finite.
      double spread = Math.scalb(1.0, -(packet % 10));
      Vec3 from = point();
      Vec3 along = point().minus(from);
      Vec3[] origins = new Vec3[RayPacket.CAPACITY];
      Vec3[] directions = new Vec3[origins.length];
      Arrays.setAll(origins, i -> from.plus(point().times(spread)));
      Arrays.setAll(directions, i -> along.plus(point().times(spread)));
      if (packet % 7 == 0) {
        directions[3] = new Vec3(Double.NaN, 0, packet % 2 == 0 ? Double.POSITIVE_INFINITY : 1);
      }
      int[] alone =
          IntStream.range(0, origins.length)
              .map(i -> trace(intersector, origins[i], directions[i]))
              .toArray();
      intersector.clear();
      for (int i = 0; i < origins.length; i++) {
        add(intersector, origins[i], directions[i]);
      }
      intersector.intersect(TraceKernels.SCALAR);
      assertThat(IntStream.range(0, origins.length).map(intersector::primitive).toArray())
          .isEqualTo(alone);
      hitCount += (int) Arrays.stream(alone).filter(hit -> hit != Intersector.MISS).count();
    }
    assertThat(hitCount).isBetween(1000, 6300);
  }

  private void assertMatchesBruteForce(List<SceneObject> objects) {
    List<Vec3> corners = new ArrayList<>();
    for (SceneObject object : objects) {
      Mesh mesh = object.geometry().mesh();
      for (int corner = 0; corner < mesh.corners().length; corner++) {
        corners.add(object.transform().point(vertex(mesh, corner)));
      }
    }
    Intersector intersector = intersector(objects);
    int hitCount = 0;
    for (int ray = 0; ray < 600; ray++) {
      Vec3 from = point();
      Vec3 along =
          ray % 6 == 0 ? List.of(Vec3.X, Vec3.Y.times(-1), Vec3.Z).get(ray / 6 % 3) : point();
      double expected = bruteForce(corners, from, along);
      boolean hits = Double.isFinite(expected);
      intersector.clear();
      add(intersector, from, along);
      intersector.findOcclusion(TraceKernels.SCALAR);
      assertThat(intersector.occlusion(0))
          .isEqualTo(hits ? Intersector.Occlusion.OPAQUE : Intersector.Occlusion.NONE);
      assertThat(trace(intersector, from, along) != Intersector.MISS).isEqualTo(hits);
      if (hits) {
        assertThat((double) intersector.distance(0)).isCloseTo(expected, within(1e-4));
        hitCount++;
      }
    }
    assertThat(hitCount).isBetween(100, 550);
  }

  /** Möller and Trumbore's test, in doubles, on every triangle. */
  private static double bruteForce(List<Vec3> corners, Vec3 from, Vec3 along) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < corners.size(); i += 3) {
      Vec3 ab = corners.get(i + 1).minus(corners.get(i));
      Vec3 ac = corners.get(i + 2).minus(corners.get(i));
      Vec3 offset = from.minus(corners.get(i));
      double volume = ab.dot(along.cross(ac));
      double b = offset.dot(along.cross(ac)) / volume;
      double c = along.dot(offset.cross(ab)) / volume;
      double distance = ac.dot(offset.cross(ab)) / volume;
      if (b >= 0 && c >= 0 && b + c <= 1 && distance > 0) {
        nearest = Math.min(nearest, distance);
      }
    }
    return nearest;
  }

  private static Intersector intersector(List<SceneObject> objects) {
    try (Workers workers = new Workers(3)) {
      Scene scene = Scene.builder().objects(objects).build();
      return new Intersector(new SceneBvh(new PreparedScene(scene, null, workers), workers));
    }
  }

  private static int trace(Intersector intersector, Vec3 from, Vec3 along) {
    intersector.clear();
    add(intersector, from, along);
    intersector.intersect(TraceKernels.SCALAR);
    return intersector.primitive(0);
  }

  private static void add(Intersector intersector, Vec3 from, Vec3 along) {
    intersector.add(
        (float) from.x(),
        (float) from.y(),
        (float) from.z(),
        (float) along.x(),
        (float) along.y(),
        (float) along.z(),
        0,
        Float.MAX_VALUE,
        RayType.REFLECTED,
        Intersector.MISS,
        Intersector.MISS);
  }

  private static Vec3 vertex(Mesh mesh, int corner) {
    int vertex = mesh.corners()[corner];
    return new Vec3(mesh.x()[vertex], mesh.y()[vertex], mesh.z()[vertex]);
  }

  private Vec3 point() {
    return new Vec3(random.nextFloat(-1, 1), random.nextFloat(-1, 1), random.nextFloat(-1, 1));
  }

  private Mesh soup(int triangles, double size) {
    float[][] planes = new float[3][3 * triangles];
    for (int triangle = 0; triangle < triangles; triangle++) {
      Vec3 center = point();
      for (int i = 3 * triangle; i < 3 * triangle + 3; i++) {
        Vec3 corner = center.plus(point().times(size));
        planes[0][i] = (float) corner.x();
        planes[1][i] = (float) corner.y();
        planes[2][i] = (float) corner.z();
      }
    }
    return Mesh.builder(
            planes[0], planes[1], planes[2], IntStream.range(0, 3 * triangles).toArray())
        .build();
  }
}
