package dev.lanelight.simd.film;

import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.INTS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static dev.lanelight.simd.kernel.Lanes.LANE_NUMBERS;
import static dev.lanelight.simd.kernel.Lanes.NARROW;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.NE;

import dev.lanelight.internal.film.ResolveKernels;
import dev.lanelight.internal.kernel.Rounding;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.kernel.Tile;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** {@link ResolveKernels} across lanes. */
public final class VectorResolveKernels implements ResolveKernels {
  private static final int MIN_MEAN_SPAN = 4;

  @Override
  public void addBackground(float[] p, int count, int plane, int alpha, float background) {
    for (int i = 0; i < count; i += LANES) {
      FloatVector.fromArray(FLOATS, p, plane + i)
          .add(
              FloatVector.broadcast(FLOATS, 1f)
                  .sub(FloatVector.fromArray(FLOATS, p, alpha + i))
                  .mul(background))
          .intoArray(p, plane + i);
    }
  }

  @Override
  public void unpremultiply(float[] p, int count, int plane, int alpha) {
    for (int i = 0; i < count; i += LANES) {
      FloatVector.broadcast(FLOATS, 0f)
          .blend(
              FloatVector.fromArray(FLOATS, p, plane + i)
                  .div(FloatVector.fromArray(FLOATS, p, alpha + i)),
              FloatVector.fromArray(FLOATS, p, alpha + i).compare(GT, 0f))
          .intoArray(p, plane + i);
    }
  }

