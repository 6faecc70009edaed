package dev.lanelight.job.option;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.load.Inputs;
import dev.lanelight.internal.load.MeshQueries;
import dev.lanelight.io.BadFileException;
import dev.lanelight.io.LoadedScene;
import dev.lanelight.job.output.RenderSetup;
import dev.lanelight.job.output.Viewpoint;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Environment;
import dev.lanelight.model.Highlight;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Scene;
import dev.lanelight.model.SceneObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Every option that overrides a scene file. Invalid values are {@link IllegalArgumentException}s
 * with a message for the user.
 */
public final class SceneOptions {
  /** The heading of the options that change a scene's objects. */
  public static final String MATERIALS = "Materials";

  private final PictureOptions picture = new PictureOptions();
  private final CameraOptions camera = new CameraOptions();
  private final LightOptions lights = new LightOptions();
  private final PathOptions paths = new PathOptions();
  private final LookOptions look = new LookOptions();
  private final MaterialOptions materials = new MaterialOptions();

  private final List<Source> files = new ArrayList<>();

  /** Returns the options by their headings in help. */
  public Map<String, List<Option>> optionGroups() {
    Map<String, List<Option>> groups = new LinkedHashMap<>();
    groups.put("Picture", picture.options());
    groups.put("Camera", camera.options());
    groups.put("Exact cameras", camera.calibratedOptions());
    groups.put("Lights", lights.options());
    groups.put("Look", look.options());
    groups.put("Path tracing", paths.options());
    groups.put(MATERIALS, materials.options());
    return groups;
  }

  /** Returns whether the input's format is to choose the up axis. */
  public boolean autoUp() {
    return camera.autoUp();
  }

  /** Returns whether {@code --method} asks for rays or paths. */
  public boolean asksForRays() {
    return picture.applyTo(RenderOptions.builder().build()).method() != RenderOptions.Method.RASTER;
  }

  /** Refuses, before any input is read, values that no scene could take. */
  public void check() {
    camera.check();
    Scene sample = Scene.builder().objects(List.of(SceneObject.builder().build())).build();
    applyTo(sample, RenderOptions.builder().build());
  }

  /** Finds a file by the name that an option gives. */
  @FunctionalInterface
  public interface Locator {
    Source locate(String name) throws IOException;
  }

  /** Reads the files that options name, once for all inputs, ahead of {@link #viewpoints}. */
  public void readFiles(Locator locator) throws IOException {
    files.clear();
    String environment = lights.environmentFile();
    if (environment != null) {
      files.add(locator.locate(environment));
      lights.setPanorama(readPanorama(environment, files.getLast()));
    }
    String cameras = camera.camerasFile();
    if (cameras != null) {
      files.add(locator.locate(cameras));
      camera.setListed(Inputs.cameras(files.getLast()));
    }
  }

  /** Returns the files that were read, which no output may replace. */
  public List<Source> files() {
    return files;
  }

  /** Returns the colour space to read inputs in, or null for their own. */
  public @Nullable ColorSpace colorSpace() {
    return picture.colorSpace();
  }

  /** Returns the viewpoints to render each input from. */
  public List<Viewpoint> viewpoints() {
    return Viewpoint.withLayers(camera.viewpoints(picture.hasSize()), picture.layers());
  }

  /** Returns an input with the options applied; refuses one that has nothing to draw. */
  public RenderSetup applyTo(LoadedScene input) {
    if (input.scene().objects().stream().allMatch(SceneOptions::isEmpty)) {
      throw new IllegalArgumentException(
          "nothing to draw: it has no triangles, lines or points; check how it was exported");
    }
    return applyTo(input.scene(), input.options());
  }

  /** Returns warnings about options that can have no effect, or are probably mistaken. */
  public List<String> optionWarnings(RenderSetup setup) {
    RenderOptions.Method method = setup.options().method();
    List<String> warnings = new ArrayList<>();
    if (method == RenderOptions.Method.PATH
        && (setup.options().edges() || setup.scene().depthCue() != null || lights.hasAmbient())) {
      warnings.add("--method path shows no edges, depth cue or ambient light");
    }
    if (method != RenderOptions.Method.PATH && paths.areGiven()) {
      warnings.add("--samples, --seed and --denoise apply only to --method path");
    }
    if (method == RenderOptions.Method.RASTER && materials.hasReflect()) {
      warnings.add("--reflect shows only with --method raytrace or path");
    }
    warnings.addAll(picture.warnings(method));
    if (lights.hasRotation() && !usesEnvironment(setup)) {
      warnings.add("--environment-rotate has no environment to turn; add --environment");
    }
    if (picture.layers().contains(RenderOptions.Layer.NORMAL)
        && setup.scene().objects().stream().anyMatch(SceneOptions::hasNoNormals)) {
      warnings.add("lines, and points without normals, face the viewer in the normal layer");
    }
    ColorArgument.rangeWarning("--color", materials.color()).ifPresent(warnings::add);
    ColorArgument.rangeWarning("--background", picture.backgroundColor()).ifPresent(warnings::add);
    return warnings;
  }

  /** Paths, metal-rough materials and the background take the studio if a scene names nothing. */
  private static boolean usesEnvironment(RenderSetup setup) {
    return setup.scene().environment() != null
        || setup.options().environmentBackground()
        || setup.options().method() == RenderOptions.Method.PATH
        || setup.scene().objects().stream()
            .flatMap(object -> object.materials().stream())
            .anyMatch(material -> material.highlight() == Highlight.GGX);
  }

  private RenderSetup applyTo(Scene file, RenderOptions fileOptions) {
    RenderOptions options =
        paths.applyTo(picture.applyTo(look.applyTo(fileOptions, lights.refusesFloor())));
    Scene scene =
        lights.applyTo(file, options.colorSpace(), look.isStudio()).toBuilder()
            .camera(camera.applyTo(file.camera()))
            .objects(materials.applyTo(file.objects(), options.colorSpace()))
            .build();
    return new RenderSetup(scene, options);
  }

  private static Environment readPanorama(String name, Source file) throws IOException {
    try {
      return Inputs.environment(file);
    } catch (BadFileException e) {
      if (name.matches("\\w+")) {
        throw new BadFileException(
            e.getMessage() + " (--environment takes studio, a colour or a file)", e);
      }
      throw e;
    }
  }

  private static boolean hasNoNormals(SceneObject object) {
    return object.geometry() instanceof Mesh mesh
        && (mesh.primitive() == Mesh.Primitive.LINES
            || (mesh.primitive() == Mesh.Primitive.POINTS && !mesh.has(Mesh.Attribute.NORMAL)));
  }

  private static boolean isEmpty(SceneObject object) {
    return object.geometry() instanceof Mesh mesh && MeshQueries.primitiveCount(mesh) == 0;
  }
}
