package dev.lanelight.internal.format.obj;

import dev.lanelight.internal.assembly.Vertices;
import dev.lanelight.internal.parse.Limits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the chunks of an OBJ file share: the numbered positions, UVs, normals and materials. */
final class ObjTables {
  private final Vertices vertices;
  private final float[][] uvs;
  private final float[][] normals;
  private final boolean hasSmoothingGroups;

  /** Number 0, with the empty name, is the plain material. */
  private final Map<String, Integer> materials = new LinkedHashMap<>(Map.of("", 0));

  ObjTables(List<ObjPrescan> prescans) {
    ObjPrescan.Counts total = ObjPrescan.Counts.ZERO;
    for (ObjPrescan prescan : prescans) {
      total = total.plus(prescan.counts());
      prescan.materials().forEach(name -> materials.putIfAbsent(name, materials.size()));
    }
    Limits.requireMemory(
        Float.BYTES * (3 * (total.positions() + total.normals()) + 2 * total.uvs()));
    vertices = new Vertices(total.positions());
    uvs = new float[2][Limits.count(total.uvs(), "texture coordinates")];
    normals = new float[3][Limits.count(total.normals(), "normals")];
    hasSmoothingGroups = prescans.stream().anyMatch(ObjPrescan::hasSmoothingGroups);
  }

  Vertices vertices() {
    return vertices;
  }

  float[][] uvs() {
    return uvs;
  }

  float[][] normals() {
    return normals;
  }

  /** Returns whether any smoothing group is switched on. */
  boolean hasSmoothingGroups() {
    return hasSmoothingGroups;
  }

  /** Returns whether corners at the same position can differ, and so need keys. */
  boolean needsKeys() {
    return hasSmoothingGroups || uvs[0].length > 0 || normals[0].length > 0;
  }

  int materialNumber(String name) {
    return materials.getOrDefault(name, 0);
  }

  List<String> materialNames() {
    return List.copyOf(materials.keySet());
  }
}
