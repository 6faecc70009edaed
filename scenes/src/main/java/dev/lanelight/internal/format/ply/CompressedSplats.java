package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.assembly.MeshAssembler;
import dev.lanelight.internal.assembly.StoredColors;
import dev.lanelight.internal.assembly.Vertices;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import java.util.List;

/**
 * Reads the compressed Gaussian splats of PlayCanvas and SuperSplat as coloured points. Each run of
 * 256 splats is quantised within ranges that a record of the element "chunk" gives.
 */
final class CompressedSplats {
  private static final int SPLATS_PER_CHUNK = 256;
  private static final String[] COMPONENTS = {"x", "y", "z", "r", "g", "b"};

  /** Where each component lies in packed_position or packed_color. */
  private static final int[] SHIFTS = {21, 11, 0, 24, 16, 8};

  private static final int[] MASKS = {2047, 1023, 2047, 255, 255, 255};

  private final PlyElement splats;
  private final PlyElement chunks;
  private final int position;
  private final int color;

  /** The properties of a chunk that hold each component's range; -1 where it is from 0 to 1. */
  private final int[] minimums = new int[COMPONENTS.length];

  private final int[] maximums = new int[COMPONENTS.length];

  CompressedSplats(PlyHeader header, PlyElement splats) {
    this.splats = splats;
    position = splats.scalar("packed_position");
    color = splats.scalar("packed_color");
    long needed = Math.ceilDiv(splats.count(), SPLATS_PER_CHUNK);
    chunks =
        header
            .element("chunk")
            .filter(element -> element.count() >= needed)
            .orElseThrow(
                () -> MeshParseException.damaged("the header gives the splats too few chunks"));
    for (int i = 0; i < COMPONENTS.length; i++) {
      minimums[i] = chunks.scalar("min_" + COMPONENTS[i]);
      maximums[i] = chunks.scalar("max_" + COMPONENTS[i]);
    }
  }

  static boolean describes(PlyElement vertices) {
    return vertices.scalar("packed_position") >= 0 && vertices.scalar("packed_color") >= 0;
  }

  List<SceneObject> read(MeshInput input, PlyBody body) {
    Vertices vertices = new Vertices(splats.count());
    double[][] ranges = new double[Math.ceilDiv(vertices.count(), SPLATS_PER_CHUNK)][];
    body.parse(
        chunks,
        (values, first, count) -> {
          for (int chunk = first; chunk < Math.min(first + count, ranges.length); chunk++) {
            ranges[chunk] = new double[chunks.properties().size()];
            chunks.readScalars(values, ranges[chunk]);
          }
        });
    vertices.fill(
        () ->
            body.parse(
                splats, (values, first, count) -> read(values, first, count, ranges, vertices)));
    StoredColors.decode(vertices, input);
    return MeshAssembler.ofPoints(vertices).toPlainObjects(null);
  }

  private void read(PlyValues values, int first, int count, double[][] ranges, Vertices vertices) {
    float[][] colors = vertices.attribute(Mesh.Attribute.COLOR, 0);
    double[] record = new double[splats.properties().size()];
    for (int splat = first; splat < first + count; splat++) {
      splats.readScalars(values, record);
      double[] range = ranges[splat / SPLATS_PER_CHUNK];
      long xyz = (long) record[position];
      vertices.set(splat, unpack(xyz, 0, range), unpack(xyz, 1, range), unpack(xyz, 2, range));
      for (int i = 0; i < 3; i++) {
        colors[i][splat] = (float) Math.clamp(unpack((long) record[color], 3 + i, range), 0, 1);
      }
    }
  }

  private double unpack(long packed, int component, double[] range) {
    double fraction =
        (double) ((packed >> SHIFTS[component]) & MASKS[component]) / MASKS[component];
    double min = minimums[component] < 0 ? 0 : range[minimums[component]];
    double max = maximums[component] < 0 ? 1 : range[maximums[component]];
    return min + (max - min) * fraction;
  }
}
