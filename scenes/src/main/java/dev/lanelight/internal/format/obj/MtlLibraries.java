package dev.lanelight.internal.format.obj;

import dev.lanelight.internal.assembly.TextureLoader;
import dev.lanelight.internal.assembly.Vertices;
import dev.lanelight.internal.asset.AssetResolver;
import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.asset.TextDecoding;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.model.Material;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the material libraries that an OBJ file names, and the materials that it uses in them. */
final class MtlLibraries {
  private final MeshInput input;
  private final Map<String, MtlEntry> entries = new HashMap<>();
  private final Map<String, MtlEntry> entriesByFoldedName = new HashMap<>();
  private final Set<String> loaded = new HashSet<>();
  private boolean anyMissing;

  /** Takes the argument of each {@code mtllib} statement. */
  MtlLibraries(MeshInput input, List<String> statements) {
    this.input = input;
    for (String statement : new LinkedHashSet<>(statements)) {
      // The format has no quoting, so one name with spaces looks just like several names.
      String names = MtlEntry.withoutComment(statement);
      if (!load(statement) && !load(names)) {
        for (String name : names.split("(?i)(?<=\\.mtl\"?)\\s+", 0)) {
          if (!name.isEmpty() && !load(name) && !loadEachWord(name)) {
            anyMissing = true;
            input.warn("material library '" + name + "' was not found; its surfaces are plain");
          }
        }
      }
    }
  }

  /** Returns those of the named materials that exist, with their textures decoded. */
  Map<String, Material> materials(List<String> names, Vertices vertices) {
    if (loaded.isEmpty() && names.stream().anyMatch(name -> !name.isEmpty())) {
      // Renaming an OBJ and its MTL together leaves a stale mtllib behind.
      load(input.source().fileName().replaceFirst("(?i)(\\.obj)?(\\.gz)?$", ".mtl"));
    }
    TextureLoader textures = new TextureLoader(input);
    Map<String, MtlConverter> converters = new LinkedHashMap<>();
    for (String name : new LinkedHashSet<>(names)) {
      MtlEntry entry = entries.getOrDefault(name, entriesByFoldedName.get(foldName(name)));
      if (entry != null) {
        converters.put(name, new MtlConverter(entry, vertices, textures));
      } else if (!anyMissing && !isPlaceholder(name)) {
        input.warn("material '" + name + "' is not defined; its surfaces are plain");
      }
    }
    textures.decodeAll();
    Map<String, Material> materials = new HashMap<>();
    converters.forEach(
        (name, converter) -> materials.put(name, converter.toMaterial(input.colorSpace())));
    if (!converters.isEmpty() && materials.values().stream().allMatch(m -> m.opacity() == 0)) {
      input.warn("every material has 'd 0', which would hide it; they are drawn opaque");
      materials.replaceAll((name, material) -> material.toBuilder().opacity(1).build());
    }
    return materials;
  }

  private boolean loadEachWord(String names) {
    boolean any = false;
    for (String name : names.split("\\s+", 0)) {
      any |= load(name);
    }
    return any;
  }

  /** Returns whether the library exists. */
  private boolean load(String path) {
    Optional<Source> file = AssetResolver.find(input.source(), path);
    if (file.isPresent() && loaded.add(file.get().name())) {
      try {
        String text = TextDecoding.decode(TextureLoader.readWhole(file.get()));
        MtlEntry.parse(file.get(), text, input::warn).forEach(this::define);
      } catch (BadInputException | NoSuchFileException e) {
        anyMissing = true;
        input.warn("material library '" + path + "' cannot be read; its surfaces are plain");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return file.isPresent();
  }

  private void define(String name, MtlEntry entry) {
    entries.putIfAbsent(name, entry);
    entriesByFoldedName.putIfAbsent(foldName(name), entry);
  }

  private static String foldName(String name) {
    return MtlEntry.withoutComment(name).toLowerCase(Locale.ROOT).replaceAll("[\\s_\"]+", "");
  }

  /** What exporters write for a face without a material. */
  private static boolean isPlaceholder(String name) {
    return Set.of("", "none", "(null)", "default").contains(name.toLowerCase(Locale.ROOT));
  }
}
