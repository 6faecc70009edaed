package dev.lanelight.internal.material;

import dev.lanelight.internal.texture.MipMap;
import dev.lanelight.internal.texture.MipMapCache;
import dev.lanelight.model.Color;
import dev.lanelight.model.Highlight;
import dev.lanelight.model.Image;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Material;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Term;
import dev.lanelight.model.Texture;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A material ready for shading: its BRDF, the terms that are drawn, and its mip-maps. */
public final class PreparedMaterial {
  /** Where reflections cannot stay whole, glass keeps the rest as opacity, or it would vanish. */
  public static final float MAX_TRANSMITTED = 0.75f;

  private static final Set<Texture.Slot> METAL_ROUGH_SLOTS =
      Set.of(
          Texture.Slot.ROUGHNESS, Texture.Slot.METALNESS, Texture.Slot.OCCLUSION, Texture.Slot.F0);

  private final Material material;
  private final Color ka;
  private final Brdf brdf;
  private final Color emission;
  private final Map<Texture.Slot, MipMap> mipMaps = new EnumMap<>(Texture.Slot.class);
  private final @Nullable MipMap colorAlpha;
  private final boolean transparent;

  public PreparedMaterial(Material material, boolean vertexOpacity, MipMapCache images) {
    this.material = material;
    Color scale = material.normalized() ? normalization(material) : Color.WHITE;
    ka = term(material, Term.AMBIENT, material.ka().times(scale));
    brdf =
        isMetalRough(material)
            ? new GgxBrdf(material)
            : new ClassicalBrdf(
                material,
                term(material, Term.DIFFUSE, material.kd().times(scale)),
                term(material, Term.SPECULAR, material.ks().times(scale)));
    emission = term(material, Term.EMISSION, material.emission());
    Map<Texture.Slot, Texture> textures = material.textures();
    for (Texture.Slot slot : Texture.Slot.values()) {
      if (textures.get(slot) instanceof ImageTexture image
          && (isMetalRough(material) || !METAL_ROUGH_SLOTS.contains(slot))) {
        mipMaps.put(slot, images.get(image, content(material, slot, image.image())));
      }
    }
    if (mipMaps.containsKey(Texture.Slot.HEIGHT)) {
      images.useAsHeights(mipMap(Texture.Slot.HEIGHT));
    }
    colorAlpha =
        usesColorAlpha(material) && textures.get(Texture.Slot.COLOR) instanceof ImageTexture image
            ? images.get(image, MipMapCache.Content.ALPHA)
            : null;
    transparent = isTransparent(material, vertexOpacity);
  }

  /** Returns whether what lies behind may show, anywhere on a surface of a material. */
  public static boolean isTransparent(Material material, boolean vertexOpacity) {
    return material.transmission() > 0
        || (material.alphaMode() != Material.AlphaMode.OPAQUE
            && (material.opacity() < 1
                || vertexOpacity
                || usesColorAlpha(material)
                || material.textures().containsKey(Texture.Slot.OPACITY)));
  }

  /** Returns whether a material is lit by the metal-rough model. */
  public static boolean isMetalRough(Material material) {
    return material.highlight() == Highlight.GGX && material.shading() != Shading.UNLIT;
  }

  public boolean isMetalRough() {
    return brdf instanceof GgxBrdf;
  }

  /** Returns whether it is metal-rough glass, which tints what lies behind it. */
  public boolean isGlass() {
    return isMetalRough() && material.transmission() > 0;
  }

  /**
   * Returns the opacity of the material itself. What its maps and vertices take from that is holes.
   */
  public float bodyOpacity() {
    double opacity = material.alphaMode() == Material.AlphaMode.BLEND ? material.opacity() : 1;
    return (float) (opacity * (1 - MAX_TRANSMITTED * material.transmission()));
  }

  /** Returns whether what goes through its body is bent. */
  public boolean refracts() {
    return bodyOpacity() < 1
        && (float) material.ior() != 1
        && !(isGlass() && material.thinWalled());
  }

  /** Exporters often name one image as both maps, and mean its alpha to count once. */
  private static boolean usesColorAlpha(Material material) {
    return material.alphaMode() != Material.AlphaMode.OPAQUE
        && material.textures().get(Texture.Slot.COLOR) instanceof ImageTexture image
        && !image.image().isOpaque()
        && !holds(material, Texture.Slot.OPACITY, image.image());
  }

  /** An image's alpha matters only where it gives the surface its opacity. */
  private static MipMapCache.Content content(Material material, Texture.Slot slot, Image image) {
    if (image.isOpaque()) {
      // Equal weights either way, so all materials can share one mip-map.
      return MipMapCache.Content.ALPHA_WEIGHTED_COLOR;
    }
    if (slot == Texture.Slot.OPACITY) {
      return MipMapCache.Content.ALPHA;
    }
    boolean givesOpacity =
        material.alphaMode() != Material.AlphaMode.OPAQUE
            && (holds(material, Texture.Slot.COLOR, image)
                || holds(material, Texture.Slot.OPACITY, image));
    return givesOpacity ? MipMapCache.Content.ALPHA_WEIGHTED_COLOR : MipMapCache.Content.COLOR;
  }

  private static boolean holds(Material material, Texture.Slot slot, Image image) {
    return material.textures().get(slot) instanceof ImageTexture texture
        && texture.image().equals(image);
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
  public boolean isTransparent() {
    return transparent;
  }
}
