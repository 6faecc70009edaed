package dev.lanelight.internal.scenefile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.RenderOptions;
import dev.lanelight.io.LoadedScene;
import dev.lanelight.io.Scenes;
import dev.lanelight.model.Attenuation;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.DepthCue;
import dev.lanelight.model.Environment;
import dev.lanelight.model.Highlight;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Intrinsics;
import dev.lanelight.model.Light;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Pinhole;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Shading;
import dev.lanelight.model.SolidTexture;
import dev.lanelight.model.Sphere;
import dev.lanelight.model.Term;
import dev.lanelight.model.Texture;
import dev.lanelight.model.Vec3;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What every key of version 1 means. Neither the files nor these expectations may change. */
class Version1Test {
  static final Path FOLDER = Path.of("src/test/resources/scene-version-1");

  private static LoadedScene loaded;
  private static List<SceneObject> objects;

  @BeforeAll
  static void load() throws IOException {
    loaded = Scenes.load(FOLDER.resolve("every-key.yaml"));
    objects = loaded.scene().objects();
  }

  @Test
  void pointSizeAndFit() throws IOException {
    LoadedScene framing = Scenes.load(FOLDER.resolve("framing.yaml"));

    assertThat(framing.options().pointSize()).isEqualTo(2.5);
    assertThat(framing.scene().camera().fit()).isEqualTo(Camera.Fit.ALL);
  }

  @Test
  void exactCameras() throws IOException {
    LoadedScene exact = Scenes.load(FOLDER.resolve("exact-camera.yaml"));
    assertThat(exact.options().layer()).isEqualTo(RenderOptions.Layer.TRIANGLE);
    assertThat(exact.scene().camera().intrinsics()).isEqualTo(new Intrinsics(500, 400, 200, 150));
    assertThat(exact.scene().camera().extrinsics().eye()).isEqualTo(new Vec3(2, -1, -3));
    assertThat(Scenes.load(FOLDER.resolve("fit-sphere.yaml")).scene().camera().fitSphere())
        .isTrue();
  }

  @Test
  void pathKeys() throws IOException {
    RenderOptions options = Scenes.load(FOLDER.resolve("path-keys.yaml")).options();
    assertThat(List.of(options.method(), options.pathSamples(), options.seed(), options.denoise()))
        .containsExactly(RenderOptions.Method.PATH, 5, -3L, false);
  }

  @Test
  void studioKeys() throws IOException {
    LoadedScene studio = Scenes.load(FOLDER.resolve("studio-keys.yaml"));
    RenderOptions options = studio.options();
    assertThat(
            List.of(
                options.environmentBackground(), options.ambientOcclusion(), options.floorShadow()))
        .containsExactly(true, false, true);
    assertThat(List.of(options.exposure(), options.pointSize()))
        .containsExactly(-1.5, RenderOptions.AUTO_POINT_SIZE);
    assertThat(options.toneMap()).isEqualTo(RenderOptions.ToneMap.NONE);
    assertThat(studio.scene().environment())
        .isEqualTo(new Environment.Uniform(new Color(0.1, 0.2, 0.3)));
    assertThat(studio.scene().environmentRotation()).isEqualTo(30);
    Material material = studio.scene().objects().getFirst().material(0);
    assertThat(material.highlight()).isEqualTo(Highlight.GGX);
    assertThat(List.of(material.metalness(), material.roughness(), material.transmission()))
        .containsExactly(0.25, 0.0, 0.5);
    assertThat(material.f0()).isEqualTo(Color.gray(0.1));
    assertThat(material.thinWalled()).isTrue();
    assertThat(material.textures()).containsOnlyKeys(Texture.Slot.OCCLUSION);
  }

