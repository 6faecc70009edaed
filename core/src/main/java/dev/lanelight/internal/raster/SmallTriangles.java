package dev.lanelight.internal.raster;

import dev.lanelight.internal.kernel.SampleBatch;

/** A queue of triangles that span few samples, packed so that they can take one lane each. */
public final class SmallTriangles {
  /** The most samples that a small triangle spans in x or y. */
  public static final int MAX_SPAN = 8;

  /** The queue is drawn once it holds this many. */
  public static final int ENOUGH = 64;

  public static final int CAPACITY = ENOUGH + SampleBatch.CAPACITY + SampleBatch.MAX_LANES;

  /** The corners' coordinates, in subsamples from the first sample that the triangle may cover. */
  public static final int AX = 0;

  public static final int AY = AX + CAPACITY;
  public static final int BX = AY + CAPACITY;
  public static final int BY = BX + CAPACITY;
  public static final int CX = BY + CAPACITY;
  public static final int CY = CX + CAPACITY;

  /** The bits of the corners' reversed depth. */
  public static final int AZ = CY + CAPACITY;

  public static final int BZ = AZ + CAPACITY;
  public static final int CZ = BZ + CAPACITY;

  /** The pixel index of that first sample. */
  public static final int PIXEL_INDEX = CZ + CAPACITY;

  public static final int NUMBER = PIXEL_INDEX + CAPACITY;

  public final int[] planes = new int[NUMBER + CAPACITY];

  /** Room for a kernel to keep the edge functions of one vector of triangles. */
  public final int[] scratch = new int[16 * SampleBatch.MAX_LANES];

  /** The step in pixel index from one row to the next. */
  public final int rowStride;

  /** The sign of a back face's area, for all triangles in the queue; 0 if they have no sides. */
  public int backSign;

  public int count;

  public SmallTriangles(int rowStride) {
    this.rowStride = rowStride;
  }
}
