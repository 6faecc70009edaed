package dev.lanelight.internal.scenefile;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.internal.shape.Shapes;
import dev.lanelight.model.AlgebraicSurface;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Geometry;
import dev.lanelight.model.Sphere;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads {@code shape} and {@code equation}. Equal descriptions give the same geometry. */
final class ShapeReader {
  static final List<String> KEYS = List.of("segments", "tube", "winding");
  static final List<String> BOX_KEYS = List.of("min", "max");

  private static final int MAX_SEGMENTS = 2048;
  private static final int MAX_WINDING = 16;
  private static final int ROUND_SEGMENTS = 96;
  private static final double DEFAULT_BOUND = 2;

  /** The values of {@code shape}. */
  enum Kind {
    SPHERE,
    BOX,
    PLANE,
    CYLINDER,
    TORUS,
    KNOT
  }

  private record Shape(Kind kind, int segments, double tube, int p, int q) {}

  private record Surface(String equation, Bounds bounds, boolean boundedBySphere) {}

  private record ParsedSurface(AlgebraicSurface surface, YamlValue equation) {}

  private final Workers workers;
  private final Map<Shape, Geometry> shapes = new HashMap<>();
  private final Map<Surface, ParsedSurface> surfaces = new LinkedHashMap<>();

  ShapeReader(Workers workers) {
    this.workers = workers;
  }

  Geometry shape(YamlFields fields) {
    Kind kind = fields.required("shape").choice(Kind.values());
    if (kind != Kind.KNOT && fields.has("winding")) {
      throw fields.required("winding").error("only a knot has this key");
    }
    if (kind != Kind.KNOT && kind != Kind.TORUS && fields.has("tube")) {
      throw fields.required("tube").error("only a torus or a knot has this key");
    }
    if (kind == Kind.SPHERE && !fields.has("segments")) {
      return Sphere.UNIT;
    }
    boolean flat = kind == Kind.BOX || kind == Kind.PLANE;
    int segments =
        fields.get(
            "segments", v -> v.integer(flat ? 1 : 3, MAX_SEGMENTS), flat ? 1 : ROUND_SEGMENTS);
    double tube = fields.get("tube", YamlValue::positive, kind == Kind.KNOT ? 0.2 : 0.4);
    int[] winding = fields.get("winding", ShapeReader::winding, new int[] {2, 3});
    return shapes.computeIfAbsent(
        new Shape(kind, segments, tube, winding[0], winding[1]), this::generate);
  }

  Geometry surface(YamlFields fields) {
    YamlValue equation = fields.required("equation");
    String text = equation.text("an equation in x, y and z");
    // Once with the default bound, so that a mistake in the equation is not blamed on the bound.
    AlgebraicSurface plain = equation.checked(() -> AlgebraicSurface.inSphere(text, DEFAULT_BOUND));
    AlgebraicSurface surface = fields.get("bound", v -> bounded(text, v), plain);
    Surface key = new Surface(text, surface.bounds(), surface.boundedBySphere());
    return surfaces.computeIfAbsent(key, absent -> new ParsedSurface(surface, equation)).surface;
  }

  /** Tessellates the surfaces side by side, and warns of any that the rasterizer cannot show. */
  void tessellate(RenderOptions.Method method, Consumer<String> warnings) {
    List<ParsedSurface> all = new ArrayList<>(surfaces.values());
    int[] triangles = new int[all.size()];
    workers.forEach(
        all.size(), (worker, i) -> triangles[i] = all.get(i).surface.mesh().triangleCount());
    for (int i = 0; i < triangles.length; i++) {
      if (triangles[i] == 0 && method == RenderOptions.Method.RASTER) {
        warnings.accept(
            all.get(i)
                .equation
                .describe(
                    "it does not change sign inside its bound, so the rasterizer draws nothing;"
                        + " check 'bound', or use --method raytrace for a very thin surface"));
      }
    }
  }

  private Geometry generate(Shape shape) {
    return switch (shape.kind) {
      case SPHERE -> Shapes.sphere(shape.segments, workers);
      case BOX -> Shapes.box(shape.segments);
      case PLANE -> Shapes.plane(shape.segments);
      case CYLINDER -> Shapes.cylinder(shape.segments);
      case TORUS -> Shapes.torus(shape.tube, shape.segments, workers);
      case KNOT -> Shapes.knot(shape.p, shape.q, shape.tube, shape.segments, workers);
    };
  }

  private static int[] winding(YamlValue value) {
    List<YamlValue> turns = value.list(2, "two whole numbers, as in [2, 3]");
    int p = turns.get(0).integer(1, MAX_WINDING);
    int q = turns.get(1).integer(1, MAX_WINDING);
    if (!BigInteger.valueOf(p).gcd(BigInteger.valueOf(q)).equals(BigInteger.ONE)) {
      throw value.error(p + " and " + q + " share a factor, so the knot would run over itself");
    }
    return new int[] {p, q};
  }

  private static AlgebraicSurface bounded(String equation, YamlValue bound) {
    if (!bound.isMapping()) {
      return AlgebraicSurface.inSphere(
          equation, bound.number("a radius, or {min: [x, y, z], max: [x, y, z]}"));
    }
    YamlFields box = new YamlFields(bound, "a bounding box", BOX_KEYS);
    return AlgebraicSurface.inBox(
        equation, new Bounds(box.required("min").vector(), box.required("max").vector()));
  }
}
