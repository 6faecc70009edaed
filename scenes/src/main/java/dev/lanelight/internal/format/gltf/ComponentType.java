package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.parse.ScalarType;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The number types of accessors. */
enum ComponentType {
  BYTE(5120, ScalarType.INT8, 127),
  UNSIGNED_BYTE(5121, ScalarType.UINT8, 255),
  SHORT(5122, ScalarType.INT16, 32767),
  UNSIGNED_SHORT(5123, ScalarType.UINT16, 65535),
  INT(5124, ScalarType.INT32, Integer.MAX_VALUE),
  UNSIGNED_INT(5125, ScalarType.UINT32, 4294967295.0),
  FLOAT(5126, ScalarType.FLOAT32, 1);

  private final int code;
  private final ScalarType scalar;
  private final double greatest;

  ComponentType(int code, ScalarType scalar, double greatest) {
    this.code = code;
    this.scalar = scalar;
    this.greatest = greatest;
  }

  static ComponentType of(Json code) {
    for (ComponentType type : values()) {
      if (type.code == code.count()) {
        return type;
      }
    }
    throw code.damage("is not a component type");
  }

  /** Returns the type for Draco's numbers. The 64-bit ones, which glTF lacks, count as floats. */
  static ComponentType of(ScalarType scalar) {
    return Arrays.stream(values()).filter(type -> type.scalar == scalar).findFirst().orElse(FLOAT);
  }

  ScalarType scalar() {
    return scalar;
  }

  int bytes() {
    return scalar.bytes();
  }

  double read(ByteBuffer data, int at) {
    return scalar.read(data, at);
  }

  /** Narrows a stored value. A normalized integer runs from -1 to 1, or from 0 if unsigned. */
  float toFloat(double value, boolean normalized) {
    return (float) (normalized && this != FLOAT ? Math.max(-1, value / greatest) : value);
  }
}