  @Override
  public void encodeSrgb(float[] p, int count, int plane) {
    for (int i = 0; i < count; i += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, p, plane + i);
      x = x.blend(1f, x.compare(GT, 1f));
      FloatVector t = x.abs().sqrt().sqrt();
      FloatVector tail = t.mul(-0.063957f).add(0.27527118f).mul(t).sub(0.5589503f);
      FloatVector curve =
          tail.mul(t).add(1.2439883f).mul(t).add(0.16533586f).mul(t).sub(0.06169903f);
      x.mul(SRGB_SLOPE).blend(curve, x.compare(GT, SRGB_KNEE)).intoArray(p, plane + i);
    }
  }

  @Override
  public void pack(float[] p, int count, int red, int step, int alpha, int[] argb, int at) {
    for (int i = 0; i < count; i += LANES) {
      FloatVector r = FloatVector.fromArray(FLOATS, p, red + i);
      r = FloatVector.broadcast(FLOATS, 0f).blend(r, r.compare(GT, 0f));
      r = FloatVector.broadcast(FLOATS, 1f).blend(r, r.compare(LT, 1f));
      FloatVector g = FloatVector.fromArray(FLOATS, p, red + step + i);
      g = FloatVector.broadcast(FLOATS, 0f).blend(g, g.compare(GT, 0f));
      g = FloatVector.broadcast(FLOATS, 1f).blend(g, g.compare(LT, 1f));
      FloatVector b = FloatVector.fromArray(FLOATS, p, red + 2 * step + i);
      b = FloatVector.broadcast(FLOATS, 0f).blend(b, b.compare(GT, 0f));
      b = FloatVector.broadcast(FLOATS, 1f).blend(b, b.compare(LT, 1f));
      IntVector packed =
          FloatVector.fromArray(FLOATS, p, alpha + i)
              .mul(255f)
              .add(Rounding.MAGIC)
              .reinterpretAsInts()
              .lanewise(LSHL, 24);
      packed =
          packed.or(
              r.mul(255f).add(Rounding.MAGIC).reinterpretAsInts().and(255).lanewise(LSHL, 16));
      packed =
          packed.or(g.mul(255f).add(Rounding.MAGIC).reinterpretAsInts().and(255).lanewise(LSHL, 8));
      packed
          .or(b.mul(255f).add(Rounding.MAGIC).reinterpretAsInts().and(255))
          .intoArray(argb, at + i);
    }
  }

  @Override
  public void gather(SampleBatch batch, int plane, float[] tile, int offset) {
    if (NARROW) {
      SCALAR.gather(batch, plane, tile, offset);
      return;
    }
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector.fromArray(FLOATS, tile, offset, batch.pixelIndices, i).intoArray(p, plane + i);
    }
  }

  @Override
  public void scatter(SampleBatch batch, int plane, float[] tile, int offset, int planes) {
    int spans = findSpans(batch);
    if (spans < 0) {
      SCALAR.scatter(batch, plane, tile, offset, planes);
      return;
    }
    for (int span = 0, from = 0; span < spans; from = batch.corners[span++]) {
      VectorMask<Float> inside = LANE_NUMBERS.compare(LT, batch.corners[span] - from).cast(FLOATS);
      for (int k = 0; k != planes; k++) {
        int to = offset + k * Tile.AREA + batch.pixelIndices[from];
        FloatVector.fromArray(FLOATS, tile, to)
            .blend(FloatVector.fromArray(FLOATS, batch.planes, plane + k * PLANE + from), inside)
            .intoArray(tile, to);
      }
    }
  }

  @Override
  public void scatterPixels(SampleBatch batch, int[] values, int[] tile) {
    int[] pixelIndices = batch.pixelIndices;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      IntVector vector = IntVector.fromArray(INTS, values, i);
      // With one plane, finding the spans would cost what it saves.
      if (IntVector.fromArray(INTS, pixelIndices, i)
          .eq(LANE_NUMBERS.add(pixelIndices[i]))
          .allTrue()) {
        vector.intoArray(tile, pixelIndices[i]);
      } else {
        for (int lane = i; lane < i + LANES; lane++) {
          tile[pixelIndices[lane]] = values[lane];
        }
      }
    }
  }

  /**
   * Only AVX-512 and SVE can scatter; elsewhere the attempt allocates. So this lists in {@code
   * corners} the ends of the spans of consecutive pixels, each within a vector's width of columns,
   * and returns their number. It returns -1 if they are too short to repay a store each.
   */
  private static int findSpans(SampleBatch batch) {
    if (NARROW) {
      return -1;
    }
    int spans = 0;
    for (int i = 0; i < batch.count; i += LANES) {
      IntVector after = IntVector.fromArray(INTS, batch.pixelIndices, i).add(1);
      IntVector ends = LANE_NUMBERS.add(i + 1);
      VectorMask<Integer> isEnd =
          after
              .compare(NE, IntVector.fromArray(INTS, batch.pixelIndices, i + 1))
              .or(after.and(LANES - 1).eq(0))
              .and(ends.compare(LT, batch.count));
      ends.compress(isEnd).intoArray(batch.corners, spans);
      spans += isEnd.trueCount();
    }
    batch.corners[spans++] = batch.count;
    return spans * MIN_MEAN_SPAN <= batch.count ? spans : -1;
  }

  @Override
  public void downsample(float[] p, int count, int upper, int to) {
    int lower = upper + Tile.STRIDE;
    IntVector evens = LANE_NUMBERS.add(LANE_NUMBERS);
    IntVector odds = evens.add(1);
    for (int i = 0; i < count; i += LANES) {
      IntVector left =
          FloatVector.fromArray(FLOATS, p, upper + 2 * i)
              .add(FloatVector.fromArray(FLOATS, p, lower + 2 * i))
              .reinterpretAsInts();
      IntVector right =
          FloatVector.fromArray(FLOATS, p, upper + 2 * i + LANES)
              .add(FloatVector.fromArray(FLOATS, p, lower + 2 * i + LANES))
              .reinterpretAsInts();
      FloatVector even = evens.selectFrom(left, right).reinterpretAsFloats();
      FloatVector odd = odds.selectFrom(left, right).reinterpretAsFloats();
      even.add(odd).mul(0.25f).intoArray(p, to + i);
    }
  }

  @Override
  public void toneMapNeutral(float[] p, int count, int red, int step, int alpha) {
    float headroom = 1 - NEUTRAL_KNEE;
    for (int i = 0; i < count; i += LANES) {
      FloatVector coverage = FloatVector.fromArray(FLOATS, p, alpha + i);
      VectorMask<Float> covered = coverage.compare(GT, 0f);
      if (!covered.anyTrue()) {
        continue;
      }
      FloatVector inverse = FloatVector.broadcast(FLOATS, 1f).div(coverage);
      FloatVector r = FloatVector.fromArray(FLOATS, p, red + i).mul(inverse);
      FloatVector g = FloatVector.fromArray(FLOATS, p, red + step + i).mul(inverse);
      FloatVector b = FloatVector.fromArray(FLOATS, p, red + 2 * step + i).mul(inverse);
      FloatVector least = g.blend(r, r.compare(LT, g));
      least = least.blend(b, b.compare(LT, least));
      FloatVector most = g.blend(r, r.compare(GT, g));
      most = most.blend(b, b.compare(GT, most));
      FloatVector offset =
          FloatVector.broadcast(FLOATS, NEUTRAL_OFFSET)
              .blend(
                  least.sub(least.mul(least).mul(0.25f / NEUTRAL_OFFSET)),
                  least.compare(LT, 2 * NEUTRAL_OFFSET));
      FloatVector peak = most.sub(offset);
      FloatVector newPeak =
          FloatVector.broadcast(FLOATS, 1f)
              .sub(
                  FloatVector.broadcast(FLOATS, headroom * headroom)
                      .div(peak.add(headroom - NEUTRAL_KNEE)));
      FloatVector kept =
          FloatVector.broadcast(FLOATS, 1f)
              .div(peak.sub(newPeak).mul(NEUTRAL_DESATURATION).add(1f));
      VectorMask<Float> compressed = peak.compare(GT, NEUTRAL_KNEE);
      FloatVector scale =
          FloatVector.broadcast(FLOATS, 1f)
              .blend(newPeak.div(peak).mul(kept), compressed)
              .mul(coverage);
      FloatVector white =
          FloatVector.broadcast(FLOATS, 0f)
              .blend(
                  newPeak.mul(FloatVector.broadcast(FLOATS, 1f).sub(kept)).mul(coverage),
                  compressed);
      FloatVector.fromArray(FLOATS, p, red + i)
          .blend(r.sub(offset).mul(scale).add(white), covered)
          .intoArray(p, red + i);
      FloatVector.fromArray(FLOATS, p, red + step + i)
          .blend(g.sub(offset).mul(scale).add(white), covered)
          .intoArray(p, red + step + i);
      FloatVector.fromArray(FLOATS, p, red + 2 * step + i)
          .blend(b.sub(offset).mul(scale).add(white), covered)
          .intoArray(p, red + 2 * step + i);
    }
  }
}
