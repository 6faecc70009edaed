package dev.lanelight.internal.scenefile;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.InPlacePolicy;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.DepthCue;
import dev.lanelight.model.Environment;
import dev.lanelight.model.Scene;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the top level of a scene file. Its keys are named after the command's options. */
final class SceneFile {
  static final List<String> KEYS =
      List.of(
          "version",
          "objects",
          "definitions",
          "materials",
          "lights",
          "camera",
          "ambient",
          "environment",
          "environment-rotate",
          "studio",
          "ao",
          "floor-shadow",
          "exposure",
          "tone-map",
          "floor",
          "distant-viewer",
          "depth-cue",
          "material",
          "shading",
          "specular",
          "terms",
          "cull",
          "crease-angle",
          "size",
          "aa",
          "background",
          "color-space",
          "method",
          "max-depth",
          "samples",
          "seed",
          "denoise",
          "shadows",
          "edges",
          "point-size",
          "layer",
          "$schema");
  static final List<String> DEPTH_CUE_KEYS = List.of("near", "far", "color");

  private static final int VERSION = 1;

  private static final Pattern SIZE = Pattern.compile("\\s*(\\d{1,9})\\s*[xX×]\\s*(\\d{1,9})\\s*");

  private SceneFile() {}

  static SceneContent read(
      Source source, @Nullable ColorSpace override, InPlacePolicy inPlace, Workers workers)
      throws IOException {
    try {
      YamlFields top = open(source);
      RenderOptions options = options(top, override);
      Scene.Builder scene = readCameraAndLights(top, options);
      AssetCache assets = new AssetCache(options, inPlace, workers);
      readEnvironment(source, top, assets, scene);
      SceneNode objects = new ObjectReader(source, top, assets).all();
      assets.finish();
      return new SceneContent(scene.objects(objects.expand()).build(), options, assets.warnings());
    } catch (SceneFileException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  /** Parses a file, and checks its version before its keys, which a newer version may add to. */
  static YamlFields open(Source source) throws IOException {
    YamlValue root =
        YamlParser.read(source, "a scene file", "move large meshes to files of their own");
    if (!root.isMapping()) {
      throw root.expected("a scene, which starts with 'version: 1'");
    }
    YamlValue version = root.entries().get("version");
    if (version != null) {
      checkVersion(version);
    }
    YamlFields top = new YamlFields(root, "a scene", KEYS);
    if (version == null) {
      throw root.error("the version is missing; start the file with 'version: 1'");
    }
    return top;
  }

  private static void checkVersion(YamlValue version) {
    String text = version.text("the number 1").strip();
    if (text.matches(VERSION + "(\\.0)?")) {
      return;
    }
    if (!text.matches("[1-9]\\d*(\\.\\d+)*")) {
      throw version.expected("the number 1");
    }
    throw new SceneFileException(
        version.location()
            + "scene-file version "
            + text
            + " is newer than this Lanelight, which reads version "
            + VERSION
            + "; upgrade Lanelight");
  }

  private static RenderOptions options(YamlFields top, @Nullable ColorSpace override) {
    ColorSpace own = top.get("color-space", v -> v.choice(ColorSpace.values()), ColorSpace.SRGB);
    ColorSpace space = override == null ? own : override;
    RenderOptions.Builder options = RenderOptions.builder().colorSpace(space);
    top.with("size", v -> size(v, options));
    top.with("aa", v -> options.samples(v.integer(1, 16)));
    top.with("background", v -> background(v, space, options));
    if (isStudio(top)) {
      options.studio();
    }
    top.with("ao", v -> options.ambientOcclusion(v.bool()));
    top.with("floor-shadow", v -> options.floorShadow(v.bool()));
    top.with("exposure", v -> options.exposure(v.number()));
    top.with("tone-map", v -> options.toneMap(v.choice(RenderOptions.ToneMap.values())));
    top.with("method", v -> options.method(v.choice(RenderOptions.Method.values())));
    top.with("max-depth", v -> options.maxDepth(v.integer(1, 64)));
    top.with("samples", v -> options.pathSamples(v.integer(1, 1 << 20)));
    top.with("seed", v -> options.seed(v.integer(Integer.MIN_VALUE, Integer.MAX_VALUE)));
    top.with("denoise", v -> options.denoise(v.bool()));
    top.with("shadows", v -> options.shadows(v.bool()));
    top.with("edges", v -> options.edges(v.bool()));
    top.with(
        "point-size",
        v -> options.pointSize(v.is("auto") ? RenderOptions.AUTO_POINT_SIZE : v.positive()));
    top.with("layer", v -> options.layer(v.choice(RenderOptions.Layer.values())));
    return options.build();
  }

  private static boolean isStudio(YamlFields top) {
    return top.get("studio", YamlValue::bool, false);
  }

  private static void background(YamlValue value, ColorSpace space, RenderOptions.Builder options) {
    if (value.is("environment")) {
      options.environmentBackground(true);
    } else {
      options.background(value.is("transparent") ? null : value.color(space));
    }
  }

  private static void readEnvironment(
      Source source, YamlFields top, AssetCache assets, Scene.Builder scene) {
    scene.environment(isStudio(top) ? Environment.STUDIO : null);
    top.with("environment-rotate", v -> scene.environmentRotation(v.number()));
    top.with(
        "environment",
        v -> {
          if (v.is("studio")) {
            scene.environment(Environment.STUDIO);
          } else if (v.isList()
              || EnvironmentNames.isColor(v.text("studio, a colour or a .hdr file"))) {
            scene.environment(new Environment.Uniform(v.color(assets.colorSpace())));
          } else {
            scene.environment(assets.environment(source, v));
          }
        });
  }

  private static void size(YamlValue value, RenderOptions.Builder options) {
    String expected = "a size, as in 1920x1080";
    if (value.isList()) {
      List<YamlValue> sides = value.list(2, expected);
      options.size(sides.get(0).integer(1, 32768), sides.get(1).integer(1, 32768));
      return;
    }
    Matcher size = SIZE.matcher(value.text(expected));
    if (!size.matches()) {
      throw value.expected(expected);
    }
    options.size(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
  }

  /** Reads all of the scene but its objects, which may take long to load. */
  private static Scene.Builder readCameraAndLights(YamlFields top, RenderOptions options) {
    ColorSpace space = options.colorSpace();
    Scene.Builder scene = Scene.builder();
    top.with("camera", v -> scene.camera(CameraReader.read(v)));
    top.with("lights", v -> scene.lights(LightReader.read(v, space)));
    top.with("ambient", v -> scene.ambient(v.color(space)));
    top.with("floor", v -> scene.floor(v.bool()));
    top.with("distant-viewer", v -> scene.distantViewer(v.bool()));
    top.with("depth-cue", v -> scene.depthCue(depthCue(v, options)));
    return scene;
  }

  private static DepthCue depthCue(YamlValue value, RenderOptions options) {
    YamlFields cue = new YamlFields(value, "a depth cue", DEPTH_CUE_KEYS);
    Color background = Objects.requireNonNullElse(options.background(), Color.BLACK);
    return new DepthCue(
        cue.required("near").number(),
        cue.required("far").number(),
        cue.get("color", v -> v.color(options.colorSpace()), background));
  }
}
