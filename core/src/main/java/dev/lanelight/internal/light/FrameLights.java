package dev.lanelight.internal.light;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.camera.Pose;
import dev.lanelight.internal.geometry.RenderSpace;
import dev.lanelight.internal.material.PreparedMaterial;
import dev.lanelight.model.Color;
import dev.lanelight.model.Environment;
import dev.lanelight.model.Material;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All light in a frame. It differs by material only in a scene that names none: classical materials
 * then get the default suns, and metal-rough ones the studio.
 */
public final class FrameLights {
  /**
   * What lights one kind of material.
   *
   * @param lightCount how many of the frame's punctual lights do, from the first
   * @param areDefault whether those are the default suns, which ambient occlusion dims too
   * @param keyLight the index of the light that casts the environment's shadow, or -1
   */
  public record Rig(
      int lightCount,
      boolean areDefault,
      Color ambient,
      @Nullable EnvironmentLight environment,
      int keyLight) {}

  private final List<PunctualLight> punctual = new ArrayList<>();
  private final EnvironmentLight environment;
  private final Rig classical;
  private final Rig metalRough;

  public FrameLights(Scene scene, RenderOptions options, RenderSpace space, Pose camera) {
    boolean paths = options.method() == RenderOptions.Method.PATH;
    // Paths carry light between materials, so the studio lights them all alike.
    boolean named = scene.environment() != null || (paths && scene.lights() == null);
    boolean areDefault = scene.lights() == null && !named;
    boolean shadows = options.shadows() || options.method() != RenderOptions.Method.RASTER;
    environment =
        new EnvironmentLight(
            Objects.requireNonNullElse(scene.environment(), Environment.STUDIO), scene, camera);
    // A light that reaches no material would still get a shadow map.
    if (scene.lights() != null
        || (areDefault && (!shadows || scene.floor() || uses(scene, false)))) {
      punctual.addAll(PunctualLight.of(scene, space, camera));
    }
    int count = punctual.size();
    PunctualLight key =
        shadows && !paths && (named || (areDefault && uses(scene, true)))
            ? environment.keyLight()
            : null;
    if (key != null) {
      punctual.add(key);
    }
    int keyIndex = key == null ? -1 : count;
    classical = new Rig(count, areDefault, scene.ambient(), named ? environment : null, keyIndex);
    metalRough =
        areDefault
            ? new Rig(
                0, false, scene.hasAmbient() ? scene.ambient() : Color.BLACK, environment, keyIndex)
            : classical;
  }

  /** Returns every light that may cast a shadow. */
  public List<PunctualLight> punctual() {
    return punctual;
  }

  /** Returns the scene's environment, or the studio if it names none. */
  public EnvironmentLight environment() {
    return environment;
  }

  public Rig rig(boolean forMetalRough) {
    return forMetalRough ? metalRough : classical;
  }

  private static boolean uses(Scene scene, boolean metalRough) {
    for (SceneObject object : scene.objects()) {
      for (Material material : object.materials()) {
        if (PreparedMaterial.isMetalRough(material) == metalRough) {
          return true;
        }
      }
    }
    return false;
  }
}
