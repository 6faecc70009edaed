package dev.lanelight.simd;

import dev.lanelight.RenderOptions;
import dev.lanelight.model.Attenuation;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.DepthCue;
import dev.lanelight.model.Environment;
import dev.lanelight.model.Highlight;
import dev.lanelight.model.Image;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Light;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Shading;
import dev.lanelight.model.SolidTexture;
import dev.lanelight.model.Texture;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Seeded scenes that mix every feature of the rasterizer with awkward geometry. */
final class RandomScenes {
  /** Shared, so that its maps are made once. */
  private static final Environment PANORAMA = panorama();

  private final Random random;

  RandomScenes(long seed) {
    random = new Random(seed);
  }

  Scene scene() {
    List<SceneObject> objects = new ArrayList<>();
    for (int i = random.nextInt(1, 4); i > 0; i--) {
      Transform transform =
          random.nextBoolean()
              ? Transform.IDENTITY
              : Transform.scaling(new Vec3(-1, 0.7, 1.2)).then(Transform.rotation(point(1), 50));
      objects.add(SceneObject.of(mesh(), material()).toBuilder().transform(transform).build());
    }
    Attenuation attenuation = new Attenuation(0.5, 0.1, 0.05);
    List<Light> lights =
        List.of(
            new Light.Point(point(4), color(), attenuation),
            new Light.Sun(point(1), color()),
            new Light.Head(color()));
    Camera camera =
        Camera.builder()
            .eye(random.nextInt(4) == 0 ? null : point(random.nextBoolean() ? 0.5 : 3))
            .ortho(random.nextInt(4) == 0)
            .fov(60)
            .build();
    return Scene.builder()
        .objects(objects)
        .camera(camera)
        .lights(
            random.nextInt(8) == 0 ? null : lights.subList(random.nextInt(2), random.nextInt(2, 4)))
        .environment(environment())
        .environmentRotation(random.nextInt(360))
        .floor(random.nextInt(4) == 0)
        .distantViewer(random.nextInt(4) == 0)
        .depthCue(random.nextInt(4) == 0 ? new DepthCue(1, 4, color()) : null)
        .build();
  }

  /** Returns a scene that can be streamed, with connected surfaces and with ties in depth. */
  Scene opaqueScene() {
    Scene scene = scene();
    List<SceneObject> objects = new ArrayList<>(scene.objects());
    objects.add(random.nextInt(objects.size()), terrain(random.nextInt(2, 50)));
    objects.add(objects.get(random.nextInt(objects.size())));
    objects.replaceAll(
        object ->
            object.toBuilder()
                .materials(
                    List.of(
                        material().toBuilder()
                            .transmission(0)
                            .alphaMode(Material.AlphaMode.OPAQUE)
                            .build()))
                .build());
    return scene.toBuilder().objects(objects).build();
  }

  /** A height field with cliffs, some of whose faces stand twice, back to back. */
  SceneObject terrain(int side) {
    float[][] planes = new float[3][(side + 1) * (side + 1)];
    for (int i = 0; i < planes[0].length; i++) {
      planes[0][i] = 2f * (i % (side + 1)) / side - 1;
      planes[2][i] = 2f * Math.floorDiv(i, side + 1) / side - 1;
      planes[1][i] = (random.nextInt(9) == 0 ? 4f : 0.3f) * random.nextFloat() / side;
    }
    IntStream.Builder corners = IntStream.builder();
    for (int cell = 0; cell < side * side; cell++) {
      int a = cell + cell / side;
      int c = a + side + 1;
      corners.add(a).add(c).add(a + 1).add(a + 1).add(c).add(c + 1);
      if (random.nextInt(10) == 0) {
        corners.add(a).add(a + 1).add(c);
      }
    }
    Mesh mesh = Mesh.builder(planes[0], planes[1], planes[2], corners.build().toArray()).build();
    return SceneObject.of(mesh, Material.builder().build()).toBuilder()
        .creaseAngle(pick(new Double[] {0.0, 30.0, 60.0, 180.0}))
        .build();
  }

  RenderOptions.Builder options() {
    return RenderOptions.builder()
        .samples(random.nextInt(3) > 0 ? 1 : random.nextBoolean() ? 4 : 16)
        .background(random.nextInt(4) == 0 ? null : color())
        .environmentBackground(random.nextInt(6) == 0)
        .ambientOcclusion(random.nextInt(3) == 0)
        .floorShadow(random.nextInt(12) == 0)
        .exposure(random.nextInt(4) == 0 ? -0.7 : 0)
        .toneMap(
            random.nextInt(4) == 0 ? RenderOptions.ToneMap.NEUTRAL : RenderOptions.ToneMap.NONE)
        .colorSpace(pick(ColorSpace.values()))
        .edges(random.nextInt(5) == 0)
        .layer(
            random.nextInt(5) == 0 ? pick(RenderOptions.Layer.values()) : RenderOptions.Layer.COLOR)
        .floats(random.nextInt(3) > 0)
        .pointSize(pick(new Double[] {0.0, 0.0, 2.5, RenderOptions.AUTO_POINT_SIZE}));
  }

