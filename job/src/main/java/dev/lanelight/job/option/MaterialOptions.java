package dev.lanelight.job.option;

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
import picocli.CommandLine.Option;

/**
 * The options that override every material. A value takes the place of the file's and of the
 * texture that varied it. A null field was not given.
 */
final class MaterialOptions {
  @Option(
      names = "--color",
      paramLabel = "COLOR",
      converter = OptionValues.ColorParser.class,
      description = "One colour, in place of the file's colours and colour maps.")
  private @Nullable ColorArgument color;

  @Option(
      names = "--material",
      paramLabel = "KA,KD,KS,N",
      converter = CoefficientParser.class,
      description = "Ambient, diffuse and specular coefficients, and shininess.")
  private @Nullable Coefficients coefficients;

  @Option(
      names = "--emission",
      paramLabel = "COLOR",
      converter = OptionValues.ColorParser.class,
      description = "Emitted light.")
  private @Nullable ColorArgument emission;

  @Option(names = "--opacity", paramLabel = "A", description = "From 0 (clear) to 1.")
  private @Nullable Double opacity;

  @Option(
      names = "--reflect",
      paramLabel = "K",
      converter = OptionValues.ColorParser.class,
      description = "The mirror coefficient, for ray tracing.")
  private @Nullable ColorArgument reflect;

  @Option(names = "--ior", paramLabel = "N", description = "The index of refraction.")
  private @Nullable Double ior;

  @Option(
      names = "--shading",
      paramLabel = "MODE",
      converter = Shadings.class,
      completionCandidates = Shadings.class,
      description = "${COMPLETION-CANDIDATES} (phong).")
  private @Nullable Shading shading;

  @Option(
      names = "--specular",
      paramLabel = "MODEL",
      converter = Highlights.class,
      completionCandidates = Highlights.class,
      description = "${COMPLETION-CANDIDATES} (phong).")
  private @Nullable Highlight highlight;

  @Option(
      names = "--terms",
      paramLabel = "TERM",
      split = ",",
      converter = Terms.class,
      completionCandidates = Terms.class,
      description = "Any of: ${COMPLETION-CANDIDATES} (all).")
  private List<Term> terms = new ArrayList<>();

  @Option(
      names = "--crease-angle",
      paramLabel = "DEGREES",
      description = "Computed normals split at sharper edges; 180 never (45).")
  private @Nullable Double creaseAngle;

  @Option(
      names = "--cull",
      paramLabel = "FACES",
      converter = Culls.class,
      completionCandidates = Culls.class,
      description = "none, or back to hide back faces (none).")
  private @Nullable Cull cull;

  boolean asksForMirrors() {
    return reflect != null;
  }

  List<SceneObject> applyTo(List<SceneObject> objects, ColorSpace space) {
    MaterialOverrides stripper = new MaterialOverrides();
    List<SceneObject> changed = new ArrayList<>();
    for (SceneObject object : objects) {
      List<Material> materials = new ArrayList<>();
      boolean ignoresAlpha = true;
      for (Material material : object.materials()) {
        materials.add(applyTo(material, space, stripper));
        ignoresAlpha &= material.alphaMode() == AlphaMode.OPAQUE;
      }
      var geometry = object.geometry();
      if (color != null) {
        geometry = stripper.without(Attribute.COLOR, geometry);
      }
      if (opacity != null && ignoresAlpha) {
        geometry = stripper.without(Attribute.OPACITY, geometry);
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

  private Material applyTo(Material file, ColorSpace space, MaterialOverrides stripper) {
    Material material = file;
    if (color != null) {
      material =
          MaterialOverrides.withoutColorMap(material).toBuilder().color(color.in(space)).build();
    }
    if (opacity != null) {
      material = stripper.blended(material).toBuilder().opacity(opacity).build();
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
    if (highlight != null) {
      builder.highlight(highlight);
    }
    if (!terms.isEmpty()) {
      builder.terms(Set.copyOf(terms));
    }
    if (cull != null) {
      builder.cullBack(cull == Cull.BACK);
    }
    return builder.build();
  }

  record Coefficients(Color ka, Color kd, Color ks, double shininess) {}

  enum Cull {
    NONE,
    BACK
  }

  static final class CoefficientParser extends OptionValues.Parser<Coefficients> {
    @Override
    Coefficients parse(String text) {
      double[] k = OptionValues.numbers(text, 4, "KA,KD,KS,N");
      return new Coefficients(Color.gray(k[0]), Color.gray(k[1]), Color.gray(k[2]), k[3]);
    }
  }

  static final class Shadings extends OptionValues.Words<Shading> {
    Shadings() {
      super(Shading.values());
    }
  }

  static final class Highlights extends OptionValues.Words<Highlight> {
    Highlights() {
      super(Highlight.values());
    }
  }

  static final class Terms extends OptionValues.Words<Term> {
    Terms() {
      super(Term.values());
    }
  }

  static final class Culls extends OptionValues.Words<Cull> {
    Culls() {
      super(Cull.values());
    }
  }
}
