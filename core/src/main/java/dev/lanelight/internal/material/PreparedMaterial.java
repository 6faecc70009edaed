package dev.lanelight.internal.material;

import dev.lanelight.internal.texture.MipMap;
import dev.lanelight.internal.texture.MipMapCache;
import dev.lanelight.model.Color;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Material;
import dev.lanelight.model.Term;
import dev.lanelight.model.Texture;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A material ready for shading: its BRDF, the terms that are drawn, and its mip-maps. */
public final class PreparedMaterial {
  private final Material material;
  private final Color ka;
  private final Brdf brdf;
  private final Color emission;
  private final Map<Texture.Slot, MipMap> mipMaps = new EnumMap<>(Texture.Slot.class);
  private final @Nullable MipMap colorAlpha;
  private final boolean seeThrough;

  public PreparedMaterial(Material material, boolean vertexOpacity, MipMapCache images) {
    this.material = material;
    Color scale = material.normalized() ? normalization(material) : Color.WHITE;
    ka = term(material, Term.AMBIENT, material.ka().times(scale));
    brdf =
        new ClassicalBrdf(
            material,
            term(material, Term.DIFFUSE, material.kd().times(scale)),
            term(material, Term.SPECULAR, material.ks().times(scale)));
    emission = term(material, Term.EMISSION, material.emission());
    Map<Texture.Slot, Texture> textures = material.textures();
    for (Texture.Slot slot : Texture.Slot.values()) {
      if (textures.get(slot) instanceof ImageTexture image) {
        mipMaps.put(
            slot, images.get(image, slot == Texture.Slot.OPACITY && !image.image().isOpaque()));
      }
    }
    boolean blends = material.alphaMode() != Material.AlphaMode.OPAQUE;
    colorAlpha =
        blends
                && textures.get(Texture.Slot.COLOR) instanceof ImageTexture image
                && !image.image().isOpaque()
                && !isAlsoOpacity(image, textures)
            ? images.get(image, true)
            : null;
    seeThrough =
        blends
            && (material.opacity() < 1
                || vertexOpacity
                || colorAlpha != null
                || textures.containsKey(Texture.Slot.OPACITY));
  }

  /** Exporters often name one image as both maps, and mean its alpha to count once. */
  private static boolean isAlsoOpacity(ImageTexture color, Map<Texture.Slot, Texture> textures) {
    return textures.get(Texture.Slot.OPACITY) instanceof ImageTexture opacity
        && opacity.image().equals(color.image());
  }

  private static Color term(Material material, Term term, Color value) {
    return material.terms().contains(term) ? value : Color.BLACK;
  }

  private static Color normalization(Material m) {
    return new Color(
        reciprocal(m.ka().red() + m.kd().red() + m.ks().red()),
        reciprocal(m.ka().green() + m.kd().green() + m.ks().green()),
        reciprocal(m.ka().blue() + m.kd().blue() + m.ks().blue()));
  }

  private static double reciprocal(double sum) {
    return sum > Double.MIN_NORMAL ? 1 / sum : 0;
  }

  public Material material() {
    return material;
  }

  public Color ka() {
    return ka;
  }

  public Brdf brdf() {
    return brdf;
  }

  public Color emission() {
    return emission;
  }

  public boolean has(Texture.Slot slot) {
    return material.textures().containsKey(slot);
  }

  /** Returns the mip-map of a slot that holds an image. */
  public MipMap mipMap(Texture.Slot slot) {
    return Objects.requireNonNull(mipMaps.get(slot));
  }

  /** Returns the alpha of the colour image, if it matters. */
  public @Nullable MipMap colorAlpha() {
    return colorAlpha;
  }

  /** Returns whether what lies behind may show, anywhere on the surface. */
  public boolean isSeeThrough() {
    return seeThrough;
  }
}
