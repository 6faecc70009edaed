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
    /** The transmission coefficient kp, from green. */
    TRANSMISSION,
    /** The emitted light. */
    EMISSION,
    /** A tangent-space normal map, with green towards growing v. Images only. */
    NORMAL,
    /** A height field, from green, whose slope bends the normal. */
    HEIGHT
  }
}
