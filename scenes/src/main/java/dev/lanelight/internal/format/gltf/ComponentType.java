package dev.lanelight.internal.format.gltf;

import java.nio.ByteBuffer;

/** The number types of accessors. */
enum ComponentType {
  BYTE(5120, 1, 127),
  UNSIGNED_BYTE(5121, 1, 255),
  SHORT(5122, 2, 32767),
  UNSIGNED_SHORT(5123, 2, 65535),
  INT(5124, 4, Integer.MAX_VALUE),
  UNSIGNED_INT(5125, 4, 4294967295.0),
  FLOAT(5126, 4, 1);

  private final int code;
  private final int bytes;
  private final double greatest;

  ComponentType(int code, int bytes, double greatest) {
    this.code = code;
    this.bytes = bytes;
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

  int bytes() {
    return bytes;
  }

  double read(ByteBuffer data, int at) {
    return switch (this) {
      case BYTE -> data.get(at);
      case UNSIGNED_BYTE -> data.get(at) & 0xff;
      case SHORT -> data.getShort(at);
      case UNSIGNED_SHORT -> data.getShort(at) & 0xffff;
      case INT -> data.getInt(at);
      case UNSIGNED_INT -> (double) Integer.toUnsignedLong(data.getInt(at));
      case FLOAT -> data.getFloat(at);
    };
  }

  /** Maps a whole number to -1 to 1, or 0 to 1 if unsigned. */
  double normalize(double value) {
    return this == FLOAT ? value : Math.max(-1, value / greatest);
  }
}
