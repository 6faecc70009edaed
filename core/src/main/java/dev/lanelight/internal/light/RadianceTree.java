package dev.lanelight.internal.light;

import dev.lanelight.model.Color;
import dev.lanelight.model.Light;
import dev.lanelight.model.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * An environment as a quadtree of cells in latitude and longitude, for convolving it. A cell keeps
 * its flux and the direction that the flux comes from, so even a large one puts a sun in the right
 * place. Unlike random samples, that leaves no noise around a sun.
 */
final class RadianceTree {
  // A cell's floats. Directions are means, by solid angle and by flux, and so a little short.
  private static final int CENTER = 0;
  private static final int SOLID_ANGLE = 3;
  private static final int CENTROID = 4;
  private static final int FLUX = 7;
  private static final int CELL = 10;

  private static final int TOP_ROWS = 8;

  /** The level whose cells are small enough for the cosine lobe. */
  private static final int DIFFUSE_LEVEL = 1;

  /** A cell is split if it is larger than this fraction of its distance from a lobe's axis. */
  private static final float MAX_SPREAD = 0.4f;

  /** The key light takes in the cells within 30° of the brightest. */
  private static final float KEY_COSINE = 0.866f;

  private static final double MIN_KEY_SHARE = 0.05;

  private final float[][] levels;

  RadianceTree(LatLongImage image, int levelCount) {
    levels = new float[levelCount][];
    for (int level = 0; level < levelCount; level++) {
      levels[level] = new float[2 * (TOP_ROWS << level) * (TOP_ROWS << level) * CELL];
    }
    sumTexels(image);
    for (int level = levelCount - 1; level >= 0; level--) {
      for (int cell = 0; cell < levels[level].length / CELL; cell++) {
        finishCell(level, cell);
      }
    }
  }

  /** Returns the mean over all directions and channels. */
  float meanRadiance() {
    float flux = 0;
    for (int at = 0; at < levels[0].length; at += CELL) {
      flux += fluxOf(levels[0], at);
    }
    return flux / (float) (12 * Math.PI);
  }

  /** Writes what a white matte surface with a unit normal shows: the irradiance over π. */
  void diffuse(float x, float y, float z, float[] rgb) {
    float[] cells = levels[DIFFUSE_LEVEL];
    float red = 0;
    float green = 0;
    float blue = 0;
    float weights = 0;
    for (int at = 0; at < cells.length; at += CELL) {
      float cosine = positive(dot(cells, at + CENTROID, x, y, z));
      red += cells[at + FLUX] * cosine;
      green += cells[at + FLUX + 1] * cosine;
      blue += cells[at + FLUX + 2] * cosine;
      weights += cells[at + SOLID_ANGLE] * positive(dot(cells, at + CENTER, x, y, z));
    }
    rgb[0] = red / weights;
    rgb[1] = green / weights;
    rgb[2] = blue / weights;
  }

  /** Returns the mean radiance under the GGX lobe about each direction, with N = V along it. */
  OctahedralMap.Source specular(float alpha) {
    return (x, y, z, rgb) -> {
      Lobe lobe = new Lobe(x, y, z, alpha * alpha);
      for (int row = 0; row < TOP_ROWS; row++) {
        for (int column = 0; column < 2 * TOP_ROWS; column++) {
          lobe.add(0, column, row);
        }
      }
      rgb[0] = lobe.red / lobe.weights;
      rgb[1] = lobe.green / lobe.weights;
      rgb[2] = lobe.blue / lobe.weights;
    };
  }

  /** Returns the sun that gives the light of the brightest part, or null if none stands out. */
  Light.@Nullable Sun keyLight() {
    float[] cells = levels[DIFFUSE_LEVEL];
    int brightest = 0;
    for (int at = 0; at < cells.length; at += CELL) {
      brightest = fluxOf(cells, at) > fluxOf(cells, brightest) ? at : brightest;
    }
    Vec3 axis = vector(cells, brightest + CENTROID).unit();
    float mean = 3 * meanRadiance();
    Vec3 direction = Vec3.ZERO;
    Vec3 flux = Vec3.ZERO;
    for (int at = 0; at < cells.length; at += CELL) {
      float excess = fluxOf(cells, at) - mean * cells[at + SOLID_ANGLE];
      if (excess > 0 && vector(cells, at + CENTROID).dot(axis) > KEY_COSINE) {
        direction = direction.plus(vector(cells, at + CENTROID).times(excess));
        flux = flux.plus(vector(cells, at + FLUX).times(excess / fluxOf(cells, at)));
      }
    }
    return direction.length() > MIN_KEY_SHARE * 4 * Math.PI * mean
        ? new Light.Sun(
            direction.unit(), new Color(flux.x(), flux.y(), flux.z()).times(1 / Math.PI))
        : null;
  }

