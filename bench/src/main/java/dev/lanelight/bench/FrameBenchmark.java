package dev.lanelight.bench;

import dev.lanelight.Backend;
import dev.lanelight.Picture;
import dev.lanelight.Preparation;
import dev.lanelight.RenderOptions;
import dev.lanelight.Renderer;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Color;
import dev.lanelight.model.Light;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Whole frames at 1920×1080, of a grid that fills them. Narrow the parameters with JMH's -p. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class FrameBenchmark {
  /** Floats in a vector; 1 is the scalar twin. */
  @Param({"1", "8", "16"})
  public int lanes;

  /** The short sides of a triangle, in pixels. */
  @Param({"1", "6", "50"})
  public float triangleSize;

  @Param("3")
  public int lights;

  @Param("PHONG")
  public Shading shading = Shading.PHONG;

  @Param("RASTER")
  public RenderOptions.Method method = RenderOptions.Method.RASTER;

  /** {@code NEVER} streams the grid in each frame. */
  @Param({"ALWAYS", "NEVER"})
  public Preparation preparation = Preparation.ALWAYS;

  @Param("2")
  public int threads;

  private Scene scene = Scene.builder().build();
  private RenderOptions options = RenderOptions.builder().build();
  private Picture picture = Picture.blank(options);
  private Renderer renderer = Renderer.create();

  /** Builds the scene, and checks that the frame is a picture of it and equals the scalar one. */
  @Setup
  public void setUp() {
    options = options.toBuilder().samples(1).method(method).build();
    Mesh grid =
        GridMeshes.rippled(
            (int) (options.width() / triangleSize),
            (int) (options.height() / triangleSize),
            triangleSize);
    List<Light> points = new ArrayList<>();
    for (int i = 0; i < lights; i++) {
      points.add(
          new Light.Point(
              new Vec3(900 * Math.cos(i), 900 * Math.sin(i), 700), Color.gray(1.0 / lights)));
    }
    Camera camera =
        Camera.builder()
            .eye(Vec3.Z.times(options.height() / 2.0))
            .target(Vec3.ZERO)
            .fov(90)
            .build();
    scene =
        Scene.builder()
            .objects(List.of(SceneObject.of(grid, Material.builder().shading(shading).build())))
            .lights(points)
            .camera(camera)
            .build();
    renderer =
        Renderer.create(
            VectorWidths.kernels(lanes).lanes() == 1 ? Backend.SCALAR : Backend.SIMD, threads);
    renderer.preparation(preparation);
    try (Renderer reference = Renderer.create(Backend.SCALAR, threads)) {
      int[] expected = reference.render(scene, options).argb();
      int background = reference.render(Scene.builder().build(), options).argb()[0];
      if (!Arrays.equals(frame().argb(), expected)
          || expected[(expected.length + options.width()) / 2] == background) {
        throw new IllegalStateException("the frame is empty, or differs from the scalar one");
      }
    }
  }

  @Benchmark
  public Picture frame() {
    renderer.renderInto(scene, options, picture);
    return picture;
  }

  @TearDown
  public void tearDown() {
    renderer.close();
  }
}
