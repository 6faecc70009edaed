package dev.lanelight.internal.material;

import static dev.lanelight.internal.kernel.Planes.ONE;

/** Where a batch holds the values of each of its material's maps: {@code ONE} if there is none. */
public final class MapPlanes {
  /** The colour map times the vertex colour. */
  public int color = ONE;

  /** The map of ks, or of f0 in the metal-rough model. */
  public int specular = ONE;

  public int emission = ONE;
  public int roughness = ONE;
  public int metalness = ONE;

  public boolean areUniform() {
    return color == ONE
        && specular == ONE
        && emission == ONE
        && roughness == ONE
        && metalness == ONE;
  }
}
