package dev.lanelight.internal.texture;

import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.GREEN;
import static dev.lanelight.internal.kernel.Planes.MIP_LEVEL;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.UV;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.internal.kernel.Planes.Z;

import dev.lanelight.internal.kernel.Rounding;
import dev.lanelight.internal.kernel.SampleBatch;

/** The reference for {@link TextureKernels}. */
final class ScalarTextureKernels implements TextureKernels {

  @Override
  public void fraction(SampleBatch batch, int to, int source) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float x = p[source + i];
      float whole = (float) ((int) x);
      whole = whole > x ? whole - 1f : whole;
      p[to + i] = x - whole;
    }
  }

  @Override
  public void triangleWave(SampleBatch batch, int to, int source) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float x = p[source + i];
      float even = (x * 0.5f + Rounding.MAGIC - Rounding.MAGIC) * 2f;
      p[to + i] = Math.abs(x - even);
    }
  }

  @Override
  public void footprintInTexels(
      SampleBatch batch, int footprintU, int footprintV, float width, float height, float maxSpan) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float across = p[footprintU + i] * width;
      float down = p[footprintV + i] * height;
      float span = across > down ? across : down;
      span = span > 1f ? span : 1f;
      p[MIP_LEVEL + i] = span < maxSpan ? span : maxSpan;
    }
  }

  @Override
  public void snapToTexel(SampleBatch batch, int coordinate, float size) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float x = p[coordinate + i];
      float middle = ((float) ((int) (x * size)) + 0.5f) / size;
      p[coordinate + i] = p[MIP_LEVEL + i] > 0f ? x : middle;
    }
  }

  @Override
  public void bilinearTaps(SampleBatch batch, MipMap map, int coarser, int weights) {
    float[] p = batch.planes;
    int count = batch.count;
    int lastLevel = map.lastLevel();
    int area = map.areaBound();
    int border = map.borderBound();
    int fullWidth = map.width(0);
    int fullHeight = map.height(0);
    for (int i = 0; i < count; i++) {
      int finer = (int) p[MIP_LEVEL + i];
      float levelWeight = Math.abs(p[MIP_LEVEL + i] - (float) finer - (float) (1 - coarser));
      int level = Math.max(Math.min(finer + coarser, lastLevel), 0);
      int start =
          area
              + border
              - (area >> (level + level))
              - (border >> level)
              + level * MipMap.LEVEL_SLACK;
      int width = Math.max(fullWidth >> level, 1);
      int height = Math.max(fullHeight >> level, 1);
      // The border moves texel centres from k + 1/2 to k + 1. The clamps are for junk lanes.
      float x = p[UV + i] * (float) width + 0.5f;
      float y = (1f - p[UV + Y + i]) * (float) height + 0.5f;
      int column = Math.max(Math.min((int) x, width), 0);
      int row = Math.max(Math.min((int) y, height), 0);
      int topLeft = start + row * (width + 2) + column;
      batch.upper[i] = topLeft;
      batch.lower[i] = topLeft + width + 2;
      float right = x - (float) column;
      float below = (y - (float) row) * levelWeight;
      float above = levelWeight - below;
      p[weights + i] = above - above * right;
      p[weights + PLANE + i] = above * right;
      p[weights + 2 * PLANE + i] = below - below * right;
      p[weights + 3 * PLANE + i] = below * right;
    }
  }

  @Override
  public void addTexels(SampleBatch batch, int to, int[] texels, int[] lefts, int weights) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float leftWeight = p[weights + i] * TEXEL_SCALE;
      float rightWeight = p[weights + PLANE + i] * TEXEL_SCALE;
      if (leftWeight == 0f && rightWeight == 0f) {
        continue;
      }
      int left = texels[lefts[i]];
      int right = texels[lefts[i] + 1];
      float leftRed = (float) (left >> (2 * MipMap.CHANNEL_BITS));
      float rightRed = (float) (right >> (2 * MipMap.CHANNEL_BITS));
      float leftGreen = (float) ((left >> MipMap.CHANNEL_BITS) & MipMap.CHANNEL_MAX);
      float rightGreen = (float) ((right >> MipMap.CHANNEL_BITS) & MipMap.CHANNEL_MAX);
      float leftBlue = (float) (left & MipMap.CHANNEL_MAX);
      float rightBlue = (float) (right & MipMap.CHANNEL_MAX);
      p[to + i] += leftRed * leftRed * leftWeight + rightRed * rightRed * rightWeight;
      p[to + GREEN + i] +=
          leftGreen * leftGreen * leftWeight + rightGreen * rightGreen * rightWeight;
      p[to + BLUE + i] += leftBlue * leftBlue * leftWeight + rightBlue * rightBlue * rightWeight;
    }
  }

  @Override
  public void addGreens(SampleBatch batch, int to, int[] pairs, int weights) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float first = p[weights + i] * TEXEL_SCALE;
      float second = p[weights + PLANE + i] * TEXEL_SCALE;
      float third = p[weights + 2 * PLANE + i] * TEXEL_SCALE;
      float fourth = p[weights + 3 * PLANE + i] * TEXEL_SCALE;
      if (first + second + third + fourth == 0f) {
        continue;
      }
      int upper = pairs[batch.upper[i]];
      float upperLeft = (float) (upper & MipMap.CHANNEL_MAX);
      float upperRight = (float) (upper >> MipMap.CHANNEL_BITS);
      int lower = pairs[batch.lower[i]];
      float lowerLeft = (float) (lower & MipMap.CHANNEL_MAX);
      float lowerRight = (float) (lower >> MipMap.CHANNEL_BITS);
      p[to + i] =
          p[to + i]
              + (upperLeft * upperLeft * first + upperRight * upperRight * second)
              + (lowerLeft * lowerLeft * third + lowerRight * lowerRight * fourth);
    }
  }

  @Override
  public void splitCell(SampleBatch batch, int cell, int weight, int coordinate, float frequency) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float x = p[coordinate + i] * frequency;
      float whole = (float) ((int) x);
      whole = whole > x ? whole - 1f : whole;
      float t = x - whole;
      p[cell + i] = whole;
      p[weight + i] = t * t * (3f - t * 2f);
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
    for (int i = 0; i < count; i++) {
      int hash =
          ((int) p[cell + i] + farX) * HASH_X
              + ((int) p[cell + Y + i] + farY) * HASH_Y
              + ((int) p[cell + Z + i] + farZ) * HASH_Z;
      hash = (hash ^ (hash >> 15)) * HASH_MIX;
      hash = (hash ^ (hash >> 13)) * HASH_MIX;
      float weight =
          (p[weights + i] - (float) (1 - farX))
              * (p[weights + Y + i] - (float) (1 - farY))
              * (p[weights + Z + i] - (float) (1 - farZ));
      p[to + i] += (float) hash * Math.abs(weight) * (amplitude * HASH_SCALE);
    }
  }

  @Override
  public void radius(SampleBatch batch, int to, int position) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      p[to + i] =
          (float)
              Math.sqrt(
                  p[position + i] * p[position + i] + p[position + Z + i] * p[position + Z + i]);
    }
  }

  @Override
  public void multiplySquareWave(SampleBatch batch, int to, int coordinate, int footprint) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i++) {
      float radius = p[footprint + i] * 0.5f;
      float low = p[coordinate + i] - radius;
      float high = p[coordinate + i] + radius;
      // The wave's integral is the distance to the nearest even number.
      float lowEven = (low * 0.5f + Rounding.MAGIC - Rounding.MAGIC) * 2f;
      float highEven = (high * 0.5f + Rounding.MAGIC - Rounding.MAGIC) * 2f;
      float mean = (Math.abs(high - highEven) - Math.abs(low - lowEven)) / (high - low);
      float sharp = low < lowEven ? -1f : 1f;
      p[to + i] *= high > low ? mean : sharp;
    }
  }
}
