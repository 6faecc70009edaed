package dev.lanelight.internal.format.threemf;

import dev.lanelight.internal.assembly.MeshAssembler;
import dev.lanelight.internal.assembly.PrimitiveList;
import dev.lanelight.internal.assembly.VertexSplitter;
import dev.lanelight.internal.assembly.Vertices;
import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Color;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Texture;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns a mesh and its properties into a scene object. Properties become vertex attributes, and
 * each texture becomes a part, as do the opaque and the translucent triangles without one.
 */
final class ObjectAssembler {
  /** What triangles must share to have one material. */
  private record Surface(@Nullable Texture2d texture, boolean translucent) {}

  private final MeshElement mesh;
  private final PropertyGroups groups;
  private final List<Surface> surfaces = new ArrayList<>();
  private final Map<Surface, Integer> surfaceNumbers = new HashMap<>();
  private final MeshAssembler assembler;

  /** The property of every corner, or null if they differ. */
  private final @Nullable Property uniform;

  private int @Nullable [] welds;

  /** Joins the geometry, and asks for the images that it needs. */
  ObjectAssembler(
      MeshElement mesh, PropertyGroups groups, PackageTextures textures, Workers workers) {
    this.mesh = mesh;
    this.groups = groups;
    Limits.count(mesh.triangleCount(), "triangles");
    Property first = property(0, 0);
    uniform = mesh.isUniform() && first.texture() == null ? first : null;
    assembler =
        uniform == null
            ? splitByProperty(workers)
            : MeshAssembler.of(mesh.vertices(), Mesh.Primitive.TRIANGLES, mesh.corners().toArray());
    for (Surface surface : surfaces) {
      if (surface.texture != null) {
        textures.request(surface.texture);
      }
    }
  }

  /** Call this once the images are decoded. */
  SceneObject toObject(PackageTextures textures) {
    List<Material> materials =
        uniform == null
            ? assembler.materials().stream().map(i -> material(surfaces.get(i), textures)).toList()
            : List.of(Material.builder().color(uniform.color()).opacity(uniform.opacity()).build());
    return assembler.toObject(welds, materials).build();
  }

  private Property property(int triangle, int corner) {
    return groups.get(mesh.group(triangle), mesh.property(triangle, corner));
  }

  private MeshAssembler splitByProperty(Workers workers) {
    PrimitiveList triangles = new PrimitiveList(Mesh.Primitive.TRIANGLES, mesh.corners().size());
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      boolean translucent = false;
      for (int corner = 0; corner < 3; corner++) {
        triangles.add(mesh.corners().get(3 * triangle + corner));
        triangles.addKey(mesh.group(triangle), mesh.property(triangle, corner), 0);
        translucent |= property(triangle, corner).opacity() < 1;
      }
      triangles.useMaterial(number(new Surface(property(triangle, 0).texture(), translucent)));
      triangles.end();
    }
    VertexSplitter splitter = new VertexSplitter(mesh.vertices(), List.of(triangles));
    welds = splitter.welds();
    fillAttributes(splitter);
    return MeshAssembler.join(
        splitter.vertices(), Mesh.Primitive.TRIANGLES, List.of(triangles), workers);
  }

  private int number(Surface surface) {
    return surfaceNumbers.computeIfAbsent(
        surface,
        key -> {
          surfaces.add(surface);
          return surfaces.size() - 1;
        });
  }

  private void fillAttributes(VertexSplitter splitter) {
    Vertices vertices = splitter.vertices();
    float[][] color = vertices.attribute(Mesh.Attribute.COLOR, 1);
    for (int vertex = 0; vertex < vertices.count(); vertex++) {
      if (splitter.isUsed(vertex)) {
        Property property = groups.get(splitter.key(vertex, 0), splitter.key(vertex, 1));
        color[0][vertex] = (float) property.color().red();
        color[1][vertex] = (float) property.color().green();
        color[2][vertex] = (float) property.color().blue();
        if (property.opacity() < 1) {
          vertices.attribute(Mesh.Attribute.OPACITY, 1)[0][vertex] = property.opacity();
        }
        if (property.texture() != null) {
          float[][] uv = vertices.attribute(Mesh.Attribute.UV0, 0);
          uv[0][vertex] = property.u();
          uv[1][vertex] = property.v();
        }
      }
    }
  }

  private static Material material(Surface surface, PackageTextures textures) {
    Optional<ImageTexture> map = Optional.ofNullable(surface.texture).flatMap(textures::get);
    return Material.builder()
        .color(surface.texture != null && map.isEmpty() ? Property.PLAIN.color() : Color.WHITE)
        .texture(Texture.Slot.COLOR, map.orElse(null))
        .alphaMode(surface.translucent ? Material.AlphaMode.BLEND : Material.AlphaMode.OPAQUE)
        .build();
  }
}