  @Test
  void pictureOptions() {
    RenderOptions options = loaded.options();
    assertThat(List.of(options.width(), options.height(), options.samples(), options.maxDepth()))
        .containsExactly(320, 200, 16, 7);
    assertThat(options.background()).isEqualTo(new Color(0.2, 0.4, 0.6));
    assertThat(options.colorSpace()).isEqualTo(ColorSpace.LINEAR);
    assertThat(options.method()).isEqualTo(RenderOptions.Method.RAYTRACE);
    assertThat(options.layer()).isEqualTo(RenderOptions.Layer.NORMAL);
    assertThat(List.of(options.shadows(), options.edges())).containsOnly(true);
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void lightsAndCamera() {
    Scene scene = loaded.scene();
    assertThat(scene.lights())
        .containsExactly(
            new Light.Point(new Vec3(4, 6, 3), new Color(2, 1, 0.5), new Attenuation(1, 0.5, 0.01)),
            new Light.Sun(new Vec3(-1, 2, 1), new Color(1, 0, 0)),
            new Light.Line(new Vec3(0, 5, 0), new Vec3(1, 5, 0), 3, Color.WHITE, Attenuation.NONE),
            new Light.Head(Color.WHITE));
    assertThat(scene.ambient()).isEqualTo(new Color(0.1, 0.2, 0.3));
    assertThat(scene.depthCue()).isEqualTo(new DepthCue(2, 9, Color.gray(0.5)));
    Camera camera = scene.camera();
    assertThat(List.of(scene.floor(), scene.distantViewer(), camera.ortho())).containsOnly(true);
    assertThat(List.of(camera.eye(), camera.target(), camera.up()))
        .containsExactly(new Vec3(1, 2, 3), Vec3.Y, Vec3.Z);
    assertThat(camera.pinhole()).isEqualTo(new Pinhole(50, 36, 24));
    assertThat(List.of(camera.zoom(), camera.turn())).containsExactly(2.0, 15.0);
  }

  @Test
  void jsonWithTheKeysThatExcludeOthers() throws IOException {
    LoadedScene other = Scenes.load(FOLDER.resolve("other-keys.scene.json"));
    assertThat(List.of(other.options().width(), other.options().height())).containsExactly(64, 48);
    assertThat(other.options().background()).isNull();
    assertThat(other.scene().lights()).isNull();
    Camera camera = other.scene().camera();
    assertThat(List.of(camera.azimuth(), camera.elevation(), camera.fov()))
        .containsExactly(10.0, 80.0, 50.0);
    assertThat(camera.up()).isEqualTo(new Vec3(0, 1, 1));
  }

  @Test
  void material() {
    Material expected =
        Material.builder()
            .color(new Color(0.1, 0.2, 0.3))
            .ka(Color.gray(0.11))
            .kd(Color.gray(0.12))
            .ks(Color.gray(0.13))
            .shininess(14)
            .emission(Color.gray(0.15))
            .shading(Shading.QUADRATIC)
            .highlight(Highlight.TORRANCE_SPARROW)
            .terms(Set.of(Term.EMISSION, Term.SPECULAR))
            .roughness(0.16)
            .ior(1.7)
            .metallic(true)
            .angleDependent(true)
            .normalized(true)
            .tintedAmbient(false)
            .centroidVectors(true)
            .opacity(0.18)
            .alphaMode(Material.AlphaMode.MASK)
            .alphaCutoff(0.19)
            .reflect(Color.gray(0.2))
            .fresnel(true)
            .bump(2.1)
            .build();
    assertThat(objects.get(0).material(0)).usingRecursiveComparison().isEqualTo(expected);
    assertThat(objects.get(1).material(0))
        .usingRecursiveComparison()
        .ignoringFields("values.textures")
        .isEqualTo(expected);
  }

  @Test
  void sceneWideKeysReachIncludedObjects() {
    SceneObject sphere = objects.getLast();
    assertThat(sphere.geometry()).isSameAs(Sphere.UNIT);
    assertThat(sphere.creaseAngle()).isEqualTo(30);
    assertThat(sphere.material(0))
        .usingRecursiveComparison()
        .isEqualTo(
            Material.builder()
                .shininess(11)
                .shading(Shading.GOURAUD)
                .highlight(Highlight.BLINN)
                .terms(Set.of(Term.AMBIENT, Term.DIFFUSE))
                .cullBack(true)
                .build());
  }

  @Test
  void textures() {
    Map<Texture.Slot, Texture> textures = objects.get(1).material(0).textures();
    assertThat(textures).containsOnlyKeys(EnumSet.range(Texture.Slot.COLOR, Texture.Slot.HEIGHT));
    ImageTexture color = (ImageTexture) textures.get(Texture.Slot.COLOR);
    assertThat(color.image().argb()).containsExactly(0xffff0000, 0xff0000ff);
    assertThat(((ImageTexture) textures.get(Texture.Slot.HEIGHT)).image()).isSameAs(color.image());
    assertThat(
            List.<Object>of(
                color.colorSpace(), color.wrapU(), color.wrapV(), color.nearest(), color.uvSet()))
        .isEqualTo(
            List.of(ColorSpace.SRGB, ImageTexture.Wrap.CLAMP, ImageTexture.Wrap.MIRROR, true, 1));
    assertNear(color.transform().point(new Vec3(1, 1, 0)), -2.5, 2.25, 0);
    SolidTexture wood = (SolidTexture) textures.get(Texture.Slot.SPECULAR);
    assertThat(List.of(wood.pattern(), wood.first(), wood.second(), wood.size(), wood.turbulence()))
        .isEqualTo(
            List.of(SolidTexture.Pattern.WOOD, Color.gray(0.25), Color.gray(0.75), 3.0, 4.0));
  }

  @Test
  void transformsApplyAsMatrixScaleRotateTranslate() {
    // (1,0,0) -> (1,3,3) -> (1,6,9) -> about x (1,-9,6) -> about y (6,-9,-1) -> moved
    assertNear(objects.get(0).transform().point(Vec3.X), 16, 11, 29);
    assertThat(objects.get(0).creaseAngle()).isEqualTo(60);
    assertNear(objects.get(4).transform().point(Vec3.X), 0, 1, 0);
    assertNear(objects.get(6).bounds().max(), 2.5, 0.5, 2.5);
    assertNear(objects.get(7).bounds().max(), 12.5, 0.5, 2.5);
  }

  @Test
  void geometry() {
    assertThat(objects).hasSize(9);
    Mesh quad = objects.get(1).geometry().mesh();
    assertThat(quad.corners()).containsExactly(0, 1, 2, 0, 2, 3);
    assertThat(quad.attribute(Mesh.Attribute.NORMAL, 1)).containsExactly(0, 0, 0, 1);
    assertThat(quad.attribute(Mesh.Attribute.COLOR, 2)).containsExactly(0, 1, 0, 1);
    assertThat(quad.attribute(Mesh.Attribute.OPACITY, 0)).containsExactly(1, 1, 0.5f, 0);
    assertThat(quad.attribute(Mesh.Attribute.UV0, 0)).containsExactly(0, 1, 1, 0);
    assertThat(quad.attribute(Mesh.Attribute.UV1, 1)).containsExactly(0, 0, 2, 2);
    Mesh lines = objects.get(2).geometry().mesh();
    assertThat(lines.primitive()).isEqualTo(Mesh.Primitive.LINES);
    assertThat(lines.corners()).containsExactly(0, 1, 1, 2);
    Mesh points = objects.get(3).geometry().mesh();
    assertThat(points.primitive()).isEqualTo(Mesh.Primitive.POINTS);
    assertThat(points.corners()).containsExactly(1);
    assertThat(objects.get(4).geometry().mesh().triangleCount()).isEqualTo(2 * 3 * 6 * (3 + 4));
    assertThat(objects.get(5).geometry().bounds())
        .isEqualTo(new Bounds(new Vec3(-1, -2, -3), new Vec3(1, 2, 3)));
  }

  private static void assertNear(Vec3 actual, double x, double y, double z) {
    assertThat(actual.minus(new Vec3(x, y, z)).length()).as("error of %s", actual).isLessThan(1e-5);
  }
}
