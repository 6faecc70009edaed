package dev.lanelight.internal.image;

/** What to do with the ICC profile that an RGB or grey JPEG carries. */
public enum ColorProfiles {
  /** Converts the colours to sRGB. */
  APPLY,
  /** Takes the values as stored, as glTF requires. */
  IGNORE
}
