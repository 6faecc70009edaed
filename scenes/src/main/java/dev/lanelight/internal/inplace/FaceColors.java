package dev.lanelight.internal.inplace;

import static dev.lanelight.internal.kernel.Planes.PLANE;

import dev.lanelight.internal.assembly.ColorCurve;
import dev.lanelight.internal.assembly.StoredColors;
import dev.lanelight.internal.geometry.PrimitiveBatch;
import dev.lanelight.model.ColorSpace;
import java.util.function.IntUnaryOperator;

/** Reads the colours of faces, with the values that parsing gives their corners. */
public final class FaceColors {
  private final IntUnaryOperator packedColors;
  private final float[] linear = new float[256];
  private final float uncolored;

  /** Takes the {@linkplain StoredColors#pack packed} colour of each face, by unsigned number. */
  public FaceColors(IntUnaryOperator packedColors, ColorSpace space) {
    this.packedColors = packedColors;
    ColorCurve curve = new ColorCurve(space);
    for (int level = 0; level < linear.length; level++) {
      linear[level] = curve.decode(level / 255f);
    }
    uncolored = curve.decode(Float.NaN);
  }

  /** Writes red, green and blue in linear light. */
  public void read(PrimitiveBatch batch, float[] planes, int to) {
    for (int i = 0; i < batch.count; i++) {
      int argb = packedColors.applyAsInt(batch.primitives[i]);
      boolean none = argb == StoredColors.NONE;
      planes[to + i] = none ? uncolored : linear[argb >> 16 & 255];
      planes[to + PLANE + i] = none ? uncolored : linear[argb >> 8 & 255];
      planes[to + 2 * PLANE + i] = none ? uncolored : linear[argb & 255];
    }
  }

  /** Returns the opacities of faces that all have a colour. */
  public AttributeReader opacity() {
    return (faces, from, count, target, to) -> {
      for (int i = 0; i < count; i++) {
        target[to + i] = (packedColors.applyAsInt(faces[from + i]) >>> 24) / 255f;
      }
    };
  }
}
