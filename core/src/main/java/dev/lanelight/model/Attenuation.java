package dev.lanelight.model;

/** How light fades with distance d: f(d) = min(1, 1 / (c0 + c1·d + c2·d²)). */
public record Attenuation(double c0, double c1, double c2) {
  /** No fading. */
  public static final Attenuation NONE = new Attenuation(1, 0, 0);

  /** Refuses negative and non-finite coefficients. */
  public Attenuation {
    Require.notNegative("attenuation", c0);
    Require.notNegative("attenuation", c1);
    Require.notNegative("attenuation", c2);
  }
}
