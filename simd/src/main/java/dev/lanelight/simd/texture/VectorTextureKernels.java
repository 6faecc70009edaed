package dev.lanelight.simd.texture;

import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.GREEN;
import static dev.lanelight.internal.kernel.Planes.MIP_LEVEL;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.UV;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;
import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.INTS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static dev.lanelight.simd.kernel.Lanes.NARROW;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.F2I;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.lanelight.internal.kernel.Rounding;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.texture.MipMap;
import dev.lanelight.internal.texture.TextureKernels;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** {@link TextureKernels} across lanes. */
public final class VectorTextureKernels implements TextureKernels {

  @Override
  public void fraction(SampleBatch batch, int to, int source) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, p, source + i);
      FloatVector whole = ((FloatVector) ((IntVector) x.convert(F2I, 0)).convert(I2F, 0));
      whole = whole.blend(whole.sub(1f), whole.compare(GT, x));
      x.sub(whole).intoArray(p, to + i);
    }
  }

  @Override
  public void triangleWave(SampleBatch batch, int to, int source) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, p, source + i);
      FloatVector even = x.mul(0.5f).add(Rounding.MAGIC).sub(Rounding.MAGIC).mul(2f);
      x.sub(even).abs().intoArray(p, to + i);
    }
  }

  @Override
  public void footprintInTexels(
      SampleBatch batch, int footprintU, int footprintV, float width, float height, float maxSpan) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector across = FloatVector.fromArray(FLOATS, p, footprintU + i).mul(width);
      FloatVector down = FloatVector.fromArray(FLOATS, p, footprintV + i).mul(height);
      FloatVector span = down.blend(across, across.compare(GT, down));
      span = FloatVector.broadcast(FLOATS, 1f).blend(span, span.compare(GT, 1f));
      FloatVector.broadcast(FLOATS, maxSpan)
          .blend(span, span.compare(LT, maxSpan))
          .intoArray(p, MIP_LEVEL + i);
    }
  }

  @Override
  public void snapToTexel(SampleBatch batch, int coordinate, float size) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, p, coordinate + i);
      FloatVector middle =
          ((FloatVector) ((IntVector) x.mul(size).convert(F2I, 0)).convert(I2F, 0))
              .add(0.5f)
              .div(size);
      middle
          .blend(x, FloatVector.fromArray(FLOATS, p, MIP_LEVEL + i).compare(GT, 0f))
          .intoArray(p, coordinate + i);
    }
  }

  @Override
  public void bilinearTaps(SampleBatch batch, MipMap map, int coarser, int weights) {
    if (NARROW) {
      SCALAR.bilinearTaps(batch, map, coarser, weights);
      return;
    }
    float[] p = batch.planes;
    int count = batch.count;
    int lastLevel = map.lastLevel();
    int area = map.areaBound();
    int border = map.borderBound();
    int fullWidth = map.width(0);
    int fullHeight = map.height(0);
    for (int i = 0; i < count; i += LANES) {
      IntVector finer = (IntVector) FloatVector.fromArray(FLOATS, p, MIP_LEVEL + i).convert(F2I, 0);
      FloatVector levelWeight =
          FloatVector.fromArray(FLOATS, p, MIP_LEVEL + i)
              .sub((FloatVector) finer.convert(I2F, 0))
              .sub((float) (1 - coarser))
              .abs();
      IntVector level = finer.add(coarser).min(lastLevel).max(0);
      IntVector start =
          IntVector.broadcast(INTS, area + border)
              .sub(IntVector.broadcast(INTS, area).lanewise(ASHR, level.add(level)))
              .sub(IntVector.broadcast(INTS, border).lanewise(ASHR, level))
              .add(level.mul(MipMap.LEVEL_SLACK));
      IntVector width = IntVector.broadcast(INTS, fullWidth).lanewise(ASHR, level).max(1);
      IntVector height = IntVector.broadcast(INTS, fullHeight).lanewise(ASHR, level).max(1);
      // The border moves texel centres from k + 1/2 to k + 1. The clamps are for junk lanes.
      FloatVector x =
          FloatVector.fromArray(FLOATS, p, UV + i)
              .mul(((FloatVector) width.convert(I2F, 0)))
              .add(0.5f);
      FloatVector y =
          FloatVector.broadcast(FLOATS, 1f)
              .sub(FloatVector.fromArray(FLOATS, p, UV + Y + i))
              .mul(((FloatVector) height.convert(I2F, 0)))
              .add(0.5f);
      IntVector column = ((IntVector) x.convert(F2I, 0)).min(width).max(0);
      IntVector row = ((IntVector) y.convert(F2I, 0)).min(height).max(0);
      IntVector topLeft = start.add(row.mul(width.add(2))).add(column);
      topLeft.intoArray(batch.upper, i);
      topLeft.add(width).add(2).intoArray(batch.lower, i);
      FloatVector right = x.sub(((FloatVector) column.convert(I2F, 0)));
      FloatVector below = y.sub(((FloatVector) row.convert(I2F, 0))).mul(levelWeight);
      FloatVector above = levelWeight.sub(below);
      above.sub(above.mul(right)).intoArray(p, weights + i);
      above.mul(right).intoArray(p, weights + PLANE + i);
      below.sub(below.mul(right)).intoArray(p, weights + 2 * PLANE + i);
      below.mul(right).intoArray(p, weights + 3 * PLANE + i);
    }
  }

  @Override
  public void addTexels(SampleBatch batch, int to, int[] texels, int[] lefts, int weights) {
    if (NARROW) {
      SCALAR.addTexels(batch, to, texels, lefts, weights);
      return;
    }
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector leftWeight = FloatVector.fromArray(FLOATS, p, weights + i).mul(TEXEL_SCALE);
      FloatVector rightWeight =
          FloatVector.fromArray(FLOATS, p, weights + PLANE + i).mul(TEXEL_SCALE);
      if (leftWeight.eq(0f).and(rightWeight.eq(0f)).allTrue()) {
        continue;
      }
      IntVector left = IntVector.fromArray(INTS, texels, 0, lefts, i);
      IntVector right = IntVector.fromArray(INTS, texels, 1, lefts, i);
      FloatVector leftRed =
          (FloatVector) left.lanewise(ASHR, 2 * MipMap.CHANNEL_BITS).convert(I2F, 0);
      FloatVector rightRed =
          (FloatVector) right.lanewise(ASHR, 2 * MipMap.CHANNEL_BITS).convert(I2F, 0);
      FloatVector leftGreen =
          (FloatVector)
              left.lanewise(ASHR, MipMap.CHANNEL_BITS).and(MipMap.CHANNEL_MAX).convert(I2F, 0);
      FloatVector rightGreen =
          (FloatVector)
              right.lanewise(ASHR, MipMap.CHANNEL_BITS).and(MipMap.CHANNEL_MAX).convert(I2F, 0);
      FloatVector leftBlue = (FloatVector) left.and(MipMap.CHANNEL_MAX).convert(I2F, 0);
      FloatVector rightBlue = (FloatVector) right.and(MipMap.CHANNEL_MAX).convert(I2F, 0);
      FloatVector.fromArray(FLOATS, p, to + i)
          .add(leftRed.mul(leftRed).mul(leftWeight).add(rightRed.mul(rightRed).mul(rightWeight)))
          .intoArray(p, to + i);
      FloatVector.fromArray(FLOATS, p, to + GREEN + i)
          .add(
              leftGreen
                  .mul(leftGreen)
                  .mul(leftWeight)
                  .add(rightGreen.mul(rightGreen).mul(rightWeight)))
          .intoArray(p, to + GREEN + i);
      FloatVector.fromArray(FLOATS, p, to + BLUE + i)
          .add(
              leftBlue.mul(leftBlue).mul(leftWeight).add(rightBlue.mul(rightBlue).mul(rightWeight)))
          .intoArray(p, to + BLUE + i);
    }
  }

  @Override
  public void addGreens(SampleBatch batch, int to, int[] pairs, int weights) {
    if (NARROW) {
      SCALAR.addGreens(batch, to, pairs, weights);
      return;
    }
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector first = FloatVector.fromArray(FLOATS, p, weights + i).mul(TEXEL_SCALE);
      FloatVector second = FloatVector.fromArray(FLOATS, p, weights + PLANE + i).mul(TEXEL_SCALE);
      FloatVector third =
          FloatVector.fromArray(FLOATS, p, weights + 2 * PLANE + i).mul(TEXEL_SCALE);
      FloatVector fourth =
          FloatVector.fromArray(FLOATS, p, weights + 3 * PLANE + i).mul(TEXEL_SCALE);
      if (first.add(second).add(third).add(fourth).eq(0f).allTrue()) {
        continue;
      }
      IntVector upper = IntVector.fromArray(INTS, pairs, 0, batch.upper, i);
      FloatVector upperLeft = (FloatVector) upper.and(MipMap.CHANNEL_MAX).convert(I2F, 0);
      FloatVector upperRight =
          (FloatVector) upper.lanewise(ASHR, MipMap.CHANNEL_BITS).convert(I2F, 0);
      IntVector lower = IntVector.fromArray(INTS, pairs, 0, batch.lower, i);
      FloatVector lowerLeft = (FloatVector) lower.and(MipMap.CHANNEL_MAX).convert(I2F, 0);
      FloatVector lowerRight =
          (FloatVector) lower.lanewise(ASHR, MipMap.CHANNEL_BITS).convert(I2F, 0);
      FloatVector.fromArray(FLOATS, p, to + i)
          .add(upperLeft.mul(upperLeft).mul(first).add(upperRight.mul(upperRight).mul(second)))
          .add(lowerLeft.mul(lowerLeft).mul(third).add(lowerRight.mul(lowerRight).mul(fourth)))
          .intoArray(p, to + i);
    }
  }

  @Override
  public void splitCell(SampleBatch batch, int cell, int weight, int coordinate, float frequency) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector x = FloatVector.fromArray(FLOATS, p, coordinate + i).mul(frequency);
      FloatVector whole = ((FloatVector) ((IntVector) x.convert(F2I, 0)).convert(I2F, 0));
      whole = whole.blend(whole.sub(1f), whole.compare(GT, x));
      FloatVector t = x.sub(whole);
      whole.intoArray(p, cell + i);
      t.mul(t).mul(FloatVector.broadcast(FLOATS, 3f).sub(t.mul(2f))).intoArray(p, weight + i);
    }
  }

  @Override
  public void addLatticePoint(
      SampleBatch batch, int to, int cell, int weights, int corner, float amplitude) {
    float[] p = batch.planes;
    int count = batch.count;
    int farX = corner & 1;
    int farY = (corner >> 1) & 1;
    int farZ = corner >> 2;
    for (int i = 0; i < count; i += LANES) {
      IntVector hash =
          ((IntVector) FloatVector.fromArray(FLOATS, p, cell + i).convert(F2I, 0))
              .add(farX)
              .mul(HASH_X)
              .add(
                  ((IntVector) FloatVector.fromArray(FLOATS, p, cell + Y + i).convert(F2I, 0))
                      .add(farY)
                      .mul(HASH_Y))
              .add(
                  ((IntVector) FloatVector.fromArray(FLOATS, p, cell + Z + i).convert(F2I, 0))
                      .add(farZ)
                      .mul(HASH_Z));
      hash = hash.lanewise(XOR, hash.lanewise(ASHR, 15)).mul(HASH_MIX);
      hash = hash.lanewise(XOR, hash.lanewise(ASHR, 13)).mul(HASH_MIX);
      FloatVector weight =
          FloatVector.fromArray(FLOATS, p, weights + i)
              .sub((float) (1 - farX))
              .mul(FloatVector.fromArray(FLOATS, p, weights + Y + i).sub((float) (1 - farY)))
              .mul(FloatVector.fromArray(FLOATS, p, weights + Z + i).sub((float) (1 - farZ)));
      FloatVector.fromArray(FLOATS, p, to + i)
          .add(((FloatVector) hash.convert(I2F, 0)).mul(weight.abs()).mul(amplitude * HASH_SCALE))
          .intoArray(p, to + i);
    }
  }

  @Override
  public void radius(SampleBatch batch, int to, int position) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector.fromArray(FLOATS, p, position + i)
          .mul(FloatVector.fromArray(FLOATS, p, position + i))
          .add(
              FloatVector.fromArray(FLOATS, p, position + Z + i)
                  .mul(FloatVector.fromArray(FLOATS, p, position + Z + i)))
          .sqrt()
          .intoArray(p, to + i);
    }
  }

  @Override
  public void multiplySquareWave(SampleBatch batch, int to, int coordinate, int footprint) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector radius = FloatVector.fromArray(FLOATS, p, footprint + i).mul(0.5f);
      FloatVector low = FloatVector.fromArray(FLOATS, p, coordinate + i).sub(radius);
      FloatVector high = FloatVector.fromArray(FLOATS, p, coordinate + i).add(radius);
      // The wave's integral is the distance to the nearest even number.
      FloatVector lowEven = low.mul(0.5f).add(Rounding.MAGIC).sub(Rounding.MAGIC).mul(2f);
      FloatVector highEven = high.mul(0.5f).add(Rounding.MAGIC).sub(Rounding.MAGIC).mul(2f);
      FloatVector mean = high.sub(highEven).abs().sub(low.sub(lowEven).abs()).div(high.sub(low));
      FloatVector sharp = FloatVector.broadcast(FLOATS, 1f).blend(-1f, low.compare(LT, lowEven));
      FloatVector.fromArray(FLOATS, p, to + i)
          .mul(sharp.blend(mean, high.compare(GT, low)))
          .intoArray(p, to + i);
    }
  }
}
