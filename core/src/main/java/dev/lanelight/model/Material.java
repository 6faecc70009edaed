package dev.lanelight.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a surface reflects and transmits light, in the symbols of docs/lighting.md. Immutable. */
public final class Material {
  private static final double UNSET = -1;

  /** A copy that nothing else refers to. */
  private final Builder values;

  private Material(Builder builder) {
    values = new Builder(builder);
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds these values. */
  public Builder toBuilder() {
    return new Builder(values);
  }

  /** The surface colour c, before vertex colours and textures (0.7). */
  public Color color() {
    return values.color;
  }

  /** The ambient coefficient (0.1). */
  public Color ka() {
    return values.ka;
  }

  /** The diffuse coefficient (0.8). */
  public Color kd() {
    return values.kd;
  }

  /** The specular coefficient (0.25). */
  public Color ks() {
    return values.ks;
  }

  /** The exponent n of Phong and Blinn highlights (40). */
  public double shininess() {
    return values.shininess;
  }

  /** The emitted light Ie (none). */
  public Color emission() {
    return values.emission;
  }

  /** Where the model is evaluated (Phong). */
  public Shading shading() {
    return values.shading;
  }

  /** The form of the specular term (Phong). */
  public Highlight highlight() {
    return Objects.requireNonNullElse(values.highlight, Highlight.PHONG);
  }

  /** The terms that are drawn (all). */
  public Set<Term> terms() {
    return values.terms;
  }

  /** For GGX, r from 0 to 1 (0.5). For Torrance-Sparrow, the slope m in radians (0.3). */
  public double roughness() {
    return values.roughness != UNSET
        ? values.roughness
        : values.highlight == Highlight.GGX ? 0.5 : 0.3;
  }

  /** From 0 for a dielectric, the default, to 1 for a metal. Only {@link Highlight#GGX} has it. */
  public double metalness() {
    return Math.max(0, values.metalness);
  }

  /**
   * Whether it has a metalness but names no highlight, as an MTL material with Pr or Pm does. Such
   * a material is classical, unless the scene has an environment.
   */
  public boolean prefersMetalRough() {
    return values.metalness != UNSET && values.highlight == null;
  }

  /** The index of refraction (1.5). */
  public double ior() {
    return values.ior;
  }

  /**
   * What the dielectric part of a metal-rough material reflects head on, or {@code null}, the
   * default, to take that from the index of refraction.
   */
  public @Nullable Color f0() {
    return values.f0;
  }

  /** Whether highlights and reflections are multiplied by the surface colour. */
  public boolean metallic() {
    return values.metallic;
  }

  /** Whether ks grows towards grazing light. */
  public boolean angleDependent() {
    return values.angleDependent;
  }

  /** Whether ka, kd and ks are scaled to sum to 1. */
  public boolean normalized() {
    return values.normalized;
  }

  /** Whether the ambient term is multiplied by the surface colour, as it is by default. */
  public boolean tintedAmbient() {
    return values.tintedAmbient;
  }

  /** Whether L and V are taken at each triangle's centroid. */
  public boolean centroidVectors() {
    return values.centroidVectors;
  }

  /** Whether back faces are left out; by default both sides are lit. */
  public boolean cullBack() {
    return values.cullBack;
  }

  /** The opacity, 1 - kp (1). */
  public double opacity() {
    return values.opacity;
  }

  /**
   * The fraction of the diffuse light that goes through instead, tinted by the surface colour (0).
   * Unlike opacity, it leaves the reflections whole. A classical material is that much less opaque,
   * down to a quarter.
   */
  public double transmission() {
    return values.transmission;
  }

  /** Whether {@link #transmission} leaves rays unbent, as a window does. */
  public boolean thinWalled() {
    return values.thinWalled;
  }

  /** What opacity does (blend). */
  public AlphaMode alphaMode() {
    return values.alphaMode;
  }

  /** The opacity below which {@link AlphaMode#MASK} cuts the surface away (0.5). */
  public double alphaCutoff() {
    return values.alphaCutoff;
  }

  /** The mirror coefficient kr of the ray tracer (none). */
  public Color reflect() {
    return values.reflect;
  }

  /** Whether Fresnel's equations divide kp between the refracted and the reflected ray. */
  public boolean fresnel() {
    return values.fresnel;
  }

  /** The strength of normal and height textures (1). */
  public double bump() {
    return values.bump;
  }

  /** The textures, by the property that each varies. */
  public Map<Texture.Slot, Texture> textures() {
    return values.textures;
  }

  /** What a surface's opacity does. */
  public enum AlphaMode {
    /** What lies behind shows through in proportion. */
    BLEND,
    /** The surface is whole where it reaches the cut-off, and absent elsewhere. */
    MASK,
    /** Nothing: the surface is whole everywhere. */
    OPAQUE
  }

  /** Collects values, each described at its getter in {@link Material}. Not thread-safe. */
  public static final class Builder {
    private Color color = Color.gray(0.7);
    private Color ka = Color.gray(0.1);
    private Color kd = Color.gray(0.8);
    private Color ks = Color.gray(0.25);
    private double shininess = 40;
    private Color emission = Color.BLACK;
    private Shading shading = Shading.PHONG;
    private @Nullable Highlight highlight;
    private Set<Term> terms = Set.of(Term.values());
    private double roughness = UNSET;
    private double metalness = UNSET;
    private double ior = 1.5;
    private @Nullable Color f0;
    private boolean metallic;
    private boolean angleDependent;
    private boolean normalized;
    private boolean tintedAmbient = true;
    private boolean centroidVectors;
    private boolean cullBack;
    private double opacity = 1;
    private double transmission;
    private boolean thinWalled;
    private AlphaMode alphaMode = AlphaMode.BLEND;
    private double alphaCutoff = 0.5;
    private Color reflect = Color.BLACK;
    private boolean fresnel;
    private double bump = 1;
    private Map<Texture.Slot, Texture> textures = Map.of();

    private Builder() {}

    private Builder(Builder other) {
      color = other.color;
      ka = other.ka;
      kd = other.kd;
      ks = other.ks;
      shininess = other.shininess;
      emission = other.emission;
      shading = other.shading;
      highlight = other.highlight;
      terms = other.terms;
      roughness = other.roughness;
      metalness = other.metalness;
      ior = other.ior;
      f0 = other.f0;
      metallic = other.metallic;
      angleDependent = other.angleDependent;
      normalized = other.normalized;
      tintedAmbient = other.tintedAmbient;
      centroidVectors = other.centroidVectors;
      cullBack = other.cullBack;
      opacity = other.opacity;
      transmission = other.transmission;
      thinWalled = other.thinWalled;
      alphaMode = other.alphaMode;
      alphaCutoff = other.alphaCutoff;
      reflect = other.reflect;
      fresnel = other.fresnel;
      bump = other.bump;
      textures = other.textures;
    }

    public Builder color(Color value) {
      color = value;
      return this;
    }

    public Builder ka(Color value) {
      ka = value;
      return this;
    }

    public Builder kd(Color value) {
      kd = value;
      return this;
    }

    public Builder ks(Color value) {
      ks = value;
      return this;
    }

    public Builder shininess(double value) {
      shininess = Require.between("shininess", value, 0, 100_000);
      return this;
    }

    public Builder emission(Color value) {
      emission = value;
      return this;
    }

    public Builder shading(Shading value) {
      shading = value;
      return this;
    }

    public Builder highlight(Highlight value) {
      highlight = value;
      return this;
    }

    public Builder terms(Set<Term> value) {
      terms = Set.copyOf(value);
      return this;
    }

    public Builder roughness(double value) {
      roughness = Require.between("roughness", value, 0, 10);
      return this;
    }

    public Builder metalness(double value) {
      metalness = Require.between("metalness", value, 0, 1);
      return this;
    }

    public Builder ior(double value) {
      ior = Require.between("ior", value, 0.01, 1000);
      return this;
    }

    public Builder f0(@Nullable Color value) {
      f0 = value;
      return this;
    }

    public Builder metallic(boolean value) {
      metallic = value;
      return this;
    }

    public Builder angleDependent(boolean value) {
      angleDependent = value;
      return this;
    }

    public Builder normalized(boolean value) {
      normalized = value;
      return this;
    }

    public Builder tintedAmbient(boolean value) {
      tintedAmbient = value;
      return this;
    }

    public Builder centroidVectors(boolean value) {
      centroidVectors = value;
      return this;
    }

    public Builder cullBack(boolean value) {
      cullBack = value;
      return this;
    }

    public Builder opacity(double value) {
      opacity = Require.between("opacity", value, 0, 1);
      return this;
    }

    public Builder transmission(double value) {
      transmission = Require.between("transmission", value, 0, 1);
      return this;
    }

    public Builder thinWalled(boolean value) {
      thinWalled = value;
      return this;
    }

    public Builder alphaMode(AlphaMode value) {
      alphaMode = value;
      return this;
    }

    public Builder alphaCutoff(double value) {
      alphaCutoff = Require.notNegative("the alpha cut-off", value);
      return this;
    }

    public Builder reflect(Color value) {
      reflect = value;
      return this;
    }

    public Builder fresnel(boolean value) {
      fresnel = value;
      return this;
    }

    public Builder bump(double value) {
      bump = Require.finite("bump", value);
      return this;
    }

    /** Puts a texture in a slot, or empties the slot for {@code null}. */
    public Builder texture(Texture.Slot slot, @Nullable Texture texture) {
      if (slot == Texture.Slot.NORMAL && texture instanceof SolidTexture) {
        throw new IllegalArgumentException(
            "a normal map must be an image; use a solid texture as height");
      }
      Map<Texture.Slot, Texture> changed = new HashMap<>(textures);
      changed.compute(slot, (key, old) -> texture);
      textures = Map.copyOf(changed);
      return this;
    }

    public Material build() {
      return new Material(this);
    }
  }
}
