package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.assembly.MeshAssembler;
import dev.lanelight.internal.assembly.PrimitiveList;
import dev.lanelight.internal.assembly.StoredColors;
import dev.lanelight.internal.assembly.TextureLoader;
import dev.lanelight.internal.assembly.VertexSplitter;
import dev.lanelight.internal.assembly.Vertices;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.parse.RecordLines;
import dev.lanelight.model.Color;
import dev.lanelight.model.Image;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Texture;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the Stanford polygon format, as text or in either byte order. */
public final class PlyReader {
  private final MeshInput input;
  private final PlyHeader header;

  private PlyReader(MeshInput input, PlyHeader header) {
    this.input = input;
    this.header = header;
  }

  public static List<SceneObject> read(MeshInput input) {
    PlyHeader header = PlyHeader.read(input);
    PlyReader reader = new PlyReader(input, header);
    ByteOrder order = header.order();
    return order == null ? reader.readText() : reader.read(new BinaryBody(input, header, order));
  }

  private List<SceneObject> readText() {
    RecordLines lines = new RecordLines(input, header.length());
    boolean lineForRecord =
        lines.count() == header.elements().stream().mapToLong(PlyElement::count).sum();
    Optional<PlyBody> wrapped =
        lineForRecord ? Optional.empty() : WrappedTextBody.ifItFits(header, lines.chunks());
    return read(wrapped.orElseGet(() -> new TextBody(input, header, lines)));
  }

  private List<SceneObject> read(PlyBody body) {
    Optional<PlyElement> vertexElement = header.element("vertex");
    Optional<PlyElement> surface = header.element("face").or(() -> header.element("tristrips"));
    if (vertexElement.isEmpty()) {
      if (surface.isPresent()) {
        throw MeshParseException.damaged("the header declares faces but no vertices");
      }
      return List.of();
    }
    Vertices vertices = PlyVertices.read(vertexElement.get(), body);
    Optional<PlyElement> joins = surface.or(() -> header.element("edge"));
    if (joins.isEmpty()) {
      return finish(vertices, MeshAssembler.ofPoints(vertices), null);
    }
    PlyFaces faces = new PlyFaces(joins.get(), vertices.count());
    Mesh.Primitive primitive = surface.isEmpty() ? Mesh.Primitive.LINES : Mesh.Primitive.TRIANGLES;
    Optional<PlyElement> moreStrips =
        header.element("tristrips").filter(e -> !e.equals(joins.get()));
    Optional<int[]> triangles = moreStrips.isEmpty() ? faces.readTriangles(body) : Optional.empty();
    if (triangles.isPresent()) {
      return finish(vertices, MeshAssembler.of(vertices, primitive, triangles.get()), null);
    }
    List<PrimitiveList> batches = new ArrayList<>(faces.read(body));
    int[] welds = null;
    if (faces.hasUvs() || faces.hasColors()) {
      VertexSplitter seams = new VertexSplitter(vertices, batches);
      applyKeys(faces, seams);
      vertices = seams.vertices();
      welds = seams.welds();
    }
    if (moreStrips.isPresent()) {
      batches.addAll(new PlyFaces(moreStrips.get(), vertexElement.get().checkedCount()).read(body));
    }
    return finish(
        vertices, MeshAssembler.join(vertices, primitive, batches, input.workers()), welds);
  }

  private static void applyKeys(PlyFaces faces, VertexSplitter seams) {
    if (faces.hasColors()) {
      seams.applyFaceColors(PlyFaces.KEY_COLOR);
    }
    if (faces.hasUvs()) {
      float[][] uv = seams.vertices().attribute(Mesh.Attribute.UV0, 0);
      for (int vertex = 0; vertex < uv[0].length; vertex++) {
        uv[0][vertex] = Float.intBitsToFloat(seams.key(vertex, PlyFaces.KEY_U));
        uv[1][vertex] = Float.intBitsToFloat(seams.key(vertex, PlyFaces.KEY_V));
      }
    }
  }

  private List<SceneObject> finish(
      Vertices vertices, MeshAssembler assembly, int @Nullable [] welds) {
    StoredColors.decode(vertices, input);
    if (header.textures().isEmpty() || !vertices.has(Mesh.Attribute.UV0)) {
      return assembly.toPlainObjects(welds);
    }
    TextureLoader images = new TextureLoader(input);
    List<Optional<TextureLoader.PendingImage>> slots = new ArrayList<>();
    for (int number : assembly.materials()) {
      slots.add(
          number >= 0 && number < header.textures().size()
              ? Optional.of(images.request(input.source(), header.textures().get(number)))
              : Optional.empty());
    }
    images.decodeAll();
    List<Optional<Image>> found =
        slots.stream().map(s -> s.flatMap(TextureLoader.PendingImage::image)).toList();
    if (found.stream().allMatch(Optional::isPresent)) {
      // Scanners store the same colours twice, and their product would be too dark.
      vertices.remove(Mesh.Attribute.COLOR);
    }
    Material plain = MeshAssembler.plainMaterial(vertices);
    List<Material> materials =
        found.stream().map(image -> image.map(this::textured).orElse(plain)).toList();
    return List.of(assembly.toObject(welds, materials).build());
  }

  private Material textured(Image image) {
    Texture texture = ImageTexture.builder().image(image).colorSpace(input.colorSpace()).build();
    return Material.builder().color(Color.WHITE).texture(Texture.Slot.COLOR, texture).build();
  }
}
