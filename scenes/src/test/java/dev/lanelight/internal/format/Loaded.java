package dev.lanelight.internal.format;

import dev.lanelight.internal.asset.InPlacePolicy;
import dev.lanelight.internal.asset.LocalSource;
import dev.lanelight.internal.asset.MemorySource;
import dev.lanelight.internal.asset.ReadContext;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.io.BadFileException;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Vec3;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** What reading a file gave, in forms that tests can compare. */
record Loaded(List<SceneObject> objects, List<String> warnings) {
  private static final Source NO_FOLDER = new LocalSource(Path.of("no-such-folder"));

  static Loaded of(Source source, int threads) throws IOException {
    return of(source, threads, InPlacePolicy.of(false, BadFileException::new));
  }

  /** Leaves a file of any size in place, if its kind allows. */
  static Loaded inPlace(Path file) throws IOException {
    return of(new LocalSource(file), 3, new InPlacePolicy(0, BadFileException::new));
  }

  private static Loaded of(Source source, int threads, InPlacePolicy inPlace) throws IOException {
    List<String> warnings = new ArrayList<>();
    return new Loaded(read(source, threads, inPlace, warnings::add), warnings);
  }

  static List<SceneObject> read(
      Source source, int threads, InPlacePolicy inPlace, Consumer<String> warnings)
      throws IOException {
    try (Workers workers = new Workers(threads)) {
      return MeshFiles.read(source, new ReadContext(ColorSpace.LINEAR, workers, warnings, inPlace));
    }
  }

  static Loaded of(Path file) throws IOException {
    return of(new LocalSource(file), 3);
  }

  static Loaded of(String name, byte[] bytes) throws IOException {
    return of(new MemorySource(name, bytes, NO_FOLDER), bytes.length < 100_000 ? 1 : 3);
  }

  static Loaded of(String name, String text) throws IOException {
    return of(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Mesh mesh() {
    return objects.getFirst().geometry().mesh();
  }

  Material material() {
    return objects.getFirst().material(0);
  }

  long triangleCount() {
    return objects.stream().mapToLong(object -> object.geometry().mesh().triangleCount()).sum();
  }

  Bounds bounds() {
    return objects.stream().map(SceneObject::bounds).reduce(Bounds.EMPTY, Bounds::union);
  }

  /** Returns the place in the scene of every corner. */
  List<Vec3> corners() {
    List<Vec3> corners = new ArrayList<>();
    for (SceneObject object : objects) {
      Mesh mesh = object.geometry().mesh();
      for (int i : mesh.corners()) {
        Vec3 position = mesh.origin().plus(new Vec3(mesh.x()[i], mesh.y()[i], mesh.z()[i]));
        corners.add(object.transform().point(position));
      }
    }
    return corners;
  }

  /** Returns one component of an attribute at every corner of the first mesh. */
  double[] atCorners(Mesh.Attribute attribute, int component) {
    float[] values = mesh().attribute(attribute, component);
    return IntStream.of(mesh().corners()).mapToDouble(vertex -> values[vertex]).toArray();
  }

  /** Returns each triangle's normal, as long as its area. */
  List<Vec3> areas() {
    List<Vec3> corners = corners();
    List<Vec3> areas = new ArrayList<>();
    for (int i = 0; i < corners.size(); i += 3) {
      Vec3 a = corners.get(i);
      areas.add(corners.get(i + 1).minus(a).cross(corners.get(i + 2).minus(a)).times(0.5));
    }
    return areas;
  }

  double area() {
    return areas().stream().mapToDouble(Vec3::length).sum();
  }
}
