package dev.lanelight.model;

/** A source of light. Later releases may add kinds. */
public sealed interface Light {
  /** Returns the light's intensity Ii. */
  Color color();

  /** Light from one point. */
  record Point(Vec3 position, Color color, Attenuation attenuation) implements Light {
    public Point {
      Require.finite("a light's position", position);
    }

    /** Makes a light that does not fade. */
    public Point(Vec3 position, Color color) {
      this(position, color, Attenuation.NONE);
    }
  }

  /** A distant light, which lies in {@code direction} from the scene. */
  record Sun(Vec3 direction, Color color) implements Light {
    public Sun {
      Require.direction("a sun", direction);
    }
  }

  /** Light from the viewer: L = V. */
  record Head(Color color) implements Light {}

  /** A segment, sampled as point lights that share its colour equally. */
  record Line(Vec3 from, Vec3 to, int samples, Color color, Attenuation attenuation)
      implements Light {
    public Line {
      Require.finite("a light's position", from);
      Require.finite("a light's position", to);
      Require.between("a line light's samples", samples, 1, 256);
    }
  }
}
