package dev.lanelight.simd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.Backend;
import dev.lanelight.Picture;
import dev.lanelight.Preparation;
import dev.lanelight.RenderOptions;
import dev.lanelight.Renderer;
import dev.lanelight.model.Color;
import dev.lanelight.model.Material;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Sphere;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Renders frames on both back ends, and requires the same bits. */
final class Parity {
  record Frame(Scene scene, RenderOptions options) {}

  private static final int[][] RASTER_SIZES = {
    {1, 1}, {2, 1}, {1, 3}, {5, 7}, {15, 17}, {33, 31}, {131, 9}, {11, 133}, {47, 41}
  };
  private static final int[][] TRACE_SIZES = {{1, 1}, {15, 17}, {131, 3}, {3, 133}, {23, 19}};

  private Parity() {}

  /** Returns a random frame for the rasterizer. Shadow maps are slow, so few have them. */
  static Frame rasterized(int seed) {
    RandomScenes random = new RandomScenes(seed);
    int[] size = RASTER_SIZES[seed % RASTER_SIZES.length];
    return new Frame(
        random.scene(),
        random.options().size(size[0], size[1]).shadows(seed >= 60 && seed % 9 == 8).build());
  }

  /** Returns a random frame that can be streamed. */
  static Frame opaque(int seed) {
    RandomScenes random = new RandomScenes(seed);
    int[] size = RASTER_SIZES[seed % RASTER_SIZES.length];
    return new Frame(
        random.opaqueScene(),
        random.options().size(size[0], size[1]).shadows(seed % 27 == 26).build());
  }

  /** Returns a random frame with mirrors and glass for the ray tracer. */
  static Frame traced(int seed) {
    RandomScenes random = new RandomScenes(seed);
    int[] size = TRACE_SIZES[seed % TRACE_SIZES.length];
    return new Frame(
        withMirrors(random.scene(), seed % 3 == 0),
        random
            .options()
            .size(size[0], size[1])
            .floats(true)
            .method(RenderOptions.Method.RAYTRACE)
            .build());
  }

  /** The same scenes, with a glowing ball. Every other one is denoised. */
  static Frame pathTraced(int seed) {
    Frame traced = traced(seed);
    List<SceneObject> objects = new ArrayList<>(traced.scene.objects());
    objects.add(
        SceneObject.of(Sphere.UNIT, Material.builder().emission(Color.gray(3)).build()).toBuilder()
            .transform(Transform.translation(new Vec3(0, 2, 0)))
            .build());
    return new Frame(
        traced.scene.toBuilder().objects(objects).build(),
        traced.options.toBuilder()
            .size(37, 21)
            .layer(RenderOptions.Layer.COLOR)
            .method(RenderOptions.Method.PATH)
            .pathSamples(2)
            .seed(seed)
            .denoise(seed % 4 < 2)
            .build());
  }

  /** Checks frames 0 to {@code count - 1}, and returns the sum of their distinct pixels. */
  static long assertFramesAgree(int count, IntFunction<Frame> frames) {
    return assertFramesAgree(count, frames, Backend.SIMD, Preparation.ALWAYS);
  }

  /** Does the same for one way of rendering, against prepared meshes on the scalar kernels. */
  static long assertFramesAgree(
      int count, IntFunction<Frame> frames, Backend backend, Preparation preparation) {
    long distinctPixels = 0;
    try (Renderer reference = Renderer.create(Backend.SCALAR, 1);
        Renderer oneThread = Renderer.create(backend, 1);
        Renderer threeThreads = Renderer.create(backend, 3)) {
      reference.preparation(Preparation.ALWAYS);
      for (int seed = 0; seed < count; seed++) {
        Frame frame = frames.apply(seed);
        Picture expected = reference.render(frame.scene, frame.options);
        Renderer tested = seed % 2 == 0 ? oneThread : threeThreads;
        tested.preparation(preparation);
        assertSameBits(tested.render(frame.scene, frame.options), expected, seed);
        assertThat(tested.isStreaming()).isEqualTo(preparation != Preparation.ALWAYS);
        assertThat(tested.stats().backend()).isEqualToIgnoringCase(backend.name());
        assertThat(tested.stats().lanes())
            .as("the width that ran")
            .isEqualTo(backend == Backend.SIMD ? ForcedWidth.LANES : 1);
        distinctPixels += Arrays.stream(expected.argb()).distinct().count();
      }
    }
    return distinctPixels;
  }

  static void assertSameBits(Picture actual, Picture expected, int seed) {
    assertThat(Arrays.mismatch(actual.argb(), expected.argb()))
        .as("first differing pixel of scene %d", seed)
        .isEqualTo(-1);
    for (int channel = 0; expected.hasPlanes() && channel < 4; channel++) {
      assertThat(Arrays.mismatch(actual.plane(channel), expected.plane(channel)))
          .as("first differing float of scene %d", seed)
          .isEqualTo(-1);
    }
  }

  private static Scene withMirrors(Scene scene, boolean withSphere) {
    List<SceneObject> objects = new ArrayList<>();
    for (SceneObject object : scene.objects()) {
      Material mirror =
          object.material(0).toBuilder().reflect(new Color(0.5, 0.3, 0.2)).fresnel(true).build();
      objects.add(object.toBuilder().materials(List.of(mirror)).build());
    }
    if (withSphere) {
      objects.add(
          objects.getFirst().toBuilder()
              .geometry(Sphere.UNIT)
              .transform(Transform.scaling(new Vec3(0.4, -0.3, 0.5)))
              .build());
    }
    return scene.toBuilder().objects(objects).build();
  }
}
