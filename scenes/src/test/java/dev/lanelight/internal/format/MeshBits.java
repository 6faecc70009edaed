package dev.lanelight.internal.format;

import static dev.lanelight.internal.kernel.Planes.PLANE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.internal.geometry.InPlaceSource;
import dev.lanelight.internal.geometry.MeshAccess;
import dev.lanelight.internal.geometry.MeshSource;
import dev.lanelight.internal.geometry.PrimitiveBatch;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Vec3;
import java.util.stream.IntStream;

/** Compares meshes that stay in their files with parsed ones, bit for bit. */
final class MeshBits {
  private MeshBits() {}

  static boolean isInPlace(Mesh mesh) {
    return MeshAccess.source(mesh) instanceof InPlaceSource;
  }

  /** Compares what streaming sees, and then the arrays that a program would be given. */
  static void assertSame(Mesh mesh, Mesh parsed) {
    assertThat(mesh.bounds().min())
        .usingComparator(MeshBits::compare)
        .isEqualTo(parsed.bounds().min());
    assertThat(mesh.bounds().max())
        .usingComparator(MeshBits::compare)
        .isEqualTo(parsed.bounds().max());
    assertThat(mesh.vertexCount()).isEqualTo(parsed.vertexCount());
    MeshSource expected = MeshAccess.source(parsed);
    assertSame(MeshAccess.source(mesh), expected);
    if (MeshAccess.source(mesh) instanceof InPlaceSource source) {
      try (Workers workers = new Workers(1)) {
        assertSame(MeshAccess.source(source.load(workers)), expected);
      }
    }
  }

  /** Returns the bits of every value at every corner. */
  static int[] of(MeshSource source) {
    IntStream.Builder bits = IntStream.builder();
    PrimitiveBatch batch = new PrimitiveBatch();
    for (long first = 0; first < source.primitiveCount(); first += batch.count) {
      source.readRange(first, source.primitiveCount(), batch);
      addCorners(source, batch, bits);
      // Once more as shading reads: by number, in another order.
      for (int i = 0; i < batch.count; i++) {
        batch.primitives[i] = (int) (source.primitiveCount() - 1 - first - i);
      }
      source.readIndices(batch);
      addCorners(source, batch, bits);
    }
    return bits.build().toArray();
  }

  private static void assertSame(MeshSource actual, MeshSource expected) {
    assertThat(actual.primitive()).isEqualTo(expected.primitive());
    assertThat(actual.origin()).isEqualTo(expected.origin());
    for (Mesh.Attribute attribute : Mesh.Attribute.values()) {
      assertThat(actual.has(attribute)).as("%s", attribute).isEqualTo(expected.has(attribute));
    }
    assertThat(of(actual)).isEqualTo(of(expected));
  }

  /** Unlike equals, takes -0 for 0. */
  private static int compare(Vec3 a, Vec3 b) {
    return a.x() == b.x() && a.y() == b.y() && a.z() == b.z() ? 0 : 1;
  }

  private static void addCorners(MeshSource source, PrimitiveBatch batch, IntStream.Builder bits) {
    float[] planes = new float[5 * PLANE];
    for (int corner = 0; corner < source.corners(); corner++) {
      source.readPositions(batch, corner, planes, PLANE);
      add(planes, 3, batch.count, bits);
      for (Mesh.Attribute attribute : Mesh.Attribute.values()) {
        if (source.has(attribute)) {
          source.readAttribute(attribute, batch, corner, planes, PLANE);
          add(planes, attribute.components(), batch.count, bits);
        }
      }
    }
  }

  private static void add(float[] planes, int components, int count, IntStream.Builder bits) {
    for (int plane = 1; plane <= components; plane++) {
      for (int i = 0; i < count; i++) {
        bits.add(Float.floatToIntBits(planes[plane * PLANE + i]));
      }
    }
  }
}
