package dev.lanelight.simd.kernel;

import dev.lanelight.internal.kernel.SampleBatch;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The vector shapes. They are constants so that C2 compiles each operation to an instruction. */
public final class Lanes {
  public static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, shape());
  public static final VectorSpecies<Integer> INTS =
      VectorSpecies.of(int.class, FLOATS.vectorShape());
  public static final int LANES = FLOATS.length();

  /**
   * Whether the processor lacks gather, compress, and shifts by lane. They came with AVX2 and SVE,
   * as did integer vectors of 256 bits. The JVM would emulate them on the heap, so the kernels that
   * use them call their scalar twins there.
   */
  public static final boolean NARROW = FloatVector.SPECIES_PREFERRED.vectorBitSize() < 256;

  /** 0, 1, 2 and so on. */
  public static final IntVector LANE_NUMBERS = IntVector.zero(INTS).addIndex(1);

  private Lanes() {}

  /** The processor's widest, unless a benchmark asks for fewer lanes. */
  private static VectorShape shape() {
    int asked = Integer.getInteger("lanelight.lanes", SampleBatch.MAX_LANES);
    return VectorShape.forBitSize(
        Float.SIZE
            * Math.min(
                Math.min(asked, SampleBatch.MAX_LANES), FloatVector.SPECIES_PREFERRED.length()));
  }
}
