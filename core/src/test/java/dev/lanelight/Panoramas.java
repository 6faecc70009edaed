package dev.lanelight;

import dev.lanelight.model.Environment;
import dev.lanelight.model.Vec3;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Makes panoramas, and integrates over them texel by texel. */
final class Panoramas {
  private Panoramas() {}

  static Environment.Panorama of(int width, Function<Vec3, Vec3> radiance) {
    float[] rgb = new float[3 * width * (width / 2)];
    for (int i = 0; i < rgb.length / 3; i++) {
      Vec3 color = radiance.apply(direction(i, width, width / 2));
      rgb[3 * i] = (float) color.x();
      rgb[3 * i + 1] = (float) color.y();
      rgb[3 * i + 2] = (float) color.z();
    }
    return new Environment.Panorama(width, width / 2, rgb);
  }

  /** Returns the integral of the radiance times a weight for each direction. */
  static Vec3 integrate(Environment.Panorama panorama, ToDoubleFunction<Vec3> weight) {
    float[] rgb = panorama.rgb();
    Vec3 sum = Vec3.ZERO;
    for (int i = 0; i < rgb.length / 3; i++) {
      Vec3 l = direction(i, panorama.width(), panorama.height());
      double solidAngle = Math.sqrt(1 - l.y() * l.y()) * 6 * Math.PI * Math.PI / rgb.length;
      sum =
          sum.plus(
              new Vec3(rgb[3 * i], rgb[3 * i + 1], rgb[3 * i + 2])
                  .times(solidAngle * weight.applyAsDouble(l)));
    }
    return sum;
  }

  private static Vec3 direction(int texel, int width, int height) {
    double longitude = 2 * Math.PI * ((texel % width + 0.5) / width - 0.5);
    double polar = Math.PI * (Math.floorDiv(texel, width) + 0.5) / height;
    return new Vec3(
        Math.sin(polar) * Math.cos(longitude),
        Math.cos(polar),
        Math.sin(polar) * Math.sin(longitude));
  }
}
