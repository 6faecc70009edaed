package dev.lanelight.job.option;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.RenderOptions;
import dev.lanelight.io.LoadedScene;
import dev.lanelight.job.output.RenderSetup;
import dev.lanelight.model.Attenuation;
import dev.lanelight.model.Camera;
import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Highlight;
import dev.lanelight.model.Image;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Light;
import dev.lanelight.model.Material;
import dev.lanelight.model.Material.AlphaMode;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Mesh.Attribute;
import dev.lanelight.model.Pinhole;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Term;
import dev.lanelight.model.Texture.Slot;
import dev.lanelight.model.Vec3;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SceneOptionsTest {
  private static final float[] RAMP = {0, 1, 0.5f};
  private static final Mesh MESH =
      Mesh.builder(RAMP, new float[] {0, 0, 1}, new float[3], new int[] {0, 1, 2})
          .attribute(Attribute.COLOR, RAMP, RAMP, RAMP)
          .attribute(Attribute.OPACITY, RAMP)
          .build();
  private static final ImageTexture LEAF =
      ImageTexture.builder().image(new Image(1, 1, new int[] {0x40008000})).build();
  private static final Material TEXTURED = Material.builder().texture(Slot.COLOR, LEAF).build();

  @Test
  void whatIsNotGivenStaysAsTheFileHasIt() {
    LoadedScene file = file(TEXTURED);

    assertThat(apply(file, ""))
        .usingRecursiveComparison()
        .isEqualTo(new RenderSetup(file.scene(), file.options()));
  }

  @Test
  void pictureOptionsOverrideTheFile() {
    RenderOptions options =
        apply(
                "--size=30x20 --aa 16 --background transparent --no-shadows --edges --layer mask"
                    + " --method raytrace --max-depth 2")
            .options();

    assertThat(options)
        .usingRecursiveComparison()
        .isEqualTo(
            RenderOptions.builder()
                .size(30, 20)
                .samples(16)
                .background(null)
                .edges(true)
                .layer(RenderOptions.Layer.MASK)
                .method(RenderOptions.Method.RAYTRACE)
                .maxDepth(2)
                .build());
  }

  @Test
  void hexColoursFollowTheColourSpace() {
    assertThat(apply("--ambient #808080").scene().ambient())
        .isEqualTo(ColorSpace.SRGB.decodeRgb(0x808080));
    assertThat(apply("--ambient #808080 --color-space linear").scene().ambient())
        .isEqualTo(Color.gray(128 / 255.0));
  }

  @Test
  void cameraOptionsOverrideTheFile() {
    Camera camera = apply("--eye -9,2,0.5 --target -1,0,0 --up -z --fov 50").scene().camera();

    assertThat(camera.eye()).isEqualTo(new Vec3(-9, 2, 0.5));
    assertThat(camera.target()).isEqualTo(new Vec3(-1, 0, 0));
    assertThat(camera.up()).isEqualTo(new Vec3(0, 0, -1));
    assertThat(camera.pinhole()).as("the file's lens, which would win over --fov").isNull();
  }

  @Test
  void anglesTakeThePlaceOfTheFilesEye() {
    Camera camera = apply("--azimuth -40").scene().camera();

    assertThat(camera.eye()).isNull();
    assertThat(camera.azimuth()).isEqualTo(-40);
  }

  @Test
  void lightsReplaceTheFilesAndAttenuationReachesBoth() {
    Attenuation fading = new Attenuation(1, 2, 3);

    assertThat(apply("--light -1,2,3:1,0,0 --sun 0,1,0 --attenuation 1,2,3").scene().lights())
        .containsExactly(
            new Light.Point(new Vec3(-1, 2, 3), new Color(1, 0, 0), fading),
            new Light.Sun(Vec3.Y, Color.WHITE));
    assertThat(apply("--attenuation 1,2,3").scene().lights())
        .containsExactly(new Light.Point(Vec3.X, Color.WHITE, fading));
  }

  @Test
  void materialOptionsReachEveryMaterial() {
    List<SceneObject> objects =
        apply(
                "--material 0.1,0.2,0.3,4 --emission 0,1,0 --reflect 0.5 --ior 1.33 --shading flat"
                    + " --specular torrance-sparrow --terms diffuse,ambient --cull back"
                    + " --crease-angle 180")
            .scene()
            .objects();

    Material expected =
        TEXTURED.toBuilder()
            .ka(Color.gray(0.1))
            .kd(Color.gray(0.2))
            .ks(Color.gray(0.3))
            .shininess(4)
            .emission(new Color(0, 1, 0))
            .reflect(Color.gray(0.5))
            .ior(1.33)
            .shading(Shading.FLAT)
            .highlight(Highlight.TORRANCE_SPARROW)
            .terms(Set.of(Term.AMBIENT, Term.DIFFUSE))
            .cullBack(true)
            .build();
    assertThat(objects).extracting(SceneObject::creaseAngle).containsExactly(180.0, 180.0);
    assertThat(objects)
        .allSatisfy(
            each -> assertThat(each.material(0)).usingRecursiveComparison().isEqualTo(expected));
  }

  @Test
  void oneColourReplacesAllOthersButKeepsHolesAndSharing() {
    List<SceneObject> objects = apply("--color 1,0,0").scene().objects();

    assertThat(objects.getFirst().material(0).textures()).containsOnlyKeys(Slot.OPACITY);
    assertThat(objects.getFirst().geometry().mesh().has(Attribute.COLOR)).isFalse();
    assertThat(objects.getFirst().geometry().mesh().has(Attribute.OPACITY)).isTrue();
    assertThat(objects.getFirst().geometry()).isSameAs(objects.getLast().geometry());
  }

  @Test
  void opacityWorksOnOpaqueMaterialsWithoutWakingTheirAlpha() {
    LoadedScene file = file(TEXTURED.toBuilder().alphaMode(AlphaMode.OPAQUE).build());
    SceneObject object = apply(file, "--opacity 0.5").scene().objects().getFirst();

    assertThat(object.material(0).alphaMode()).isEqualTo(AlphaMode.BLEND);
    assertThat(object.material(0).opacity()).isEqualTo(0.5);
    assertThat(((ImageTexture) object.material(0).textures().get(Slot.COLOR)).image().argb())
        .containsExactly(0xff008000);
    assertThat(object.geometry().mesh().has(Attribute.OPACITY)).isFalse();
  }

  private static RenderSetup apply(String arguments) {
    return apply(file(TEXTURED), arguments);
  }

  private static RenderSetup apply(LoadedScene file, String arguments) {
    SceneOptions options = new SceneOptions();
    List<Option> all = options.optionGroups().values().stream().flatMap(List::stream).toList();
    for (String argument : arguments.isEmpty() ? new String[0] : arguments.split(" (?=--)")) {
      String[] parts = argument.split("[ =]");
      String name = parts[0].replace("--no-", "--");
      all.stream()
          .filter(option -> option.names().contains(name))
          .findAny()
          .orElseThrow()
          .apply(parts.length > 1 ? parts[1] : String.valueOf(name.equals(parts[0])));
    }
    options.check();
    return options.applyTo(file);
  }

  private static LoadedScene file(Material material) {
    Scene scene =
        Scene.builder()
            .objects(List.of(SceneObject.of(MESH, material), SceneObject.of(MESH, material)))
            .lights(List.of(new Light.Point(Vec3.X, Color.WHITE)))
            .camera(Camera.builder().eye(Vec3.Z).pinhole(new Pinhole(50, 36, 24)).build())
            .build();
    return new LoadedScene(scene, RenderOptions.builder().shadows(true).build(), List.of());
  }
}
