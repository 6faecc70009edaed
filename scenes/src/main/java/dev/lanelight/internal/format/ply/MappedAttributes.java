package dev.lanelight.internal.format.ply;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.assembly.ColorCurve;
import dev.lanelight.internal.assembly.StoredColors;
import dev.lanelight.internal.geometry.PrimitiveBatch;
import dev.lanelight.internal.inplace.AttributeReader;
import dev.lanelight.internal.inplace.Column;
import dev.lanelight.internal.inplace.FaceColors;
import dev.lanelight.internal.inplace.VectorReader;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import dev.lanelight.model.Vec3;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of a PLY file that is read in place. It scales, decodes and drops colours as
 * parsing does, and reads only as much of them as it takes to decide.
 */
final class MappedAttributes {
  @FunctionalInterface
  private interface Reader {
    void read(PrimitiveBatch batch, int corner, float[] planes, int to);
  }

  private final Map<Mesh.Attribute, Reader> readers = new EnumMap<>(Mesh.Attribute.class);

  MappedAttributes(
      MeshInput input,
      VertexProperties meaning,
      MappedElement vertices,
      @Nullable MappedFaces faces,
      boolean keepColors) {
    int[] normal = meaning.attributes().get(Mesh.Attribute.NORMAL);
    if (normal != null) {
      VectorReader normals = vertices.vectors(normal[0], normal[1], normal[2], Vec3.ZERO);
      readers.put(
          Mesh.Attribute.NORMAL,
          (batch, corner, planes, to) ->
              normals.gather(batch.vertices, corner * PLANE, batch.count, planes, to));
    }
    int[] uv = meaning.attributes().get(Mesh.Attribute.UV0);
    if (uv != null) {
      putChannels(
          Mesh.Attribute.UV0, vertices.column(uv[0])::gather, vertices.column(uv[1])::gather);
    }
    VertexColors colors = new VertexColors(meaning, vertices, input.workers());
    if (faces != null && faces.hasColors() && !colors.vary()) {
      putFaceColors(input, faces, keepColors);
    } else {
      putVertexColors(input, colors, keepColors);
    }
  }

  boolean has(Mesh.Attribute attribute) {
    return readers.containsKey(attribute);
  }

  void read(Mesh.Attribute attribute, PrimitiveBatch batch, int corner, float[] planes, int to) {
    Objects.requireNonNull(readers.get(attribute)).read(batch, corner, planes, to);
  }

  private void putFaceColors(MeshInput input, MappedFaces faces, boolean keepColors) {
    FaceColors colors = new FaceColors(faces::packedColor, input.colorSpace());
    if (keepColors) {
      readers.put(
          Mesh.Attribute.COLOR, (batch, corner, planes, to) -> colors.read(batch, planes, to));
    }
    AttributeReader opacity = colors.opacity();
    if (faces.hasAlpha() && StoredColors.isUseful(opacity.values(faces.count(), input.workers()))) {
      readers.put(
          Mesh.Attribute.OPACITY,
          (batch, corner, planes, to) ->
              opacity.gather(batch.primitives, 0, batch.count, planes, to));
    }
  }

  private void putVertexColors(MeshInput input, VertexColors colors, boolean keepColors) {
    int[] rgb = colors.meaning.attributes().get(Mesh.Attribute.COLOR);
    if (rgb != null && keepColors) {
      float scale = colors.scaleOf(rgb);
      ColorCurve curve = new ColorCurve(input.colorSpace());
      DoubleUnaryOperator decode = stored -> curve.decode((float) stored * scale);
      putChannels(
          Mesh.Attribute.COLOR,
          colors.channel(rgb[0], decode),
          colors.channel(rgb[1], decode),
          colors.channel(rgb[2], decode));
    }
    int[] alpha = colors.meaning.attributes().get(Mesh.Attribute.OPACITY);
    if (alpha != null) {
      float scale = colors.scaleOf(alpha);
      AttributeReader opacity =
          colors.channel(alpha[0], stored -> StoredColors.opacity((float) stored * scale));
      if (StoredColors.isUseful(colors.values(opacity))) {
        putChannels(Mesh.Attribute.OPACITY, opacity);
      }
    }
  }

  private void putChannels(Mesh.Attribute attribute, AttributeReader... channels) {
    readers.put(
        attribute,
        (batch, corner, planes, to) -> {
          for (int i = 0; i < channels.length; i++) {
            channels[i].gather(batch.vertices, corner * PLANE, batch.count, planes, to + i * PLANE);
          }
        });
  }

  /** The vertices' colours as they are stored. */
  private record VertexColors(VertexProperties meaning, MappedElement vertices, Workers workers) {
    /** Returns a function of a property's stored colour values. */
    AttributeReader channel(int index, DoubleUnaryOperator function) {
      PlyProperty property = vertices.property(index);
      return AttributeReader.of(
          vertices.column(index),
          number -> function.applyAsDouble(meaning.color(property, number)));
    }

    StoredColors.Values values(AttributeReader channel) {
      return channel.values(vertices.count(), workers);
    }

    /** Returns the scale that some properties share. */
    float scaleOf(int[] indices) {
      boolean bytes = true;
      for (int index : indices) {
        bytes &= vertices.property(index).type().bytes() == 1 && !meaning.areSplats();
      }
      // Bytes get another scale only if all are zero, when it makes no difference.
      return bytes ? 1 : StoredColors.scaleOf((low, high) -> anyWithin(indices, low, high));
    }

    /** Returns whether the vertices have colours, and not all the same one. */
    boolean vary() {
      for (int index : meaning.attributes().getOrDefault(Mesh.Attribute.COLOR, new int[0])) {
        Column column = vertices.column(index);
        float first = meaning.color(vertices.property(index), column.get(0));
        AttributeReader differs =
            channel(index, value -> Float.compare((float) value, first) == 0 ? 0 : 1);
        if (values(differs).anyWithin(1, 1)) {
          return true;
        }
      }
      return false;
    }

    private boolean anyWithin(int[] indices, float low, float high) {
      for (int index : indices) {
        if ((low <= 1 || meaning.mayExceedOne(index))
            && values(channel(index, value -> value)).anyWithin(low, high)) {
          return true;
        }
      }
      return false;
    }
  }
}
