package dev.lanelight.internal.scenefile;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.assembly.TextureLoader;
import dev.lanelight.internal.asset.AssetResolver;
import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.InPlacePolicy;
import dev.lanelight.internal.asset.ReadContext;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.format.MeshFiles;
import dev.lanelight.internal.image.RadianceReader;
import dev.lanelight.internal.image.TextureImages;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.Environment;
import dev.lanelight.model.Image;
import dev.lanelight.model.SceneObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The meshes, images, shapes and included files of a scene. Each is loaded once. */
final class AssetCache {
  private static final int MAX_INCLUDE_DEPTH = 8;

  /** A file, a name that is the same for every path to it, and a value that refers to it. */
  private record Reference(Source source, String identity, YamlValue path) {}

  @FunctionalInterface
  private interface IoStep<T> {
    T run() throws IOException;
  }

  private final RenderOptions options;
  private final ReadContext context;
  private final ShapeReader shapes;
  private final List<String> warnings = Collections.synchronizedList(new ArrayList<>());
  private final Map<String, List<SceneObject>> meshFiles = new HashMap<>();
  private final IdentityHashMap<YamlValue.Content, List<SceneObject>> inlineMeshes =
      new IdentityHashMap<>();
  private final Map<String, SceneNode> includedFiles = new HashMap<>();
  private final Set<String> includeStack = new HashSet<>();
  private final Map<String, Reference> requestedImages = new LinkedHashMap<>();
  private final Map<String, Image> images = new ConcurrentHashMap<>();

  AssetCache(RenderOptions options, InPlacePolicy inPlace, Workers workers) {
    this.options = options;
    context = new ReadContext(options.colorSpace(), workers, warnings::add, inPlace);
    shapes = new ShapeReader(workers);
  }

  ColorSpace colorSpace() {
    return options.colorSpace();
  }

  ShapeReader shapes() {
    return shapes;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the objects of a mesh file, or the one of a mesh that is written out in place. */
  List<SceneObject> mesh(Source referrer, YamlValue value) {
    if (value.isMapping()) {
      return inlineMeshes.computeIfAbsent(
          value.content(), absent -> InlineMesh.read(value, context));
    }
    Reference file = find(referrer, value);
    if (SceneLoader.hasSceneExtension(file.source.fileName())) {
      throw value.error("this is a scene file; use 'include' in place of 'mesh'");
    }
    return meshFiles.computeIfAbsent(
        file.identity, absent -> load(value, () -> MeshFiles.read(file.source, context)));
  }

  /** Returns the objects of another scene file. */
  SceneNode included(Source referrer, YamlValue path) {
    Reference file = find(referrer, path);
    SceneNode node = includedFiles.get(file.identity);
    if (node == null) {
      if (!includeStack.add(file.identity)) {
        throw path.error(file.source.name() + " includes itself");
      }
      if (includeStack.size() > MAX_INCLUDE_DEPTH) {
        throw path.error("files include one another more than " + MAX_INCLUDE_DEPTH + " deep");
      }
      node =
          new ObjectReader(file.source, load(path, () -> SceneFile.open(file.source)), this).all();
      includeStack.remove(file.identity);
      includedFiles.put(file.identity, node);
    }
    return node;
  }

  /** Requests an image, which is available after {@link #finish}. */
  Supplier<Image> image(Source referrer, YamlValue path) {
    Reference file = find(referrer, path);
    requestedImages.putIfAbsent(file.identity, file);
    return () -> Objects.requireNonNull(images.get(file.identity));
  }

  Environment environment(Source referrer, YamlValue path) {
    Reference file = find(referrer, path);
    return load(path, () -> RadianceReader.read(file.source));
  }

  /** Decodes the images and tessellates the surfaces, in parallel. */
  void finish() {
    List<Reference> files = List.copyOf(requestedImages.values());
    context.workers().forEach(files.size(), (worker, i) -> decode(files.get(i)));
    shapes.tessellate(options.method(), warnings::add);
  }

  private void decode(Reference file) {
    IoStep<Image> decoding =
        () -> TextureImages.decode(TextureLoader.readWhole(file.source), file.source.name());
    images.put(file.identity, load(file.path, decoding));
  }

  private Reference find(Source referrer, YamlValue path) {
    String written = path.text("a file's path");
    return load(
        path,
        () -> {
          Source source = AssetResolver.find(referrer, written).orElse(null);
          if (source == null) {
            throw path.error("cannot find " + written + "; " + notFoundAdvice(referrer, written));
          }
          if (!asWritten(referrer, written).isFile()) {
            warnings.add(path.describe(written + " is not there; using " + source.name()));
          }
          Optional<Path> local = source.localPath();
          String identity = local.isPresent() ? local.get().toRealPath().toString() : source.name();
          return new Reference(source, identity, path);
        });
  }

  /** Leaves out a scheme or a share, which must not lead to another machine. */
  private static Source asWritten(Source referrer, String written) {
    String path = written.replace('\\', '/');
    return referrer.parent().resolve(path.replaceFirst("^(\\w{2,}:/*|//+)", ""));
  }

  private static String notFoundAdvice(Source referrer, String written) throws IOException {
    Source missing = asWritten(referrer, written);
    return Spelling.nearest(missing.fileName(), missing.parent().list())
        .map(name -> "did you mean '" + name + "'?")
        .orElse("paths start from the scene file's folder");
  }

  /** Runs a step that reads a file, and reports bad input at the line that names the file. */
  private static <T> T load(YamlValue path, IoStep<T> step) {
    try {
      return step.run();
    } catch (BadInputException e) {
      throw path.error(e.getMessage());
    } catch (AccessDeniedException e) {
      throw path.error("no permission to read " + e.getFile());
    } catch (NoSuchFileException | IllegalArgumentException e) {
      throw path.error("cannot read the file: " + e.getMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
