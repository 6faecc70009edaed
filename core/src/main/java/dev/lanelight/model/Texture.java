package dev.lanelight.model;

/** A pattern that varies a property of a material over a surface. */
public sealed interface Texture permits ImageTexture, SolidTexture {
  /** The property that a texture varies. Its values multiply the material's own. */
  enum Slot {
    /** The surface colour. An image's alpha also multiplies the opacity. */
    COLOR,
    /** The opacity: an image's alpha if it has any below 1, and otherwise its green. */
    OPACITY,
    /** The specular coefficient ks. */
    SPECULAR,
    /** The reflection coefficient kr. */
    REFLECTION,
    /** {@link Material#transmission} if that is above 0, and otherwise kp. From green. */
    TRANSMISSION,
    /** The emitted light. */
    EMISSION,
    /** A tangent-space normal map, with green towards growing v. Images only. */
    NORMAL,
    /** A height field, from green, whose slope bends the normal. */
    HEIGHT,
    /** The roughness of a metal-rough material, from green. */
    ROUGHNESS,
    /** The metalness, from blue, so that one image can hold it and the roughness. */
    METALNESS,
    /**
     * The fraction of ambient and environment light that reaches a metal-rough material, from red.
     */
    OCCLUSION,
    /** The reflectance {@link Material#f0}. */
    F0
  }
}
