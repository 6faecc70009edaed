package dev.lanelight.internal.format.gltf.draco;

import com.openize.drako.AttributeType;
import com.openize.drako.DataType;
import dev.lanelight.internal.parse.ScalarType;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;

/**
 * The attributes of a point cloud that is coded as a k-d tree, whose axes are all their components.
 * The library (1.4.5) garbles every attribute but the first. So it is given a stream that declares
 * one attribute of unsigned integers, and they are split and dequantized here.
 */
final class KdTreeAttributes {
  private static final int MAX_AXES = 255;
  private static final int MAX_QUANTIZATION_BITS = 31;

  // From these compression levels on, the tree's numbers take one rANS coder, and then 33.
  private static final int RANS_LEVEL = 2;
  private static final int FOLDED_LEVEL = 4;

  /** An attribute, and the axes of the tree that its components are. */
  private record Declared(int id, ScalarType type, int firstAxis, int components) {
    int endAxis() {
      return firstAxis + components;
    }

    boolean isSigned() {
      return type == ScalarType.INT8 || type == ScalarType.INT16 || type == ScalarType.INT32;
    }
  }

  private final byte[] stream;
  private final int declarationsStart;
  private final int treeStart;
  private final List<Declared> declared = new ArrayList<>();
  private final double[] minimums = new double[MAX_AXES];
  private final float[] steps = new float[MAX_AXES];
  private int axes;

  /** Reads on from the end of the stream's header. */
  KdTreeAttributes(byte[] stream, ByteBuffer in, long points) throws DataFormatException {
    this.stream = stream;
    int decoders = in.get();
    declarationsStart = in.position();
    for (long count = Bytes.varint(in); count > 0; count--) {
      readDeclaration(in);
    }
    if (decoders != 1 || declared.isEmpty()) {
      throw new DataFormatException();
    }
    treeStart = in.position();
    skipTree(in, points);
    readRanges(in);
  }

  /** Returns the stream with one attribute in place of all. */
  byte[] merged() {
    ByteArrayOutputStream out = new ByteArrayOutputStream(stream.length);
    out.write(stream, 0, declarationsStart);
    out.writeBytes(new byte[] {1, AttributeType.GENERIC, DataType.UINT32, (byte) axes, 0, 0});
    out.write(stream, treeStart, stream.length - treeStart);
    return out.toByteArray();
  }

  /** Takes the one attribute of the {@linkplain #merged merged} stream. */
  List<DracoAttribute> split(DracoAttribute merged) {
    List<DracoAttribute> attributes = new ArrayList<>();
    for (Declared attribute : declared) {
      DracoAttribute.Values values =
          (vertex, component) -> {
            int axis = attribute.firstAxis + component;
            double integer = merged.values().get(vertex, axis);
            return minimums[axis]
                + (attribute.type == ScalarType.FLOAT32 ? (float) integer * steps[axis] : integer);
          };
      attributes.add(
          new DracoAttribute(attribute.id, attribute.type, attribute.components, values));
    }
    return attributes;
  }

  /** A declaration is a meaning, a type, a count of components, a flag and an id. */
  private void readDeclaration(ByteBuffer in) throws DataFormatException {
    Bytes.skip(in, 1);
    ScalarType type = DracoAttribute.typeOf(in.get());
    int components = in.get() & 0xff;
    Bytes.skip(in, 1);
    declared.add(new Declared((int) Bytes.varint(in), type, axes, components));
    axes += components;
    if (components == 0 || axes > MAX_AXES) {
      throw new DataFormatException();
    }
  }

  /** The tree is a level, a bit length, a count, its numbers, and three plain runs of bits. */
  private static void skipTree(ByteBuffer in, long points) throws DataFormatException {
    int level = in.get();
    Bytes.skip(in, Integer.BYTES);
    if (Bytes.uint32(in) != points) {
      throw new DataFormatException();
    }
    if (points == 0) {
      return;
    }
    int ransCoders = level >= FOLDED_LEVEL ? 33 : level >= RANS_LEVEL ? 1 : 0;
    for (int i = 0; i < ransCoders; i++) {
      Bytes.skip(in, 1);
      Bytes.skip(in, Bytes.varint(in));
    }
    for (int i = 0; i < (ransCoders == 0 ? 4 : 3); i++) {
      Bytes.skip(in, Bytes.uint32(in));
    }
  }

  /** The ranges of the floats follow the tree, and then the minimums of the signed integers. */
  private void readRanges(ByteBuffer in) throws DataFormatException {
    for (Declared attribute : declared) {
      if (attribute.type == ScalarType.FLOAT32) {
        for (int axis = attribute.firstAxis; axis < attribute.endAxis(); axis++) {
          minimums[axis] = in.getFloat();
        }
        float range = in.getFloat();
        int bits = in.get();
        if (bits < 1 || bits > MAX_QUANTIZATION_BITS) {
          throw new DataFormatException();
        }
        Arrays.fill(steps, attribute.firstAxis, attribute.endAxis(), range / ((1 << bits) - 1));
      }
    }
    for (Declared attribute : declared) {
      for (int axis = attribute.firstAxis;
          attribute.isSigned() && axis < attribute.endAxis();
          axis++) {
        long zigzag = Bytes.varint(in);
        minimums[axis] = (double) ((zigzag >> 1) ^ -(zigzag & 1));
      }
    }
  }
}
