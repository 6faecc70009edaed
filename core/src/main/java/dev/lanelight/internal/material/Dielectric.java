package dev.lanelight.internal.material;

/**
 * Refraction and reflection between two media. {@code eta} is the index of refraction on the
 * incident side, over that on the other; cosines are of angles to the normal.
 */
public final class Dielectric {
  private Dielectric() {}

  /** Snell's law. Returns 0 beyond the critical angle. */
  public static float refractedCosine(float cosine, float eta) {
    float squared = 1 - eta * eta * (1 - cosine * cosine);
    return squared > 0 ? (float) Math.sqrt(squared) : 0;
  }

  /** Fresnel's equations: the fraction of unpolarised light that is reflected. */
  public static float reflectance(float cosine, float refractedCosine, float eta) {
    float perpendicular = (eta * cosine - refractedCosine) / (eta * cosine + refractedCosine);
    float parallel = (cosine - eta * refractedCosine) / (cosine + eta * refractedCosine);
    return (perpendicular * perpendicular + parallel * parallel) / 2;
  }
}
