package dev.lanelight.job.option;

import dev.lanelight.internal.scenefile.ReflectanceChoice;
import dev.lanelight.model.Color;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Highlight;
import dev.lanelight.model.Material;
import dev.lanelight.model.Material.AlphaMode;
import dev.lanelight.model.Mesh.Attribute;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Term;
import dev.lanelight.model.Texture.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The options that override every material. A value takes the place of the file's and of the
 * texture that varied it. A null field was not given.
 */
final class MaterialOptions {
  private @Nullable ColorArgument color;
  private @Nullable Coefficients coefficients;
  private @Nullable ColorArgument emission;
  private @Nullable Double opacity;
  private @Nullable ColorArgument reflect;
  private @Nullable Double ior;
  private @Nullable Double metalness;
  private @Nullable Double roughness;
  private @Nullable Shading shading;
  private @Nullable Highlight highlight;
  private final List<Term> terms = new ArrayList<>();
  private @Nullable Double creaseAngle;
  private @Nullable Cull cull;

  List<Option> options() {
    return List.of(
        Option.value(
            "--color",
            "COLOR",
            "One colour, in place of the file's colours and colour maps.",
            text -> color = ColorArgument.parse(text)),
        Option.value(
            "--material",
            "KA,KD,KS,N",
            "Ambient, diffuse and specular coefficients, and shininess.",
            text -> coefficients = Coefficients.parse(text)),
        Option.value(
            "--emission", "COLOR", "Emitted light.", text -> emission = ColorArgument.parse(text)),
        Option.value(
            "--opacity", "A", "From 0 (clear) to 1.", text -> opacity = OptionValues.number(text)),
        Option.value(
            "--reflect",
            "K",
            "The mirror coefficient, for ray tracing.",
            text -> reflect = ColorArgument.parse(text)),
        Option.value(
            "--ior", "N", "The index of refraction.", text -> ior = OptionValues.number(text)),
        Option.choice(
            "--shading", "MODE", "{choices} (phong).", Shading.values(), value -> shading = value),
        Option.choice(
            "--specular",
            "MODEL",
            "{choices} (ggx for glTF, otherwise phong).",
            Highlight.values(),
            value -> highlight = value),
        Option.value(
            "--metalness",
            "M",
            "From 0 to 1; implies ggx (the file's, or 0).",
            text -> metalness = OptionValues.number(text)),
        Option.value(
            "--roughness",
            "R",
            "From 0 to 1; implies ggx (the file's, or 0.5).",
            text -> roughness = fraction(text)),
        Option.choice("--terms", "TERM", "Any of: {choices} (all).", Term.values(), terms::add)
            .commaSeparated(),
        Option.value(
            "--crease-angle",
            "DEGREES",
            "Computed normals split at sharper edges; 180 never (45).",
            text -> creaseAngle = OptionValues.number(text)),
        Option.choice(
            "--cull",
            "FACES",
            "none, or back to hide back faces (none).",
            Cull.values(),
            value -> cull = value));
  }

  @Nullable ColorArgument color() {
    return color;
  }

  boolean hasReflect() {
    return reflect != null;
  }

  List<SceneObject> applyTo(List<SceneObject> objects, ColorSpace space) {
    OverriddenAttributes overrides = new OverriddenAttributes();
    List<SceneObject> changed = new ArrayList<>();
    for (SceneObject object : objects) {
      List<Material> materials = new ArrayList<>();
      boolean ignoresAlpha = true;
      for (Material material : object.materials()) {
        materials.add(applyTo(material, space, overrides));
        ignoresAlpha &= material.alphaMode() == AlphaMode.OPAQUE;
      }
      var geometry = object.geometry();
      if (color != null) {
        geometry = overrides.without(Attribute.COLOR, geometry);
      }
      if (opacity != null && ignoresAlpha) {
        geometry = overrides.without(Attribute.OPACITY, geometry);
      }
      changed.add(
          object.toBuilder()
              .geometry(geometry)
              .materials(materials)
              .creaseAngle(creaseAngle == null ? object.creaseAngle() : creaseAngle)
              .build());
    }
    return changed;
  }

  private Material applyTo(Material file, ColorSpace space, OverriddenAttributes overrides) {
    Material material =
        new ReflectanceChoice(
                highlight,
                metalness != null || roughness != null,
                coefficients != null || reflect != null)
            .applyTo(file)
            .build();
    if (color != null) {
      material =
          OverriddenAttributes.withoutColorMap(material).toBuilder().color(color.in(space)).build();
    }
    if (opacity != null) {
      material = overrides.blended(material).toBuilder().opacity(opacity).build();
    }
    Material.Builder builder = material.toBuilder();
    if (coefficients != null) {
      builder.ka(coefficients.ka()).kd(coefficients.kd()).ks(coefficients.ks());
      builder.shininess(coefficients.shininess()).texture(Slot.SPECULAR, null);
    }
    if (emission != null) {
      builder.emission(emission.in(space)).texture(Slot.EMISSION, null);
    }
    if (reflect != null) {
      builder.reflect(reflect.in(space)).texture(Slot.REFLECTION, null);
    }
    if (ior != null) {
      builder.ior(ior);
    }
    if (shading != null) {
      builder.shading(shading);
    }
    if (color != null || metalness != null) {
      // A specular-glossiness metal has its colour there.
      builder.f0(null).texture(Slot.F0, null);
    }
    if (metalness != null) {
      builder.metalness(metalness).texture(Slot.METALNESS, null);
    }
    if (roughness != null) {
      builder.roughness(roughness).texture(Slot.ROUGHNESS, null);
    }
    if (!terms.isEmpty()) {
      builder.terms(Set.copyOf(terms));
    }
    if (cull != null) {
      builder.cullBack(cull == Cull.BACK);
    }
    return builder.build();
  }

  private static double fraction(String text) {
    double value = OptionValues.number(text);
    if (!(value >= 0 && value <= 1)) {
      throw OptionValues.malformed(text, "from 0 to 1");
    }
    return value;
  }

  private record Coefficients(Color ka, Color kd, Color ks, double shininess) {
    static Coefficients parse(String text) {
      double[] k = OptionValues.numbers(text, 4, "KA,KD,KS,N");
      return new Coefficients(Color.gray(k[0]), Color.gray(k[1]), Color.gray(k[2]), k[3]);
    }
  }

  private enum Cull {
    NONE,
    BACK
  }
}
