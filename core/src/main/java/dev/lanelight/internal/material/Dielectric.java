package dev.lanelight.internal.material;

/**
 * What happens to light between two media. {@code ratio} is the index of refraction on the side
 * that it comes from, over that on the other; cosines are of angles to the normal.
 */
public final class Dielectric {
  private Dielectric() {}

  /** Snell's law. Returns 0 beyond the critical angle. */
  public static float refractedCosine(float cosine, float ratio) {
    float squared = 1 - ratio * ratio * (1 - cosine * cosine);
    return squared > 0 ? (float) Math.sqrt(squared) : 0;
  }

  /** Fresnel's equations: the share of unpolarised light that is reflected. */
  public static float reflectance(float cosine, float refractedCosine, float ratio) {
    float across = (ratio * cosine - refractedCosine) / (ratio * cosine + refractedCosine);
    float along = (cosine - ratio * refractedCosine) / (cosine + ratio * refractedCosine);
    return (across * across + along * along) / 2;
  }
}
