package dev.lanelight.job.option;

import dev.lanelight.RenderOptions;
import dev.lanelight.io.LoadedScene;
import dev.lanelight.job.output.Viewpoint;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/**
 * The picocli mixin of every option that overrides a scene file. It touches no file and no
 * terminal. Its refusals are {@link IllegalArgumentException}s with a message for the user.
 */
public final class SceneOptions {
  @Mixin(name = "Picture")
  private final PictureOptions picture = new PictureOptions();

  @Mixin(name = "Camera")
  private final CameraOptions camera = new CameraOptions();

  @Mixin(name = "Lights")
  private final LightOptions lights = new LightOptions();

  @Mixin(name = "Materials")
  private final MaterialOptions materials = new MaterialOptions();

  /** Refuses, before any input is read, values that no scene could take. */
  public void check() {
    camera.check();
    Scene sample = Scene.builder().objects(List.of(SceneObject.builder().build())).build();
    applyTo(sample, RenderOptions.builder().build());
  }

  /** Returns the colour space to read inputs in, or null for their own. */
  public @Nullable ColorSpace colorSpace() {
    return picture.colorSpace();
  }

  /** Returns the pictures to take of each input. */
  public List<Viewpoint> shots() {
    return camera.shots();
  }

  /** Returns an input with the options laid over it; refuses one that has nothing to draw. */
  public RenderSetup applyTo(LoadedScene input) {
    if (input.scene().objects().stream().allMatch(SceneOptions::isEmpty)) {
      throw new IllegalArgumentException(
          "nothing to draw: it has no triangles, lines or points; check how it was exported");
    }
    return applyTo(input.scene(), input.options());
  }

  /** Returns a warning for an option that was given and can have no effect. */
  public Optional<String> idleOption(RenderSetup setup) {
    return materials.asksForMirrors() && setup.options().method() != RenderOptions.Method.RAYTRACE
        ? Optional.of("--reflect shows only with --method raytrace")
        : Optional.empty();
  }

  private RenderSetup applyTo(Scene file, RenderOptions fileOptions) {
    RenderOptions options = picture.applyTo(fileOptions);
    Scene scene =
        lights.applyTo(file, options.colorSpace()).toBuilder()
            .camera(camera.applyTo(file.camera()))
            .objects(materials.applyTo(file.objects(), options.colorSpace()))
            .build();
    return new RenderSetup(scene, options);
  }

  private static boolean isEmpty(SceneObject object) {
    return object.geometry() instanceof Mesh mesh && mesh.primitiveCount() == 0;
  }
}
