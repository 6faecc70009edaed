package dev.lanelight.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a surface reflects and transmits light, in the symbols of docs/lighting.md. Immutable. */
public final class Material {
  private final Color color;
  private final Color ka;
  private final Color kd;
  private final Color ks;
  private final double shininess;
  private final Color emission;
  private final Shading shading;
  private final Highlight highlight;
  private final Set<Term> terms;
  private final double roughness;
  private final double ior;
  private final boolean metallic;
  private final boolean angleDependent;
  private final boolean normalized;
  private final boolean tintedAmbient;
  private final boolean centroidVectors;
  private final boolean cullBack;
  private final double opacity;
  private final AlphaMode alphaMode;
  private final double alphaCutoff;
  private final Color reflect;
  private final boolean fresnel;
  private final double bump;
  private final Map<Texture.Slot, Texture> textures;

  private Material(Builder builder) {
    color = builder.color;
    ka = builder.ka;
    kd = builder.kd;
    ks = builder.ks;
    shininess = builder.shininess;
    emission = builder.emission;
    shading = builder.shading;
    highlight = builder.highlight;
    terms = builder.terms;
    roughness = builder.roughness;
    ior = builder.ior;
    metallic = builder.metallic;
    angleDependent = builder.angleDependent;
    normalized = builder.normalized;
    tintedAmbient = builder.tintedAmbient;
    centroidVectors = builder.centroidVectors;
    cullBack = builder.cullBack;
    opacity = builder.opacity;
    alphaMode = builder.alphaMode;
    alphaCutoff = builder.alphaCutoff;
    reflect = builder.reflect;
    fresnel = builder.fresnel;
    bump = builder.bump;
    textures = builder.textures;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds these values. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.color = color;
    builder.ka = ka;
    builder.kd = kd;
    builder.ks = ks;
    builder.shininess = shininess;
    builder.emission = emission;
    builder.shading = shading;
    builder.highlight = highlight;
    builder.terms = terms;
    builder.roughness = roughness;
    builder.ior = ior;
    builder.metallic = metallic;
    builder.angleDependent = angleDependent;
    builder.normalized = normalized;
    builder.tintedAmbient = tintedAmbient;
    builder.centroidVectors = centroidVectors;
    builder.cullBack = cullBack;
    builder.opacity = opacity;
    builder.alphaMode = alphaMode;
    builder.alphaCutoff = alphaCutoff;
    builder.reflect = reflect;
    builder.fresnel = fresnel;
    builder.bump = bump;
    builder.textures = textures;
    return builder;
  }

  /** The surface colour c, before vertex colours and textures (0.7). */
  public Color color() {
    return color;
  }

  /** The ambient coefficient (0.1). */
  public Color ka() {
    return ka;
  }

  /** The diffuse coefficient (0.8). */
  public Color kd() {
    return kd;
  }

  /** The specular coefficient (0.25). */
  public Color ks() {
    return ks;
  }

  /** The exponent n of Phong and Blinn highlights (40). */
  public double shininess() {
    return shininess;
  }

  /** The emitted light Ie (none). */
  public Color emission() {
    return emission;
  }

  /** Where the model is evaluated (Phong). */
  public Shading shading() {
    return shading;
  }

  /** The form of the specular term (Phong). */
  public Highlight highlight() {
    return highlight;
  }

  /** The terms that are drawn (all). */
  public Set<Term> terms() {
    return terms;
  }

  /** The Torrance-Sparrow slope m, in radians (0.3). */
  public double roughness() {
    return roughness;
  }

  /** The index of refraction (1.5). */
  public double ior() {
    return ior;
  }

  /** Whether highlights and reflections are multiplied by the surface colour. */
  public boolean metallic() {
    return metallic;
  }

  /** Whether ks grows towards grazing light. */
  public boolean angleDependent() {
    return angleDependent;
  }

  /** Whether ka, kd and ks are scaled to sum to 1. */
  public boolean normalized() {
    return normalized;
  }

  /** Whether the ambient term is multiplied by the surface colour, as it is by default. */
  public boolean tintedAmbient() {
    return tintedAmbient;
  }

  /** Whether L and V are taken at each triangle's centroid. */
  public boolean centroidVectors() {
    return centroidVectors;
  }

  /** Whether back faces are left out; by default both sides are lit. */
  public boolean cullBack() {
    return cullBack;
  }

  /** The opacity, 1 - kp (1). */
  public double opacity() {
    return opacity;
  }

  /** What opacity does (blend). */
  public AlphaMode alphaMode() {
    return alphaMode;
  }

  /** The opacity below which {@link AlphaMode#MASK} cuts the surface away (0.5). */
  public double alphaCutoff() {
    return alphaCutoff;
  }

  /** The mirror coefficient kr of the ray tracer (none). */
  public Color reflect() {
    return reflect;
  }

  /** Whether Fresnel's equations divide kp between the refracted and the reflected ray. */
  public boolean fresnel() {
    return fresnel;
  }

  /** The strength of normal and height textures (1). */
  public double bump() {
    return bump;
  }

  /** The textures, by the property that each varies. */
  public Map<Texture.Slot, Texture> textures() {
    return textures;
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
    private Highlight highlight = Highlight.PHONG;
    private Set<Term> terms = Set.of(Term.values());
    private double roughness = 0.3;
    private double ior = 1.5;
    private boolean metallic;
    private boolean angleDependent;
    private boolean normalized;
    private boolean tintedAmbient = true;
    private boolean centroidVectors;
    private boolean cullBack;
    private double opacity = 1;
    private AlphaMode alphaMode = AlphaMode.BLEND;
    private double alphaCutoff = 0.5;
    private Color reflect = Color.BLACK;
    private boolean fresnel;
    private double bump = 1;
    private Map<Texture.Slot, Texture> textures = Map.of();

    private Builder() {}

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
      roughness = Require.between("roughness", value, 0.001, 10);
      return this;
    }

    public Builder ior(double value) {
      ior = Require.between("ior", value, 0.01, 1000);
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
