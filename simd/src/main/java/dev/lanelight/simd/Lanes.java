package dev.lanelight.simd;

import dev.lanelight.kernel.Batch;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector shapes. They are constants so that C2 compiles each operation to an instruction. */
final class Lanes {
  static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > Batch.MAX_LANES
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, FLOATS.vectorShape());
  static final int LANES = FLOATS.length();

  /** 0, 1, 2 and so on. */
  static final IntVector LANE_NUMBERS = IntVector.zero(INTS).addIndex(1);

  private Lanes() {}
}