  /**
   * Triangles of every size from well below a sample to beyond the guard band, some of them broken.
   */
  private Mesh mesh() {
    int vertices = 6 * random.nextInt(1, 80);
    float[][] planes = new float[3][vertices];
    int[] corners = new int[vertices];
    for (int first = 0; first < vertices; first += 3) {
      Vec3 center = point(1);
      double size = random.nextInt(200) == 0 ? 300 : Math.pow(10, random.nextDouble(-2.3, 0));
      for (int i = first; i < first + 3; i++) {
        Vec3 vertex = center.plus(point(size));
        planes[0][i] = random.nextInt(200) == 0 ? Float.NaN : (float) vertex.x();
        planes[1][i] = (float) vertex.y();
        planes[2][i] = (float) vertex.z();
        corners[i] = random.nextInt(30) == 0 ? random.nextInt(vertices) : i;
      }
    }
    Mesh.Builder mesh =
        Mesh.builder(planes[0], planes[1], planes[2], corners)
            .primitive(
                random.nextInt(6) == 0 ? pick(Mesh.Primitive.values()) : Mesh.Primitive.TRIANGLES);
    for (Mesh.Attribute attribute : Mesh.Attribute.values()) {
      if (random.nextInt(attribute == Mesh.Attribute.OPACITY ? 8 : 2) == 0) {
        float[][] values = new float[attribute.components()][vertices];
        for (float[] component : values) {
          for (int i = 0; i < vertices; i++) {
            component[i] = random.nextFloat(-0.2f, 1.2f);
          }
        }
        mesh.attribute(attribute, values);
      }
    }
    return mesh.build();
  }

  private Material material() {
    Material.Builder material =
        Material.builder()
            .color(color())
            .ks(color())
            .emission(color().times(0.1))
            .shading(pick(Shading.values()))
            .highlight(pick(Highlight.values()))
            .shininess(random.nextBoolean() ? random.nextInt(60) : random.nextDouble(60))
            .roughness(random.nextInt(4) == 0 ? 0 : random.nextDouble())
            .metalness(random.nextDouble())
            .transmission(random.nextInt(6) == 0 ? 0.8 : 0)
            .thinWalled(random.nextBoolean())
            .metallic(random.nextBoolean())
            .angleDependent(random.nextBoolean())
            .centroidVectors(random.nextInt(4) == 0)
            .cullBack(random.nextInt(4) == 0)
            .opacity(random.nextInt(4) == 0 ? 0.6 : 1)
            .alphaMode(pick(Material.AlphaMode.values()));
    for (Texture.Slot slot : Texture.Slot.values()) {
      if (random.nextInt(7) == 0) {
        material.texture(
            slot,
            slot == Texture.Slot.NORMAL || random.nextInt(3) > 0
                ? image()
                : SolidTexture.builder()
                    .pattern(pick(SolidTexture.Pattern.values()))
                    .size(0.3)
                    .build());
      }
    }
    return material.build();
  }

  private @Nullable Environment environment() {
    return switch (random.nextInt(8)) {
      case 0 -> Environment.STUDIO;
      case 1, 2 -> PANORAMA;
      case 3 -> new Environment.Uniform(color());
      default -> null;
    };
  }

  /** Noise with a sun in it. */
  private static Environment panorama() {
    Random texels = new Random(1);
    float[] rgb = new float[3 * 16 * 8];
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] = texels.nextFloat() * (i / 3 == 40 ? 60 : 1);
    }
    return new Environment.Panorama(16, 8, rgb);
  }

  private Texture image() {
    int width = random.nextInt(1, 40);
    int height = random.nextInt(1, 40);
    return ImageTexture.builder()
        .image(new Image(width, height, random.ints(width * height).toArray()))
        .wrapU(pick(ImageTexture.Wrap.values()))
        .wrapV(pick(ImageTexture.Wrap.values()))
        .nearest(random.nextBoolean())
        .uvSet(random.nextInt(2))
        .transform(random.nextBoolean() ? Transform.IDENTITY : Transform.rotation(Vec3.Z, 30))
        .build();
  }

  private <T> T pick(T[] values) {
    return values[random.nextInt(values.length)];
  }

  private Color color() {
    return new Color(random.nextDouble(), random.nextDouble(), random.nextDouble());
  }

  private Vec3 point(double extent) {
    return new Vec3(
        random.nextDouble(-extent, extent),
        random.nextDouble(-extent, extent),
        random.nextDouble(-extent, extent));
  }
}
