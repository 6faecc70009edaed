package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.parse.RecordLines;
import dev.lanelight.model.SceneObject;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;

/** Reads the Stanford polygon format, as text or in either byte order. */
public final class PlyReader {
  private static final String SPLAT_WARNING =
      "Gaussian splats are read as points of their base colour, without size or opacity";

  private PlyReader() {}

  public static List<SceneObject> read(MeshInput input) {
    PlyHeader header = PlyHeader.read(input);
    ByteOrder order = header.order();
    PlyBody body = order == null ? textBody(input, header) : new BinaryBody(input, header, order);
    Optional<PlyElement> vertexElement = header.element("vertex");
    if (vertexElement.isEmpty()) {
      if (header.surface().isPresent()) {
        throw MeshParseException.damaged("the header declares faces but no vertices");
      }
      return List.of();
    }
    if (CompressedSplats.describes(vertexElement.get())) {
      input.warn(SPLAT_WARNING);
      return new CompressedSplats(header, vertexElement.get()).read(input, body);
    }
    VertexProperties vertices = new VertexProperties(vertexElement.get());
    if (vertices.areSplats() && header.connectivity().isEmpty()) {
      input.warn(SPLAT_WARNING);
    }
    PlyParser parser = new PlyParser(input, header, vertices, body);
    if (body instanceof BinaryBody binary) {
      Optional<SceneObject> inPlace =
          input
              .mapped(parser.arrayBytes())
              .flatMap(mapped -> MappedPly.open(input, mapped, header, vertices, binary))
              .flatMap(source -> source.toObject(binary, input.workers()));
      if (inPlace.isPresent()) {
        return List.of(inPlace.get());
      }
    }
    return parser.objects();
  }

  private static PlyBody textBody(MeshInput input, PlyHeader header) {
    RecordLines lines = new RecordLines(input, header.length());
    long records = 0;
    for (PlyElement element : header.elements()) {
      records += element.count();
    }
    Optional<PlyBody> wrapped =
        lines.count() == records
            ? Optional.empty()
            : WrappedTextBody.ifItFits(header, lines.chunks());
    return wrapped.isPresent() ? wrapped.get() : new TextBody(input, header, lines);
  }
}
