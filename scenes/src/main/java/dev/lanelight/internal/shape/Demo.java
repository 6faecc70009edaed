package dev.lanelight.internal.shape;

import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.List;

/** The generated scenes. Each comes as near to a number of triangles as its grids allow. */
public enum Demo {
  /** A rope of five strands, tied in a trefoil. */
  KNOT(600_000),
  /** One sphere. */
  SPHERE(100_000),
  /** A field of 100 instances of one sphere. */
  SPHERES(400_000),
  /** One torus. */
  TORUS(100_000);

  private static final int[] PALETTE = {0xf2b441, 0xe2543a, 0xf3e9d6, 0x1fa69b, 0x2f62b8};

  private final int defaultTriangles;

  Demo(int defaultTriangles) {
    this.defaultTriangles = defaultTriangles;
  }

  public int defaultTriangles() {
    return defaultTriangles;
  }

  /** Generates the scene. */
  public Scene scene(int triangles, Workers workers) {
    return switch (this) {
      case KNOT -> knot(triangles, workers);
      case SPHERE -> single(Shapes.sphere(sphereSegments(triangles), workers), glossyMaterial(3));
      case SPHERES -> spheres(triangles, workers);
      case TORUS -> single(tube(Curve.circle(), 0.4, 2.5, triangles, workers), glossyMaterial(1));
    };
  }

  private static Scene knot(int triangles, Workers workers) {
    Curve trefoil = Curve.trefoil();
    int strands = PALETTE.length;
    List<SceneObject> objects = new ArrayList<>();
    for (int i = 0; i < strands; i++) {
      Curve strand = trefoil.strand(0.16, -6, (double) i / strands);
      objects.add(
          SceneObject.of(tube(strand, 0.092, 30, triangles / strands, workers), glossyMaterial(i)));
    }
    Camera camera = Camera.builder().azimuth(10).elevation(8).build();
    return Scene.builder().objects(objects).camera(camera).build();
  }

  private static Scene spheres(int triangles, Workers workers) {
    int side = 10;
    Mesh sphere = Shapes.sphere(sphereSegments(triangles / (side * side)), workers);
    List<SceneObject> objects = new ArrayList<>();
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        double radius = 0.38 + 0.1 * StrictMath.sin(0.9 * row) * StrictMath.cos(0.7 * column);
        Transform transform =
            Transform.scaling(new Vec3(radius, radius, radius))
                .then(Transform.translation(new Vec3(column - 4.5, radius, row - 4.5)));
        objects.add(
            SceneObject.of(sphere, glossyMaterial(row + 2 * column)).toBuilder()
                .transform(transform)
                .build());
      }
    }
    return Scene.builder().objects(objects).camera(Camera.builder().elevation(30).build()).build();
  }

  private static Scene single(Mesh mesh, Material material) {
    return Scene.builder().objects(List.of(SceneObject.of(mesh, material))).build();
  }

  /** Takes the tube's length over its circumference, to keep the grid's cells about square. */
  private static Mesh tube(
      Curve curve, double radius, double aspectRatio, int triangles, Workers workers) {
    int around = Math.max(3, (int) Math.rint(Math.sqrt(triangles / (2 * aspectRatio))));
    int along = Math.max(3, (int) Math.rint(triangles / (2.0 * around)));
    return curve.tube(radius, around, along).mesh(workers);
  }

  /** A sphere with an even number n of segments has n · (n - 2) triangles. */
  private static int sphereSegments(int triangles) {
    return Math.max(4, 2 * (int) Math.rint((1 + Math.sqrt(1.0 + triangles)) / 2));
  }

  private static Material glossyMaterial(int number) {
    return Material.builder()
        .color(ColorSpace.SRGB.decodeRgb(PALETTE[number % PALETTE.length]))
        .ks(Color.gray(0.55))
        .shininess(70)
        .build();
  }
}
