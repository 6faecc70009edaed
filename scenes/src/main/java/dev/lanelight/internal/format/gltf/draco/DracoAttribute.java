package dev.lanelight.internal.format.gltf.draco;

import com.openize.drako.DataType;
import com.openize.drako.PointAttribute;
import dev.lanelight.internal.parse.ScalarType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.DataFormatException;

/**
 * One decoded attribute.
 *
 * @param id the number by which glTF refers to it
 * @param type how it was stored before compression
 */
public record DracoAttribute(int id, ScalarType type, int components, Values values) {
  /** Gives values as they were stored, and so not normalized. */
  @FunctionalInterface
  public interface Values {
    double get(int vertex, int component);
  }

  /** Wraps an attribute of the library's, after checking that it has a value for every vertex. */
  static DracoAttribute of(PointAttribute attribute, int vertices) throws DataFormatException {
    ScalarType type = typeOf(attribute.getDataType());
    int components = attribute.getComponentsCount();
    ByteBuffer data =
        ByteBuffer.wrap(attribute.getBuffer().getBuffer()).order(ByteOrder.LITTLE_ENDIAN);
    for (int vertex = 0; vertex < vertices; vertex++) {
      int at = attribute.getBytePos(attribute.mappedIndex(vertex));
      if (at < 0 || at > data.limit() - components * type.bytes()) {
        throw new DataFormatException();
      }
    }
    return new DracoAttribute(
        Short.toUnsignedInt(attribute.getUniqueId()),
        type,
        components,
        (vertex, component) ->
            type.read(
                data,
                attribute.getBytePos(attribute.mappedIndex(vertex)) + component * type.bytes()));
  }

  static ScalarType typeOf(int dataType) throws DataFormatException {
    return switch (dataType) {
      case DataType.INT8 -> ScalarType.INT8;
      case DataType.UINT8, DataType.BOOL -> ScalarType.UINT8;
      case DataType.INT16 -> ScalarType.INT16;
      case DataType.UINT16 -> ScalarType.UINT16;
      case DataType.INT32 -> ScalarType.INT32;
      case DataType.UINT32 -> ScalarType.UINT32;
      case DataType.INT64, DataType.UINT64 -> ScalarType.INT64;
      case DataType.FLOAT32 -> ScalarType.FLOAT32;
      case DataType.FLOAT64 -> ScalarType.FLOAT64;
      default -> throw new DataFormatException();
    };
  }
}