  /** An image with fewer texels than there are leaves is magnified. */
  private void sumTexels(LatLongImage image) {
    int leafRows = TOP_ROWS << (levels.length - 1);
    int rows = image.height * Math.ceilDiv(leafRows, image.height);
    int columns = image.width * Math.ceilDiv(2 * leafRows, image.width);
    float[][] directions = LatLongImage.columnDirections(columns);
    for (int row = 0; row < rows; row++) {
      sumRow(image, row, rows, directions, leafRows);
    }
  }

  private void sumRow(LatLongImage image, int row, int rows, float[][] directions, int leafRows) {
    float[] leaves = levels[levels.length - 1];
    int columns = directions[0].length;
    float y = (float) StrictMath.cos(Math.PI * (row + 0.5) / rows);
    float sine = (float) StrictMath.sin(Math.PI * (row + 0.5) / rows);
    float solidAngle = (float) (sine * 2 * Math.PI * Math.PI / rows / columns);
    int imageRow = row * image.height / rows;
    int firstLeaf = row * leafRows / rows * 2 * leafRows;
    for (int column = 0; column < columns; column++) {
      int at = (firstLeaf + column * 2 * leafRows / columns) * CELL;
      int imageColumn = column * image.width / columns;
      float flux = 0;
      for (int channel = 0; channel < 3; channel++) {
        float value = image.value(imageColumn, imageRow, channel) * solidAngle;
        leaves[at + FLUX + channel] += value;
        flux += value;
      }
      leaves[at + SOLID_ANGLE] += solidAngle;
      for (int axis = 0; axis < 3; axis++) {
        float component = axis == 1 ? y : directions[axis / 2][column] * sine;
        leaves[at + CENTER + axis] += component * solidAngle;
        leaves[at + CENTROID + axis] += component * flux;
      }
    }
  }

  /** Adds a cell's sums to its parent's, and turns them into means. */
  private void finishCell(int level, int cell) {
    float[] cells = levels[level];
    int at = cell * CELL;
    int columns = (2 * TOP_ROWS) << level;
    int parent = (cell / columns / 2 * (columns / 2) + cell % columns / 2) * CELL;
    for (int i = 0; level > 0 && i < CELL; i++) {
      levels[level - 1][parent + i] += cells[at + i];
    }
    float flux = fluxOf(cells, at);
    for (int axis = 0; axis < 3; axis++) {
      cells[at + CENTER + axis] /= cells[at + SOLID_ANGLE];
      cells[at + CENTROID + axis] =
          flux > Float.MIN_NORMAL ? cells[at + CENTROID + axis] / flux : 0;
    }
  }

  private static float fluxOf(float[] cells, int at) {
    return cells[at + FLUX] + cells[at + FLUX + 1] + cells[at + FLUX + 2];
  }

  private static float dot(float[] cells, int at, float x, float y, float z) {
    return cells[at] * x + cells[at + 1] * y + cells[at + 2] * z;
  }

  private static float positive(float value) {
    return value > 0 ? value : 0;
  }

  private static Vec3 vector(float[] cells, int at) {
    return new Vec3(cells[at], cells[at + 1], cells[at + 2]);
  }

  /** The sums under one lobe. */
  private final class Lobe {
    private final float x;
    private final float y;
    private final float z;
    private final float alphaSquared;
    private float red;
    private float green;
    private float blue;
    private float weights;

    Lobe(float x, float y, float z, float alphaSquared) {
      this.x = x;
      this.y = y;
      this.z = z;
      this.alphaSquared = alphaSquared;
    }

    void add(int level, int column, int row) {
      float[] cells = levels[level];
      int at = (row * ((2 * TOP_ROWS) << level) + column) * CELL;
      float size = (float) (Math.PI / TOP_ROWS) / (1 << level);
      float cosine = dot(cells, at + CENTER, x, y, z);
      float distanceSquared = 2 - 2 * cosine + 2 * alphaSquared;
      if (level + 1 < levels.length && size * size > MAX_SPREAD * MAX_SPREAD * distanceSquared) {
        for (int child = 0; child < 4; child++) {
          add(level + 1, 2 * column + (child & 1), 2 * row + (child >> 1));
        }
      } else if (cosine > -size) {
        float weight = weight(dot(cells, at + CENTROID, x, y, z));
        red += cells[at + FLUX] * weight;
        green += cells[at + FLUX + 1] * weight;
        blue += cells[at + FLUX + 2] * weight;
        weights += cells[at + SOLID_ANGLE] * weight(cosine);
      }
    }

    /** D·Vis·(N·L) without its constant. With N = V, (N·H)² is (1 + N·L)/2. */
    private float weight(float cosine) {
      float d = (1 + cosine) / 2 * (alphaSquared - 1) + 1;
      float masking =
          cosine + (float) Math.sqrt(cosine * cosine * (1 - alphaSquared) + alphaSquared);
      return cosine > 0 ? cosine / (d * d * masking) : 0;
    }
  }
}
