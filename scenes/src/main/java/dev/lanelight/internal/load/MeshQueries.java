package dev.lanelight.internal.load;

import dev.lanelight.internal.geometry.InPlaceSource;
import dev.lanelight.internal.geometry.MeshAccess;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Mesh.Attribute;

/** What front ends need of a mesh of any size, without loading one that stays in its file. */
public final class MeshQueries {
  private MeshQueries() {}

  public static long primitiveCount(Mesh mesh) {
    return MeshAccess.source(mesh).primitiveCount();
  }

  public static long vertexCount(Mesh mesh) {
    return MeshAccess.vertexCount(mesh);
  }

  public static boolean isInPlace(Mesh mesh) {
    return MeshAccess.source(mesh) instanceof InPlaceSource;
  }

  /** Returns a mesh that lacks an attribute, and shares all else with the given one. */
  public static Mesh without(Attribute unwanted, Mesh mesh) {
    if (!(MeshAccess.source(mesh) instanceof InPlaceSource file)) {
      return copyWithout(unwanted, mesh);
    }
    try (Workers workers = new Workers(1)) {
      return MeshAccess.inPlace(new AttributeHidingSource(file, unwanted), workers);
    }
  }

  static Mesh copyWithout(Attribute unwanted, Mesh mesh) {
    int[] partStarts = new int[mesh.partCount()];
    for (int part = 0; part < partStarts.length; part++) {
      partStarts[part] = mesh.partStart(part);
    }
    Mesh.Builder copy =
        Mesh.builder(mesh.x(), mesh.y(), mesh.z(), mesh.corners())
            .primitive(mesh.primitive())
            .origin(mesh.origin())
            .parts(partStarts);
    int[] welds = mesh.welds();
    if (welds != null) {
      copy.welds(welds);
    }
    for (Attribute attribute : Attribute.values()) {
      if (attribute != unwanted && mesh.has(attribute)) {
        float[][] components = new float[attribute.components()][];
        for (int i = 0; i < components.length; i++) {
          components[i] = mesh.attribute(attribute, i);
        }
        copy.attribute(attribute, components);
      }
    }
    return MeshAccess.withFileOrder(copy.build(), MeshAccess.fileOrder(mesh));
  }
}
