package dev.lanelight.internal.format.gltf.meshopt;

import java.nio.ByteBuffer;

/** What is done to each element after decompression, named as glTF names it. */
public enum MeshoptFilter {
  NONE,
  /** Unit vectors in octahedral coordinates. */
  OCTAHEDRAL,
  /** Unit quaternions without their largest component. */
  QUATERNION,
  /** Floats as an 8-bit exponent and a 24-bit mantissa. */
  EXPONENTIAL,
  /** Colours in YCoCg, with alpha. */
  COLOR;

  private static final float SQRT_HALF = (float) Math.sqrt(0.5);

  boolean accepts(int stride) {
    return switch (this) {
      case NONE, EXPONENTIAL -> true;
      case OCTAHEDRAL, COLOR -> stride == 4 || stride == 8;
      case QUATERNION -> stride == 8;
    };
  }

  /** Decodes all of a little-endian buffer in place. */
  void apply(ByteBuffer data, int stride) {
    switch (this) {
      case NONE -> {}
      case EXPONENTIAL -> decodeExponential(data);
      case OCTAHEDRAL -> forEachElement(data, stride, MeshoptFilter::decodeOctahedral);
      case QUATERNION -> forEachElement(data, stride, MeshoptFilter::decodeQuaternion);
      case COLOR -> forEachElement(data, stride, MeshoptFilter::decodeColor);
    }
  }

  /** Changes four signed components, whose greatest value is {@code max}. */
  @FunctionalInterface
  private interface ElementFilter {
    void decode(int[] element, int max);
  }

  private static void forEachElement(ByteBuffer data, int stride, ElementFilter filter) {
    boolean bytes = stride == 4;
    int[] element = new int[4];
    for (int at = 0; at < data.limit(); at += stride) {
      for (int i = 0; i < 4; i++) {
        element[i] = bytes ? data.get(at + i) : data.getShort(at + 2 * i);
      }
      filter.decode(element, bytes ? Byte.MAX_VALUE : Short.MAX_VALUE);
      for (int i = 0; i < 4; i++) {
        if (bytes) {
          data.put(at + i, (byte) element[i]);
        } else {
          data.putShort(at + 2 * i, (short) element[i]);
        }
      }
    }
  }

  private static void decodeExponential(ByteBuffer data) {
    for (int at = 0; at < data.limit(); at += Float.BYTES) {
      int value = data.getInt(at);
      data.putFloat(at, Math.scalb((float) ((value << 8) >> 8), value >> 24));
    }
  }

  private static void decodeOctahedral(int[] element, int max) {
    float one = element[2];
    float x = element[0] / one;
    float y = element[1] / one;
    float z = 1 - Math.abs(x) - Math.abs(y);
    float fold = Math.min(z, 0);
    x -= Math.copySign(fold, x);
    y -= Math.copySign(fold, y);
    float scale = max / (float) Math.sqrt(x * x + y * y + z * z);
    element[0] = round(x * scale);
    element[1] = round(y * scale);
    element[2] = round(z * scale);
  }

  private static void decodeQuaternion(int[] element, int max) {
    int largest = element[3] & 3;
    float scale = SQRT_HALF / (element[3] | 3);
    float x = element[0] * scale;
    float y = element[1] * scale;
    float z = element[2] * scale;
    float w = (float) Math.sqrt(Math.max(0, 1 - x * x - y * y - z * z));
    element[largest] = round(w * max);
    element[(largest + 1) & 3] = round(x * max);
    element[(largest + 2) & 3] = round(y * max);
    element[(largest + 3) & 3] = round(z * max);
  }

  private static void decodeColor(int[] element, int max) {
    int unsignedMax = 2 * max + 1;
    int luma = element[0] & unsignedMax;
    int orange = element[1];
    int green = element[2];
    // The highest bit of alpha marks how many bits the components have.
    int one = 2 * Integer.highestOneBit(element[3] & unsignedMax) - 1;
    int alpha = element[3] & (one >> 1);
    float scale = (float) unsignedMax / one;
    element[0] = round((luma + orange - green) * scale);
    element[1] = round((luma + green) * scale);
    element[2] = round((luma - orange - green) * scale);
    element[3] = round(((alpha << 1) | (alpha & 1)) * scale);
  }

  /** Rounds halves away from zero. */
  private static int round(float value) {
    return (int) (value + Math.copySign(0.5f, value));
  }
}
