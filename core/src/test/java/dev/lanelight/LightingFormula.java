package dev.lanelight;

import dev.lanelight.model.Attenuation;
import dev.lanelight.model.Color;
import dev.lanelight.model.Highlight;
import dev.lanelight.model.Light;
import dev.lanelight.model.Material;
import dev.lanelight.model.Scene;
import dev.lanelight.model.Term;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.List;

/**
 * The local model, written again in double precision with explicit vectors and library functions.
 */
final class LightingFormula {
  private LightingFormula() {}

  static Vec3 evaluate(Scene scene, Material m, Vec3 vertexColor, Vec3 p, Vec3 n, Vec3 v) {
    double[] result = new double[3];
    for (int k = 0; k < 3; k++) {
      double c =
          of(m.color(), k) * new double[] {vertexColor.x(), vertexColor.y(), vertexColor.z()}[k];
      double sum = m.normalized() ? of(m.ka(), k) + of(m.kd(), k) + of(m.ks(), k) : 1;
      result[k] =
          on(m, Term.EMISSION) * of(m.emission(), k)
              + on(m, Term.AMBIENT)
                  * of(scene.ambient(), k)
                  * of(m.ka(), k)
                  / sum
                  * (m.tintedAmbient() ? c : 1);
      for (Light light : pointwise(scene.lights())) {
        Vec3 l =
            switch (light) {
              case Light.Point point -> point.position().minus(p).unit();
              case Light.Sun sun -> sun.direction().unit();
              default -> v;
            };
        if (n.dot(l) > 0) {
          if (m.highlight() == Highlight.GGX) {
            result[k] +=
                attenuation(light, p)
                    * of(light.color(), k)
                    * Math.PI
                    * metalRough(m, c, n, l, v)
                    * n.dot(l);
            continue;
          }
          double ks = of(m.ks(), k) / sum;
          ks += m.angleDependent() ? (1 - ks) * Math.pow(1 - n.dot(l), 5) : 0;
          double diffuse = on(m, Term.DIFFUSE) * of(m.kd(), k) / sum * c * n.dot(l);
          double specular =
              on(m, Term.SPECULAR) * ks * (m.metallic() ? c : 1) * highlight(m, n, l, v);
          result[k] += attenuation(light, p) * of(light.color(), k) * (diffuse + specular);
        }
      }
    }
    return new Vec3(result[0], result[1], result[2]);
  }

  /** The BRDF f, for one channel of the colour. */
  static double metalRough(Material m, double c, Vec3 n, Vec3 l, Vec3 v) {
    Vec3 h = l.plus(v).unit();
    double a2 = Math.pow(Math.max(m.roughness() * m.roughness(), 0.002), 2);
    double nl = n.dot(l);
    double nv = n.dot(v);
    double d = a2 / (Math.PI * Math.pow(n.dot(h) * n.dot(h) * (a2 - 1) + 1, 2));
    double vis =
        0.5 / (nl * Math.sqrt(nv * nv * (1 - a2) + a2) + nv * Math.sqrt(nl * nl * (1 - a2) + a2));
    double grazing = Math.pow(1 - v.dot(h), 5);
    double f0 = Math.pow((m.ior() - 1) / (m.ior() + 1), 2);
    double dielectric = f0 + (1 - f0) * grazing;
    return (1 - m.metalness()) * ((1 - dielectric) * c / Math.PI + dielectric * d * vis)
        + m.metalness() * (c + (1 - c) * grazing) * d * vis;
  }

  private static List<Light> pointwise(List<Light> lights) {
    List<Light> points = new ArrayList<>();
    for (Light light : lights) {
      if (light instanceof Light.Line line) {
        for (int i = 0; i < line.samples(); i++) {
          double t = (i + 0.5) / line.samples();
          points.add(
              new Light.Point(
                  line.from().times(1 - t).plus(line.to().times(t)),
                  line.color().times(1.0 / line.samples()),
                  line.attenuation()));
        }
      } else {
        points.add(light);
      }
    }
    return points;
  }

  private static double attenuation(Light light, Vec3 p) {
    if (light instanceof Light.Point(Vec3 position, Color color, Attenuation f)) {
      double d = position.minus(p).length();
      return Math.min(1, 1 / (f.c0() + f.c1() * d + f.c2() * d * d));
    }
    return 1;
  }

  private static double highlight(Material m, Vec3 n, Vec3 l, Vec3 v) {
    Vec3 h = l.plus(v).unit();
    return switch (m.highlight()) {
      case PHONG -> Math.pow(Math.max(0, n.times(2 * n.dot(l)).minus(l).dot(v)), m.shininess());
      case BLINN -> Math.pow(Math.max(0, n.dot(h)), m.shininess());
      case GGX -> throw new IllegalArgumentException("not a classical highlight");
      case TORRANCE_SPARROW -> {
        double d = Math.exp(-Math.pow(Math.acos(Math.min(1, n.dot(h))) / m.roughness(), 2));
        double g = Math.min(1, 2 * n.dot(h) * Math.min(n.dot(v), n.dot(l)) / v.dot(h));
        yield d * g * fresnel(Math.min(1, v.dot(h)), m.ior()) / n.dot(v);
      }
    };
  }

  private static double fresnel(double cosIn, double ior) {
    double cosOut = Math.sqrt(1 - (1 - cosIn * cosIn) / (ior * ior));
    double across = (cosIn - ior * cosOut) / (cosIn + ior * cosOut);
    double along = (ior * cosIn - cosOut) / (ior * cosIn + cosOut);
    return (across * across + along * along) / 2;
  }

  private static double on(Material m, Term term) {
    return m.terms().contains(term) ? 1 : 0;
  }

  private static double of(Color color, int channel) {
    return new double[] {color.red(), color.green(), color.blue()}[channel];
  }
}
